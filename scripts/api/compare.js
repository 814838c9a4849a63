import ts from 'typescript';

const { SyntaxKind } = ts;

/** Which way values go: from the app, to the app, or either, for a type that is only exported. */
const [IN, OUT, EITHER] = [1, -1, 0];
const SECTIONS = { Accepted: IN, Provided: OUT, Types: EITHER };

/**
 * A viewer and a place, each known by one of its members. Only the library makes them, so they may grow
 * although an app hands them back. They are checked where the app gets them.
 */
const HANDED_BACK = ['defineFormatter', 'inside'];

const textOf = (node) => node.getText().replace(/\s+/g, ' ');
const brief = (text) => (text.length > 60 ? `${text.slice(0, 60)}…` : text);
const within = (step, problems) => problems.map((problem) => step + problem);

function parse({ names, types }) {
  const { statements, parseDiagnostics } = ts.createSourceFile(
    'types.ts',
    types,
    ts.ScriptTarget.Latest,
    true,
  );
  if (parseDiagnostics.length)
    throw new Error(`The report cannot be read at: ${types.slice(parseDiagnostics[0].start).slice(0, 80)}`);
  const roots = statements
    .filter(ts.isInterfaceDeclaration)
    .flatMap(({ name, members }) =>
      members.map((member) => [
        name.text === 'Types' ? `type ${member.name.text}` : member.name.text,
        { type: member.type, flow: SECTIONS[name.text] },
      ]),
    );
  return {
    roots: new Map(roots),
    names: new Set([...names.split('\n').filter(Boolean), ...roots.map(([name]) => name)]),
    aliases: new Map(statements.filter(ts.isTypeAliasDeclaration).map((alias) => [alias.name.text, alias])),
  };
}

/** A type as a list of alternatives, each a list of the parts that it intersects. */
function alternativesOf(node, aliases) {
  const expand = (inner) => alternativesOf(inner, aliases);
  if (ts.isParenthesizedTypeNode(node)) return expand(node.type);
  if (ts.isUnionTypeNode(node)) return node.types.flatMap(expand);
  if (ts.isIntersectionTypeNode(node))
    return node.types.map(expand).reduce((all, next) => all.flatMap((a) => next.map((b) => [...a, ...b])));
  const alias = ts.isTypeReferenceNode(node) && aliases.get(textOf(node.typeName));
  return alias ? expand(alias.type) : [[node]];
}

/** One alternative: its members, its signatures, and the parts that have neither. */
function shapeOf(parts) {
  const shape = { members: new Map(), calls: [], others: [], text: parts.map(textOf).join(' & ') };
  for (const part of parts) {
    if (ts.isFunctionTypeNode(part)) shape.calls.push(part);
    else if (ts.isTypeLiteralNode(part))
      for (const member of part.members) {
        const key = ts.isIndexSignatureDeclaration(member)
          ? `[${textOf(member.parameters[0].type)}]`
          : member.name?.text;
        const required = !member.questionToken && !!member.name;
        if (key === undefined) shape.calls.push(member);
        else if (!shape.members.get(key)?.required) shape.members.set(key, { type: member.type, required });
      }
    // `object` adds nothing to members, and is what a formatter with no options has.
    else if (part.kind !== SyntaxKind.ObjectKeyword) shape.others.push(part);
  }
  shape.isObject = !shape.others.length || shape.members.size > 0;
  shape.literal = parts.length === 1 && ts.isLiteralTypeNode(parts[0]) ? literalKind(shape.text) : undefined;
  return shape;
}

function literalKind(text) {
  return text === 'null' ? undefined : typeof JSON.parse(text.replace(/^(-?\d+)n$/, '$1'));
}

function childrenOf(node) {
  const children = [];
  node.forEachChild((child) => void children.push(child));
  return children;
}

/** The problems with the candidate that has the fewest, or `undefined` if there is no candidate. */
function closest(candidates, problemsWith) {
  let best;
  for (const candidate of candidates) {
    const problems = problemsWith(candidate);
    if (!problems.length) return problems;
    if (!best || problems.length < best.length) best = problems;
  }
  return best;
}

