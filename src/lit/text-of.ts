import { html, render } from 'lit';
import { PartType } from 'lit/directive.js';
import { memo } from '../base/cache.js';
import { attempt } from '../base/errors.js';
import { compiledSource, isIterable, isNode, isObject, isTemplate, ownString } from '../values/kinds.js';

const ENTITIES: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
  nbsp: '\u00a0',
  mdash: '—',
  ndash: '–',
  hellip: '…',
  middot: '·',
  times: '×',
};
const BREAKS = /^\/?(?:br|p|div|li|d[dt]|t[dhr]|h\d|pre|blockquote|summary)\b/i;

/** A browser knows every entity. Lit parses it, since Trusted Types would refuse `innerHTML`. */
const decodeInPage = memo((entity: string): string => {
  const holder = document.createElement('p');
  render(html(Object.assign([entity], { raw: [entity] })), holder);
  return holder.textContent;
});

function decode(text: string): string {
  return text.replace(
    /&(?:#(x?)([\da-f]{1,6})|([a-z\d]{2,32}));/gi,
    (whole, hex: string, code?: string, name = '') =>
      code
        ? (attempt(() => String.fromCodePoint(parseInt(code, hex ? 16 : 10))) ?? whole)
        : Object.hasOwn(ENTITIES, name)
          ? ENTITIES[name]!
          : (attempt(() => decodeInPage(whole)) ?? whole),
  );
}

/** The words of markup, read in one pass with no DOM. `values` sit between the `strings`. */
export function textOfMarkup(strings: readonly string[], values: readonly unknown[] = []): string {
  let text = '';
  let gap = false;
  /** What ends the tag, quoted value or comment being read; empty between them. */
  let until = '';
  let hidden = false;
  const add = (words: string): void => {
    if (!words || hidden) return;
    text += gap && text ? ` ${words}` : words;
    gap = false;
  };
  strings.forEach((source, index) => {
    const tokens = source.split(/(<!--|-->|<(?=[a-z/])|[>"']|[ \t\r\n]+)/i).filter(Boolean);
    tokens.forEach((token, at) => {
      if (until === '>' && (token === '"' || token === "'")) until = token;
      else if (until)
        until =
          token === until ? (/["']/.test(token) ? '>' : '') : until === '>' && token === '-->' ? '' : until;
      else if (token === '<!--') until = '-->';
      else if (token === '<' && /^[a-z/]/i.test(tokens[at + 1] ?? '')) {
        const name = tokens[at + 1]!;
        until = '>';
        gap ||= BREAKS.test(name);
        if (/^\/?(?:style|script)$/i.test(name)) hidden = name[0] !== '/';
      } else if (/^[ \t\r\n]/.test(token)) gap = true;
      else add(decode(token));
    });
    if (!until && index < values.length) add(textOf(values[index]));
  });
  return text;
}

interface Compiled {
  _$litType$: { parts: { type: number; strings?: string[] }[] };
  values: unknown[];
}

/** The values of a compiled template, without those of its attributes. */
function childValues({ _$litType$: { parts }, values }: Compiled): unknown[] {
  const types = parts.flatMap(({ type, strings }) => strings?.slice(1).map(() => type) ?? type);
  return values.filter((_, at) => types[at] === PartType.CHILD);
}

type DirectiveClass = new (part: object) => { render(...values: unknown[]): unknown };

/** The words of anything Lit can render. */
export function textOf(content: unknown): string {
  // Lit's `nothing` and `noChange` are symbols.
  if (!isObject(content)) return content == null || typeof content === 'symbol' ? '' : String(content);
  if (isTemplate(content)) return textOfMarkup(content.strings, content.values);
  const source = compiledSource(content);
  if (source) return textOfMarkup(source.split('<?>'), childValues(content as unknown as Compiled));
  if (isNode(content)) return content.textContent ?? '';
  if (isIterable(content)) return Array.from(content, textOf).join('');
  const Directive = content._$litDirective$ as DirectiveClass | undefined;
  if (typeof Directive !== 'function' || Object.hasOwn(content, 'toString')) return ownString(content) ?? '';
  return (
    attempt(() => textOf(new Directive({ type: PartType.CHILD }).render(...(content.values as unknown[])))) ??
    ''
  );
}
