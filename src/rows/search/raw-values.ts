import type { AnyRecord } from '../../base/any-record.js';
import { codeAt } from '../../base/code-at.js';
import { attempt } from '../../base/errors.js';
import { adapt, sharedAdapters } from '../../contract/adapter.js';
import type { FormatterTools } from '../../contract/formatter.js';
import { textOfMarkup } from '../../lit/text-of.js';
import { isWrapperKey, unwrap } from '../../values/wrappers.js';
import { memo } from '../../base/cache.js';
import { headingOf } from '../../fields/heading.js';
import { parseEmbedded } from '../../fields/read/embedded-json.js';
import { fold } from './search-terms.js';

/** Looks at the parts of a value. A walk ends as soon as one of these gives `true`. */
export interface Visitor {
  text(text: string, key: string): boolean;
  key(key: string): boolean;
  /** A number, a boolean, a date or a blank. */
  other(value: unknown, key: string): boolean;
  /** A list or an object, with how many members it has. */
  group(size: number): boolean;
}

/** Tells whether the visitor ended the walk, or the value has a part whose text only its formatter knows. */
export type Walk = (value: unknown, key: string) => boolean;

/** A cycle never ends, and many rows may share one huge object. */
const MOST_DEPTH = 24;
const MOST_VALUES = 5000;

/** What JSON in a text starts with. */
const [SPACE, BRACKET, BRACE] = [32, 91, 123];

/** A string with what may be shown in its place, folded: markup shows as its words, and a file's URL as its name. */
export function searchedForms(text: string): string {
  const words = text.includes('</') ? textOfMarkup([text]) : '';
  const name =
    text.includes('%') && attempt(() => decodeURIComponent(text.split(/[?#]/)[0]!.split('/').at(-1)!));
  return fold(words || name ? `${text} ${words} ${name || ''}` : text);
}

/** A key, and its heading, which the app may have translated. */
export function keyText(key: string, tools: FormatterTools): string {
  return `${key} ${headingOf(key, undefined, tools)}`;
}

/** Prepares to walk plain data as it came, with no formatting. */
export function rawWalk(visitor: Visitor, tools: FormatterTools): Walk {
  const hasPresenters = (tools.config.presenters ?? sharedAdapters).length > 0;
  const most = Math.min(MOST_VALUES, tools.config.limits.values / 2);
  // A translation may be for the field of one GraphQL type.
  const hasOwnHeading = memo((__typename: string) =>
    memo((key: string) => headingOf(key, { __typename }, tools) !== headingOf(key, undefined, tools)),
  );
  let left = 0;

  function inObject(object: AnyRecord, key: string, depth: number): boolean {
    let size = 0;
    const type = object.__typename;
    for (const name in object) {
      // A wrapper's value is guessed by the wrapper's own key.
      if (size < 2 && isWrapperKey(name) && unwrap(object) !== object && visit(unwrap(object), key, depth))
        return true;
      if (visitor.key(name) || visit(object[name], name, depth)) return true;
      if (typeof type === 'string' && hasOwnHeading(type)(name)) return true;
      size++;
    }
    left -= size;
    return visitor.group(size);
  }

  function inEmbedded(text: string, key: string, depth: number): boolean {
    const first = codeAt(text, 0);
    const value = (first === BRACE || first === BRACKET || first <= SPACE) && parseEmbedded(text);
    return !!value && visit(value, key, depth + 1);
  }

  function visit(value: unknown, key: string, depth: number): boolean {
    if (typeof value === 'string') return visitor.text(value, key) || inEmbedded(value, key, depth);
    if (typeof value !== 'object' || !value)
      return typeof value === 'function' || typeof value === 'symbol' || visitor.other(value, key);
    if (depth > MOST_DEPTH || left < 0 || (hasPresenters && isPresentable(value))) return true;
    if (!Array.isArray(value))
      return Object.getPrototypeOf(value) === Object.prototype && !(Symbol.iterator in value)
        ? inObject(value as AnyRecord, key, depth + 1)
        : !(value instanceof Date) || visitor.other(value, key);
    if ((left -= value.length) < 0) return true;
    for (let at = 0; at < value.length; at++) if (visit(value[at], key, depth + 1)) return true;
    return visitor.group(value.length);
  }

  const isPresentable = (value: object): boolean =>
    adapt(value, tools, false) !== value || adapt(value, tools, true) !== value;

  return (value, key) => {
    left = most;
    try {
      return visit(value, key, 0);
    } catch {
      // The cell shows a fault.
      return true;
    }
  };
}
