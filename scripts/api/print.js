import ts from 'typescript';

const { TypeFlags, ObjectFlags, SymbolFlags } = ts;

/** A type whose text is longer than this gets a declaration of its own. */
const INLINE = 70;

const pascalCase = (text) => text.replace(/(?:^|[^a-z\d]+)([a-z\d]?)/gi, (_, first) => first.toUpperCase());
const sorted = (texts) => [...new Set(texts)].sort();

/**
 * Writes types by their structure. An exported type keeps its name. Any other is named after the place
 * where it is first used, so moving or renaming it changes nothing. Type parameters start with `$`.
 */
export function createPrinter(checker, isOwnFile) {
  const declarations = new Map();
  const textOfType = new Map();
  const nameOfText = new Map();
  const exported = new Map();
  /** The types being written, each with a function that names it for a type that refers back to it. */
  const open = new Map();

  const isOwn = (symbol) => symbol?.declarations?.some((node) => isOwnFile(node.getSourceFile())) ?? true;
  const printNode = (node, place) => print(checker.getTypeFromTypeNode(node), place);
  const generic = (name, types, place) =>
    types.length
      ? `${name}<${types
          .map((type) => print(type, place))
          .join(', ')
          .replace(/(?:, any)+$/, '')}>`
      : name;

  function reserve(wanted) {
    let name = wanted;
    for (let count = 2; declarations.has(name); count++) name = wanted + count;
    declarations.set(name, '');
    return name;
  }

  function typeParameters(nodes = [], place) {
    const texts = nodes.map(
      ({ name, constraint, default: fallback }) =>
        `$${name.text}${constraint ? ` extends ${printNode(constraint, place)}` : ''}${fallback ? ` = ${printNode(fallback, place)}` : ''}`,
    );
    return texts.length ? `<${texts.join(', ')}>` : '';
  }

  function signature(call, place, arrow) {
    const parameters = call.parameters.map((symbol) => {
      const { dotDotDotToken: rest, questionToken: optional } = symbol.valueDeclaration;
      const type = print(checker.getTypeOfSymbol(symbol), [...place, symbol.name]);
      return `${rest ? '...' : ''}${symbol.name}${optional ? '?' : ''}: ${type}`;
    });
    const result = print(call.getReturnType(), [...place, 'result']);
    return `${typeParameters(call.declaration?.typeParameters, place)}(${parameters.join(', ')})${arrow} ${result}`;
  }

  /** The class from another package, such as LitElement, that a class comes from. */
  function foreignBase(type) {
    const [base] = (type.isClass() && type.getBaseTypes()) || [];
    return base && (isOwn(base.symbol) ? foreignBase(base) : base);
  }

  /** The public members of a type, without those of a foreign base class. */
  function membersOf(type) {
    const base = foreignBase(type);
    const isHidden = ({ name, valueDeclaration: node, flags }) =>
      /^(?:#|__#)/.test(name) ||
      flags & SymbolFlags.Prototype ||
      (node && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier) ||
      (type.symbol?.flags & SymbolFlags.Class && node && !isOwnFile(node.getSourceFile())) ||
      base?.getProperty(name);
    return checker
      .getPropertiesOfType(type)
      .filter((member) => !isHidden(member))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  function object(type, place) {
    const calls = type.getCallSignatures();
    const members = [
      ...type.getConstructSignatures().map((call) => `new ${signature(call, place, ':')}`),
      ...checker
        .getIndexInfosOfType(type)
        .map((index) => `[key: ${print(index.keyType, place)}]: ${print(index.type, [...place, 'entry'])}`),
      ...membersOf(type).map((member) => {
        const name = member.name.startsWith('__@') ? 'symbol key' : member.name;
        const optional = member.flags & SymbolFlags.Optional;
        const text = print(checker.getTypeOfSymbol(member), [...place, name]);
        const key = /^[\w$]+$/.test(name) ? name : JSON.stringify(name);
        return optional ? `${key}?: ${text.replace(/ \| undefined$/, '')}` : `${key}: ${text}`;
      }),
    ];
    if (calls.length === 1 && !members.length) return `(${signature(calls[0], place, ' =>')})`;
    members.unshift(...calls.map((call) => signature(call, place, ':')));
    const base = foreignBase(type);
    const body =
      members.join('; ').length > INLINE ? `{\n  ${members.join(';\n  ')};\n}` : `{ ${members.join('; ')} }`;
    return base ? `${base.symbol.name} & ${body}` : body;
  }

  /** The parts that all variants share are written once: `Common & (A | B)`. */
  function union({ types }, place) {
    const variants = types.filter((type) => type.isIntersection());
    const shared = variants[1]
      ? variants[0].types.filter((part) => variants.every((v) => v.types.includes(part)))
      : [];
    const join = (parts, at) => sorted(parts.map((part) => print(part, at))).join(' & ') || '{}';
    const common = shared.length && join(shared, [...place, 'common']);
    const write = (type) =>
      variants.includes(type)
        ? join(
            type.types.filter((part) => !shared.includes(part)),
            [...place, tagOf(type)],
          )
        : print(type, place);
    // The compiler's order follows the order of the files.
    const writeAll = (list) =>
      sorted(list.toSorted((a, b) => (tagOf(a) < tagOf(b) ? -1 : +(tagOf(a) > tagOf(b)))).map(write));
    const list = (texts) => texts.join(texts.join().length > 100 ? '\n  | ' : ' | ');
    let texts = writeAll(common ? types.filter((type) => !variants.includes(type)) : types);
    if (common) texts.push(`${common} & ${declare(`(${list(writeAll(variants))})`, [...place, 'variant'])}`);
    if (texts.includes('true') && texts.includes('false'))
      texts = ['boolean', ...texts.filter((text) => text !== 'true' && text !== 'false')];
    const defined = declare(list(texts.filter((text) => text !== 'undefined')), place);
    return texts.includes('undefined') ? `${defined} | undefined` : defined;
  }

  /** The literal that tells a variant from the others, such as its `as`. */
  function tagOf(type) {
    if (!(type.flags & (TypeFlags.Object | TypeFlags.Intersection))) return '';
    const literals = type
      .getProperties()
      .filter(({ flags }) => !(flags & SymbolFlags.Optional))
      .map((member) => checker.getTypeOfSymbol(member))
      .flatMap((member) => (member.isUnion() ? member.types : member))
      .filter((member) => member.isStringLiteral());
    return sorted(literals.map(({ value }) => value))[0] ?? '';
  }

  /** A mapped type whose keys depend on a type parameter, so that it has no members to list. */
  function isOpenMapping(type) {
    if (!(type.flags & TypeFlags.Object && type.objectFlags & ObjectFlags.Mapped)) return false;
    type.getProperties();
    const keys = type.constraintType;
    return !!keys && (keys.types ?? [keys]).some(({ flags }) => flags & TypeFlags.Instantiable);
  }

  function computed(type, place) {
    const { aliasSymbol: alias, aliasTypeArguments: given = [] } = type;
    if (alias && !isOwn(alias)) return generic(alias.name, given, place);
    const declared = alias && checker.getDeclaredTypeOfSymbol(alias);
    if (declared && declared !== type) {
      const name = print(declared, place);
      return declarations.has(name) ? generic(name, given, place) : name;
    }
    if (type.flags & TypeFlags.Conditional) {
      const { trueType, falseType } = type.root.node;
      const branches = `${printNode(trueType, place)} : ${printNode(falseType, place)}`;
      return `((${print(type.checkType, place)}) extends (${print(type.extendsType, place)}) ? ${branches})`;
    }
    const { typeParameter: key, questionToken: optional, type: value } = type.declaration;
    return `{ [$${key.name.text} in ${printNode(key.constraint, place)}]${optional ? '?' : ''}: ${printNode(value, place)} }`;
  }

  function structure(type, place) {
    const { flags, symbol } = type;
    if (type.isUnion()) return union(type, place);
    if (type.isIntersection())
      return sorted(
        type.types.map((part) => print(part, place)).map((text) => (/ \| /.test(text) ? `(${text})` : text)),
      ).join(' & ');
    if (flags & TypeFlags.TypeParameter) return `$${symbol.name}`;
    if (flags & TypeFlags.Substitution) return print(type.baseType, place);
    if (flags & TypeFlags.Conditional || isOpenMapping(type)) return computed(type, place);
    if (flags & TypeFlags.Index) return `keyof ${print(type.type, place)}`;
    if (flags & TypeFlags.IndexedAccess) return generic('MemberOf', [type.objectType, type.indexType], place);
    if (flags & TypeFlags.StringMapping) return generic(symbol.name, [type.type], place);
    if (flags & TypeFlags.TemplateLiteral)
      return `\`${type.texts[0]}${type.types.map((part, at) => `\${${print(part, place)}}${type.texts[at + 1]}`).join('')}\``;
    if (flags & TypeFlags.UniqueESSymbol) return 'symbol';
    if (!(flags & TypeFlags.Object)) return checker.typeToString(type);
    const given = type.objectFlags & ObjectFlags.Reference ? checker.getTypeArguments(type) : [];
    if (checker.isTupleType(type)) {
      const marks = { [ts.ElementFlags.Optional]: '?', [ts.ElementFlags.Rest]: '[]' };
      return `[${type.target.elementFlags.map((flag, at) => print(given[at], place) + (marks[flag] ?? '')).join(', ')}]`;
    }
    if (!isOwn(symbol) && symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface))
      return generic(symbol.name, given.slice(0, type.target?.typeParameters?.length ?? 0), place);
    return object(type, place);
  }

  const nameFor = (place) => reserve(`_${pascalCase(place.filter(Boolean).slice(-2).join(' '))}`);

  /** Short text as it is, or else the name of its declaration. */
  function declare(text, place) {
    if (text.length <= INLINE) return text;
    if (!nameOfText.has(text)) {
      nameOfText.set(text, nameFor(place));
      declarations.set(nameOfText.get(text), ` = ${text}`);
    }
    return nameOfText.get(text);
  }

  function print(type, place) {
    if (exported.has(type)) return exported.get(type);
    if (textOfType.has(type)) return textOfType.get(type);
    if (open.has(type)) return open.get(type)();
    if (open.size > 200) throw new Error(`The type at ${place.slice(0, 8).join('.')} never ends.`);
    let name;
    open.set(type, () => (name ??= nameFor(place)));
    const text = structure(type, place);
    open.delete(type);
    if (name) declarations.set(name, ` = ${text}`);
    textOfType.set(type, name ?? (type.isUnion() ? text : declare(text, place)));
    return textOfType.get(type);
  }

  return {
    print,
    membersOf,
    /** Gives exported types their own names. Returns the name of each symbol. */
    declareExports(symbols) {
      const names = new Map([...new Set(symbols)].map((symbol) => [symbol, reserve(symbol.name)]));
      for (const [symbol, name] of names) {
        const type = checker.getDeclaredTypeOfSymbol(symbol);
        if (type.flags & (TypeFlags.StructuredType | TypeFlags.Conditional)) exported.set(type, name);
      }
      for (const [symbol, name] of names) {
        const parameters = typeParameters(symbol.declarations[0].typeParameters, [name]);
        declarations.set(
          name,
          `${parameters} = ${structure(checker.getDeclaredTypeOfSymbol(symbol), [name])}`,
        );
      }
      return names;
    },
    declarations: () => sorted([...declarations].map(([name, rest]) => `type ${name}${rest};`)),
  };
}
