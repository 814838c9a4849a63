import type { TemplateResult } from 'lit';
import { filterOptions, type RawOptions } from '../base/raw-options.js';
import { isBlob } from '../values/kinds.js';
import { HOLDS_URL, isPlainAttribute, withAttributes } from './attributes.js';
import { objectUrl } from './object-url.js';
import { elementTemplate } from './templates.js';
import { safeUrl } from './url.js';

type Tagger = (tag: string, own: RawOptions, content?: unknown) => TemplateResult;

/** These are the same for every cell, so they are written into the template and not bound. */
const isFixed = (name: string): boolean => name === 'class' || name === 'part';

function vetAll(
  tag: string,
  own: RawOptions,
  given: RawOptions | undefined,
  content: unknown,
  report: (error: unknown) => void,
): TemplateResult {
  const bound: Record<string, unknown> = {};
  const plain: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(own)) {
    if (typeof value === 'function' && /^@[a-z-]+$/.test(name)) bound[name] = value;
    else if (isBlob(value) && /^(?:href|src)$/.test(name)) bound[name] = objectUrl(value);
    else plain[name] = value;
  }
  const all = withAttributes(tag, withAttributes(tag, bound, plain, report), given, report);
  return elementTemplate(tag, {}, Object.keys(all))(Object.values(all), content);
}

/**
 * Makes elements with a formatter's attributes and then the caller's, all vetted. A formatter may
 * also give a blob as `href` or `src`, and a function as `@click` or `@submit`.
 */
export function createTagger(given: RawOptions | undefined, report: (error: unknown) => void): Tagger {
  // A column makes the same element in every row, so its names are vetted once.
  let last:
    | {
        tag: string;
        own: RawOptions;
        names: string[];
        urls: boolean[];
        make: ReturnType<typeof elementTemplate>;
      }
    | undefined;

  const again = (tag: string, own: RawOptions, content: unknown): TemplateResult | undefined => {
    if (last?.tag !== tag) return undefined;
    const values: unknown[] = [];
    let at = 0;
    for (const name in own) {
      const value = own[name];
      if (name !== last.names[at] || typeof value !== 'string') return undefined;
      if (isFixed(name) ? value !== last.own[name] : last.urls[at] && safeUrl(value) !== value)
        return undefined;
      if (!isFixed(name)) values.push(value);
      at++;
    }
    return at === last.names.length ? last.make(values, content) : undefined;
  };

  return (tag, own, content) => {
    const made = again(tag, own, content);
    if (made) return made;
    const names = Object.keys(own);
    if (!given && names.every(isPlainAttribute)) {
      const make = elementTemplate(
        tag,
        filterOptions(own, isFixed),
        names.filter((name) => !isFixed(name)),
      );
      last = { tag, own: { ...own }, names, urls: names.map((name) => HOLDS_URL.test(name)), make };
    }
    return again(tag, own, content) ?? vetAll(tag, own, given, content, report);
  };
}
