import { loadFailure, ViewError } from '../../base/errors.js';
import type { ColumnFilter } from '../filter/restriction.js';
import type { Sort } from '../row-set.js';

/** Fetches rows that stay on a server. Without `total` or `cursor`, pages are fetched until one comes back empty. */
export type Source<R = unknown> = (request: {
  offset: number;
  limit: number;
  sort: Sort[];
  search: string;
  filters: ColumnFilter[];
  /** What the reply before this one gave as its `cursor`. */
  cursor: unknown;
  signal: AbortSignal;
}) => Promise<{ rows: readonly R[]; total?: number; cursor?: unknown }>;

/** Where a page starts, for a source with cursors. */
export interface Bookmark {
  /** Missing after the last reply. */
  readonly cursor: unknown;
  /** Rows that came beyond the page before. A cursor cannot ask for them again. */
  readonly spare: readonly unknown[];
}

export interface Page {
  readonly rows: readonly unknown[];
  readonly total: number | undefined;
  /** The server had no more to give, whatever its `total` said. */
  readonly ended: boolean;
  /** It gave rows beyond its `total`, which is therefore no count. */
  readonly overran: boolean;
  readonly next: Bookmark | undefined;
}

/** A server may have nothing to show for a stretch of its cursors, but not for ever. */
export const MAX_EMPTY_REPLIES = 100;

/** Fetches `limit` rows, in several requests if the server gives fewer at a time. */
export async function fetchPage(
  source: Source,
  request: Omit<Parameters<Source>[0], 'cursor'>,
  start?: Bookmark,
): Promise<Page> {
  const { offset, limit, signal } = request;
  let rows = start?.spare ?? [];
  let cursor = start?.cursor;
  let total: number | undefined;
  let [byCursor, ended, empty] = [!!start, !!start && cursor === undefined, 0];
  try {
    while (!ended && rows.length < limit) {
      const reply = await source({
        ...request,
        offset: offset + rows.length,
        limit: limit - rows.length,
        cursor,
      });
      signal.throwIfAborted();
      // Some databases count in strings or bigints.
      total = reply?.total == null ? undefined : Number(reply.total);
      if (!Array.isArray(reply?.rows) || (total !== undefined && !(Number.isInteger(total) && total >= 0))) {
        throw new ViewError(
          'load-failed',
          'The source must resolve to { rows, total }: an array and a count.',
        );
      }
      rows = rows.concat(reply.rows);
      const before = cursor;
      cursor = reply.cursor === '' ? undefined : (reply.cursor ?? undefined);
      // A first reply with a blank cursor is the only one, unless its total says otherwise.
      byCursor ||= cursor !== undefined || ('cursor' in reply && total === undefined);
      const isEmpty = !reply.rows.length;
      ended = byCursor ? cursor === undefined || (isEmpty && cursor === before) : isEmpty;
      if (ended) cursor = undefined;
      if ((empty = isEmpty ? empty + 1 : 0) > MAX_EMPTY_REPLIES)
        throw new ViewError('load-failed', 'The source keeps giving a cursor and no rows.');
      if (!byCursor && offset + rows.length === total) break;
    }
  } catch (cause) {
    throw loadFailure(cause);
  }
  const spare = byCursor ? rows.slice(limit) : [];
  return {
    rows: rows.slice(0, limit),
    total,
    ended: ended && !spare.length,
    overran: rows.length > 0 && offset + Math.min(rows.length, limit) > total!,
    next: byCursor ? { cursor, spare } : undefined,
  };
}

type Load = (offset: number, signal: AbortSignal, start: Bookmark | undefined) => Promise<Page>;

export const PAGE = 100;
/** Pages kept beyond those on screen. */
const MAX_KEPT = 50;

/** The pages of one sort and search: those on screen are fetched, and the most recent are kept. */
export class Pages {
  /** The total changed between two pages, so rows at the offsets may be skipped or be there twice. */
  hasShifted = false;
  readonly #load: Load;
  readonly #changed: () => void;
  readonly #pages = new Map<number, readonly unknown[]>();
  readonly #requests = new Map<number, AbortController>();
  readonly #failures = new Map<number, unknown>();
  /** Where each page starts, if the source has cursors. They outlast the pages. */
  readonly #starts: (Bookmark | undefined)[] = [];
  #rows: unknown[] | undefined;
  #overran = false;
  #total: number | undefined;
  /** There are rows up to `#reached`, and none from `#end`. */
  #reached = 0;
  #end = Infinity;
  #counted = false;