/** Returns a function that lists how a new type breaks programs written against an old one. */
function createComparer(before, after) {
  const results = new Map();
  const shapesOf = (node, { aliases }) => alternativesOf(node, aliases).map(shapeOf);

  function types(old, now, flow) {
    const key = `${flow} ${textOf(old)} → ${textOf(now)}`;
    if (!results.has(key)) {
      // A type that contains itself is sound if the rest of it is.
      results.set(key, []);
      results.set(key, unions(shapesOf(old, before), shapesOf(now, after), flow));
    }
    return results.get(key);
  }

  /** Whether two shapes are the same kind of thing, and not told apart by a tag such as `as`. */
  function areAlike(old, now) {
    const tagsOf = (member, report) =>
      member?.required
        ? shapesOf(member.type, report)
            .filter((s) => s.literal)
            .map((s) => s.text)
        : [];
    if (old.isObject !== now.isObject || !old.calls.length !== !now.calls.length) return false;
    return [...old.members].every(([name, member]) => {
      const [a, b] = [tagsOf(member, before), tagsOf(now.members.get(name), after)];
      return !a.length || !b.length || a.some((tag) => b.includes(tag));
    });
  }

  function unions(olds, nows, flow) {
    const has = (list, text) => list.some((shape) => shape.text === text);
    const isAnything = (list) => has(list, 'unknown') || has(list, 'any');
    if (flow === OUT ? isAnything(olds) || has(olds, 'void') : isAnything(nows)) return [];
    if (has(olds, 'never') && flow !== OUT) return [];
    const lost = olds.flatMap((old) => {
      if (old.literal && has(nows, old.literal)) return [];
      // Among several plain types, one that finds no match is lost, and did not become another.
      const isPlain = !old.isObject && olds.length > 1 && !/[<(]/.test(old.text);
      const alike = nows.filter((now) => areAlike(old, now) && !(isPlain && shapes(old, now, flow).length));
      return closest(alike, (now) => shapes(old, now, flow)) ?? [`: lost ${brief(old.text)}`];
    });
    if (lost.length || flow !== OUT) return [...new Set(lost)];
    // A list of codes or of variants may grow. A result of a new kind, such as `undefined`, is a break.
    const isExpected = (now) =>
      olds.some((old) => now.literal && [old.literal, old.text].includes(now.literal)) ||
      (now.isObject && olds.filter((old) => old.isObject).length > 1) ||
      olds.some((old) => old.literal === now.text || (areAlike(old, now) && !shapes(old, now, flow).length));
    return nows.filter((now) => !isExpected(now)).map((now) => `: may now be ${brief(now.text)}`);
  }

  function shapes(old, now, flow) {
    if (flow === IN && HANDED_BACK.some((name) => old.members.has(name) && now.members.has(name))) return [];
    const problems = [];
    for (const [name, was] of old.members) {
      const is = now.members.get(name);
      if (!is) problems.push(`.${name}: was removed`);
      else if (is.required !== was.required && is.required === (flow !== OUT))
        problems.push(`.${name}: became ${is.required ? 'required' : 'optional'}`);
      else problems.push(...within(`.${name}`, types(was.type, is.type, flow)));
    }
    for (const [name, { required }] of now.members)
      if (flow === IN && required && !old.members.has(name)) problems.push(`.${name}: is new and required`);
    for (const call of old.calls)
      problems.push(
        ...(closest(now.calls, (other) => signatures(call, other, flow)) ?? [': lost a signature']),
      );
    for (const part of old.others)
      problems.push(
        ...(closest(now.others, (other) => leaves(part, other, flow)) ?? [`: lost ${brief(textOf(part))}`]),
      );
    if (flow === IN && now.others.length > old.others.length)
      problems.push(`: must now be ${brief(now.text)}`);
    return problems;
  }

  function typeParameters({ typeParameters: olds = [] }, { typeParameters: nows = [] }) {
    const lost = olds.length > nows.length ? [': lost a type parameter'] : [];
    return lost.concat(
      nows.flatMap((now, at) => {
        const old = olds[at];
        if (!now.default && (old ? old.default : olds.length)) return [`<${now.name.text}>: became required`];
        if (!old || !now.constraint) return [];
        return within(
          `<${now.name.text}>`,
          old.constraint ? types(old.constraint, now.constraint, IN) : [': is now constrained'],
        );
      }),
    );
  }

  function signatures(old, now, flow) {
    const isRequired = (parameter) => !!parameter && !parameter.questionToken && !parameter.dotDotDotToken;
    return [
      ...typeParameters(old, now),
      ...old.parameters.flatMap(({ name, type }, at) =>
        within(
          `(${name.text})`,
          now.parameters[at] ? types(type, now.parameters[at].type, -flow) : [': was removed'],
        ),
      ),
      ...now.parameters
        .filter((parameter, at) => flow === OUT && isRequired(parameter) && !isRequired(old.parameters[at]))
        .map(({ name }) => `(${name.text}): became required`),
      ...within('()', types(old.type, now.type, flow)),
    ];
  }

  /** Primitives, types of other packages and computed types, which must match piece by piece. */
  function leaves(old, now, flow) {
    const [a, b] = [textOf(old), textOf(now)];
    if (a === b && !childrenOf(old).length) return [];
    if ([a, b].every((text) => /^\$\w+$/.test(text))) return [];
    const changed = [`: ${brief(a)} became ${brief(b)}`];
    const [olds, nows] = [childrenOf(old), childrenOf(now)];
    if (old.kind !== now.kind || !olds.length || olds.length !== nows.length) return changed;
    const isWider = flow !== OUT && /^(?:Readonly)?Array</.test(a) && /^(?:ReadonlyArray|Iterable)</.test(b);
    if (ts.isTypeReferenceNode(old) && !isWider && textOf(olds[0]) !== textOf(nows[0])) return changed;
    if (ts.isLiteralTypeNode(old)) return a === b ? [] : changed;
    return olds.flatMap((child, at) => {
      if (ts.isIdentifier(child)) return [];
      return ts.isTypeNode(child) && !ts.isTemplateLiteralTypeSpan(child)
        ? types(child, nows[at], flow)
        : leaves(child, nows[at], flow);
    });
  }

  return (name, { type: old, flow }, { type: now }) => {
    const aliases = [before.aliases.get(textOf(old)), after.aliases.get(textOf(now))];
    return within(name, [
      ...(aliases.every(Boolean) ? typeParameters(...aliases) : []),
      ...types(old, now, flow),
    ]);
  };
}

/** What breaks between two reports, and the names that are new. */
export function compare(recorded, current) {
  const [before, after] = [parse(recorded), parse(current)];
  const problemsOf = createComparer(before, after);
  return {
    breaks: [...before.names].flatMap((name) => {
      if (!after.names.has(name)) return `${name}: was removed`;
      return before.roots.has(name) ? problemsOf(name, before.roots.get(name), after.roots.get(name)) : [];
    }),
    added: [...after.names].filter((name) => !before.names.has(name)),
  };
}
