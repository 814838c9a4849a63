import { isBlank, isObject } from '../values/kinds.js';
import { phraseOf } from '../values/words.js';
import { ABOUT_PAGES, BARE_MARK, HAS_MORE, IS_LAST, NEXT_MARK, PAGE_COUNT } from '../vocabulary/replies.js';
import { fieldsOf, type Field } from './envelope-fields.js';
import { countOf } from './total.js';

/** A boolean, which JSON made from XML sends as text. */
function flagOf(value: unknown): boolean | undefined {
  return /^(?:true|false)$/i.test(isObject(value) ? '' : String(value))
    ? /t/i.test(String(value))
    : undefined;
}

/** Whether a cursor or link leads anywhere. Some servers end with `0`, `-1` or a link with no address. A day is a filter. */
function isMark(value: unknown): boolean {
  if (isObject(value))
    return (Array.isArray(value) ? value.slice(0, 10) : Object.values(value)).some(
      (part) => !isBlank(part) && part !== false,
    );
  return !isBlank(value) && !/^(?:0|-1|false|null|none|\d{4}-\d\d-\d\d)$/i.test(String(value));
}

/** What an envelope says of the pages that it is one of. */
export interface PageSigns {
  /** It says outright that another page follows, or that none does. */
  readonly flag: boolean | undefined;
  /** It has a cursor or a link for another page. */
  readonly hasMark: boolean;
  readonly pageCount: number | undefined;
}

/** Reads what stood around the rows at `path`. */
export function pageSignsOf(around: unknown, path: readonly string[]): PageSigns {
  const levels = ['', '0', ...path.map(phraseOf)];
  // A season or a user beside the rows may have a `next` of its own.
  const fields = fieldsOf(around, (name) => levels.includes(name) || ABOUT_PAGES.test(name));
  const has = (words: RegExp): boolean => fields.some(([name]) => words.test(name));
  // Beside a field for the next page, a bare `cursor` is this page's.
  const marks = has(NEXT_MARK) ? NEXT_MARK : BARE_MARK;
  const flagIn = ([name, value]: Field): boolean | undefined => {
    const flag = flagOf(value);
    if (flag === undefined) return undefined;
    return HAS_MORE.test(name) ? flag : IS_LAST.test(name) ? !flag : undefined;
  };
  const flags = fields.map(flagIn).filter((flag) => flag !== undefined);
  const isPageCount = ([name, , parent]: Field): boolean =>
    PAGE_COUNT.test(name) ||
    (name === 'pages' && has(/page\b/)) ||
    (name === 'total' && /^pages?$/.test(parent));
  return {
    flag: flags.length ? flags.includes(true) : undefined,
    hasMark: fields.some(([name, value]) => marks.test(name) && isMark(value)),
    pageCount: fields
      .filter(isPageCount)
      .map(([, value]) => countOf(value))
      .find((count) => count !== undefined),
  };
}

/** Whether there are rows beyond those of so many pages. A last page that came by itself is a part too. */
export function saysMore({ flag, hasMark, pageCount = 0 }: PageSigns, pages = 1): boolean {
  return pageCount > pages || (flag ?? hasMark);
}
