import { attempt } from '../base/errors.js';
import type { FormatterTools } from '../contract/formatter.js';
import { nextInLinkHeader } from '../load/link-header.js';
import { isBlank, isObject } from '../values/kinds.js';
import { phraseOf } from '../values/words.js';
import {
  ABOUT_PAGES,
  ABOUT_THIS_PAGE,
  BARE_MARK,
  HAS_MORE,
  HEADER_PREFIX_KEY,
  IS_LAST,
  LINES,
  NEXT_MARK,
  PAGE_COUNT,
} from '../vocabulary/replies.js';
import { fieldsOf, type Field } from './envelope-fields.js';
import { roleOf } from './roles.js';
import { countOf, totalOf } from './total.js';
import type { Entry } from './shape.js';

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

/** What a reply says of the list that its rows are part of. */
export interface PageSigns {
  /** How many rows there are in all. */
  readonly total?: number | undefined;
  /** It says outright that another page follows, or that none does. */
  readonly flag?: boolean | undefined;
  /** It has a cursor or a link for another page. */
  readonly hasMark?: boolean;
  readonly pageCount?: number | undefined;
}

/** How much of a list has come. */
export interface Extent {
  readonly count: number;
  /** How many rows there are in all, if that is known to be more. */
  readonly total: number | undefined;
  /** The list has other rows, whether or not it is known how many. */
  readonly hasMore: boolean;
}

/** What comes with a reply's body. */
export interface Head {
  readonly status: number;
  readonly headers: Headers;
  /** Where it came from, after any redirect. */
  readonly url: string;
}

function flagIn([name, value]: Field): boolean | undefined {
  // Under a name such as `last` or `more`, a 1 may be a page or a count.
  const flag = name.startsWith('has ') && (value === 0 || value === 1) ? !!value : flagOf(value);
  if (flag === undefined) return undefined;
  const hasMore = HAS_MORE.test(name) ? flag : IS_LAST.test(name) ? !flag : undefined;
  return hasMore === false && ABOUT_THIS_PAGE.test(name) ? undefined : hasMore;
}

function signsAmong(fields: readonly Field[]): PageSigns {
  const has = (words: RegExp): boolean => fields.some(([name]) => words.test(name));
  // Beside a field for the next page, a bare `cursor` is this page's.
  const marks = has(NEXT_MARK) ? NEXT_MARK : BARE_MARK;
  const flags = fields.map(flagIn).filter((flag) => flag !== undefined);
  // Cursors for both ends come with every page, and an offset that is no number is a cursor.
  const isMarked = ([name, value, parent]: Field): boolean =>
    (marks.test(name)
      ? parent !== 'cursors' || marks === NEXT_MARK
      : name === 'offset' && typeof value === 'string' && countOf(value) === undefined) && isMark(value);
  const isPageCount = ([name, , parent]: Field): boolean =>
    PAGE_COUNT.test(name) ||
    (name === 'pages' && has(/page\b/)) ||
    (name === 'total' && /^pages?$/.test(parent));
  return {
    flag: flags.length ? flags.includes(true) : undefined,
    hasMark: fields.some(isMarked),
    pageCount: fields
      .filter(isPageCount)
      .map(([, value]) => countOf(value))
      .find((count) => count !== undefined),
  };
}

/** The signs in what stood around the rows at `path`, apart from their total. */
export function signsAround(around: unknown, path: readonly string[]): PageSigns {
  const levels = ['', '0', ...path.map(phraseOf)];
  // A season or a user beside the rows may have a `next` of its own.
  return signsAmong(fieldsOf(around, (name) => levels.includes(name) || ABOUT_PAGES.test(name)));
}

/** The signs beside a list that was not found in an envelope, but is taken from where a `path` leads. */
export function signsBeside(
  around: object | undefined,
  path: readonly string[],
  tools: FormatterTools,
): PageSigns {
  const [entries, name = ''] = [Object.entries(around ?? {}), path[0]];
  // The total of a record, such as an order, is a sum of money.
  const isRecord = path.length > 1 || entries.some((entry) => roleOf(entry) === 'identity');
  const total = isRecord || LINES.test(phraseOf(name)) ? undefined : totalOf(entries, name, tools);
  return { ...signsAround(around, path), total };
}

/** `Content-Range: items 0-24/319` (RFC 9110), whose unit some servers leave out. */
const RANGE = /^(?:(?!bytes)\S+[ =])?(?:\d+-\d+|\*)\/(\d+)$/i;

/** The signs of a body, with those of its status and headers. */
export function withHead(body: PageSigns, head: Head | undefined, tools: FormatterTools): PageSigns {
  if (!head) return body;
  const { status, headers, url } = head;
  const entries: Entry[] = [
    ...Array.from(headers, ([name, value]): Entry => [name.replace(HEADER_PREFIX_KEY, ''), value]),
    ...Object.entries(attempt(() => JSON.parse(headers.get('x-pagination')!) as object | null) ?? {}),
  ];
  const own = signsAmong(entries.map(([name, value]) => [phraseOf(name), value, '']));
  const total =
    countOf(RANGE.exec(headers.get('content-range') ?? '')?.[1]) ?? totalOf(entries, '', tools) ?? body.total;
  const link = attempt(() => nextInLinkHeader(headers.get('link') ?? '', new URL(url, document.baseURI)));
  const isPartial =
    status === 206 && total === undefined && !/^bytes/i.test(headers.get('content-range') ?? '');
  return {
    total,
    flag: body.flag ?? own.flag,
    hasMark: !!body.hasMark || !!own.hasMark || link !== undefined || isPartial,
    pageCount: own.pageCount ?? body.pageCount,
  };
}

/**
 * The one place that decides whether some rows are all there are. `signs` are those of the last of
 * so many `pages`. A last page that came by itself is a part too.
 */
export function extentOf(count: number, signs: PageSigns = {}, pages = 1): Extent {
  const total = signs.total! > count ? signs.total : undefined;
  return { count, total, hasMore: !!total || signs.pageCount! > pages || (signs.flag ?? !!signs.hasMark) };
}