  constructor(load: Load, changed: () => void) {
    this.#load = load;
    this.#changed = changed;
  }

  /** The number of rows, once a reply has come. */
  get total(): number | undefined {
    return this.#total === undefined ? undefined : Math.min(this.#total, this.#end);
  }

  /** Whether `total` is the server's word, and not just as far as is known. */
  get exact(): boolean {
    return this.#counted || this.#end < Infinity;
  }

  /** Why a page in view did not come. */
  get error(): unknown {
    return this.#failures.values().next().value;
  }

  retry(): void {
    this.#failures.clear();
  }

  get loading(): boolean {
    return this.#requests.size > 0;
  }

  /** The rows of the pages that are kept, in order. It is the same list until those change. */
  get rows(): readonly unknown[] {
    return (this.#rows ??= [...this.#pages].sort(([a], [b]) => a - b).flatMap(([, rows]) => rows));
  }

  /** The page that holds a position, if it has come. */
  around(position: number): readonly unknown[] | undefined {
    return this.#pages.get(Math.floor(position / PAGE));
  }

  /** The position of the first row at hand that passes a test, or -1. */
  find(test: (row: unknown) => boolean): number {
    for (const [number, rows] of this.#pages) {
      const at = rows.findIndex(test);
      if (at >= 0) return number * PAGE + at;
    }
    return -1;
  }

  want(from: number, to: number): void {
    const last = Math.min(to, this.total ?? PAGE);
    // From beyond what is known, the way leads through the last known row.
    const [first, end] = to > from ? this.#numbersFor(Math.max(Math.min(from, last - 1), 0), last) : [0, 0];
    for (const [number, request] of this.#requests) {
      if (number >= first && number < end) continue;
      request.abort();
      this.#requests.delete(number);
    }
    for (const number of this.#failures.keys())
      if (to > from && (number < first || number >= end)) this.#failures.delete(number);
    for (let number = first; number < end; number++) {
      const page = this.#pages.get(number);
      // Setting a page again makes it the most recent.
      if (page && this.#pages.delete(number)) this.#pages.set(number, page);
      else if (!this.#failures.has(number) && !this.#requests.has(number) && this.#requests.size < 4)
        void this.#fetch(number);
    }
    for (const number of this.#pages.keys()) {
      if (this.#pages.size <= MAX_KEPT + Math.max(end - first, 0)) break;
      this.#pages.delete(number);
      this.#rows = undefined;
    }
  }

  /** The pages to have. After a `total` that proved too high, halving finds the real end in a few requests. */
  #numbersFor(from: number, to: number): [first: number, end: number] {
    const [first, end, reachable] = [Math.floor(from / PAGE), Math.ceil(to / PAGE), this.#starts.length];
    if (reachable) return [Math.min(first, reachable - 1), Math.min(end, reachable)];
    const unsure = this.#end < Infinity && to > this.#reached && this.#end - this.#reached > PAGE;
    const middle = Math.floor((this.#reached + this.#end) / 2 / PAGE);
    return unsure ? [middle, middle + 1] : [first, end];
  }

  async #fetch(number: number): Promise<void> {
    const request = new AbortController();
    this.#requests.set(number, request);
    try {
      const page = await this.#load(number * PAGE, request.signal, this.#starts[number]);
      if (request.signal.aborted) return;
      const { rows, ended, next } = page;
      if (next) this.#starts[number + 1] = next;
      this.#overran ||= page.overran;
      // A page of spare rows took no request, and so has no news of the total.
      const total = this.#overran
        ? undefined
        : (page.total ?? (next && this.#counted ? this.#total : undefined));
      const reached = number * PAGE + rows.length;
      this.hasShifted ||=
        !next && this.#counted && total !== undefined && total !== this.#total && rows.length > 0;
      this.#pages.set(number, rows);
      this.#rows = undefined;
      this.#counted = total !== undefined;
      if (rows.length) this.#reached = Math.max(this.#reached, reached);
      if (ended) this.#end = Math.min(this.#end, reached);
      // With no total, one row more than is known leads the reader on to the next page.
      this.#total = total ?? Math.max(this.#total ?? 0, reached + 1);
    } catch (error) {
      if (request.signal.aborted) return;
      this.#failures.set(number, error);
    }
    this.#requests.delete(number);
    this.#changed();
  }
}
