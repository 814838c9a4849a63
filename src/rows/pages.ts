import { loadFailure, ViewError } from '../base/errors.js';
import type { Sort } from './row-set.js';

/** Fetches rows that stay on a server. Without `total`, pages are fetched until one comes back empty. */
export type Source<R = unknown> = (request: {
  offset: number;
  limit: number;
  sort: Sort[];
  search: string;
  signal: AbortSignal;
}) => Promise<{ rows: readonly R[]; total?: number }>;

export interface Page {
  readonly rows: readonly unknown[];
  readonly total: number | undefined;
  /** The server had no more to give, whatever its `total` said. */
  readonly ended: boolean;
}

/** Fetches `limit` rows, in several requests if the server gives fewer at a time. */
export async function fetchPage(source: Source, request: Parameters<Source>[0]): Promise<Page> {
  const { offset, limit, signal } = request;
  const rows: unknown[] = [];
  try {
    for (;;) {
      const reply = await source({ ...request, offset: offset + rows.length, limit: limit - rows.length });
      signal.throwIfAborted();
      // Some databases count in strings or bigints.
      const total = reply?.total == null ? undefined : Number(reply.total);
      if (!Array.isArray(reply?.rows) || (total !== undefined && !(Number.isInteger(total) && total >= 0))) {
        throw new ViewError(
          'load-failed',
          'The source must resolve to { rows, total }: an array and a count.',
        );
      }
      rows.push(...reply.rows.slice(0, limit - rows.length));
      const ended = !reply.rows.length;
      if (ended || rows.length === limit || offset + rows.length >= (total ?? Infinity))
        return { rows, total, ended };
    }
  } catch (cause) {
    throw loadFailure(cause);
  }
}

export const PAGE = 100;
/** Pages kept beyond those on screen. */
const MAX_KEPT = 50;

/** The pages of one sort and search: those on screen are fetched, and the most recent are kept. */
export class Pages {
  readonly #load: (offset: number, signal: AbortSignal) => Promise<Page>;
  readonly #changed: () => void;
  readonly #pages = new Map<number, readonly unknown[]>();
  readonly #requests = new Map<number, AbortController>();
  readonly #failures = new Map<number, unknown>();
  #total: number | undefined;
  /** There are rows up to `#reached`, and none from `#end`. */
  #reached = 0;
  #end = Infinity;
  #counted = false;

  constructor(load: (offset: number, signal: AbortSignal) => Promise<Page>, changed: () => void) {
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

  /** The page that holds a position, if it has come. */
  around(position: number): readonly unknown[] | undefined {
    return this.#pages.get(Math.floor(position / PAGE));
  }

  want(from: number, to: number): void {
    const [first, end] = this.#numbersFor(from, Math.min(to, this.total ?? PAGE));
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
      if (this.#pages.size > MAX_KEPT + Math.max(end - first, 0)) this.#pages.delete(number);
    }
  }

  /** The pages to have. After a `total` that proved too high, halving finds the real end in a few requests. */
  #numbersFor(from: number, to: number): [first: number, end: number] {
    const unsure = this.#end < Infinity && to > this.#reached && this.#end - this.#reached > PAGE;
    const middle = Math.floor((this.#reached + this.#end) / 2 / PAGE);
    return unsure ? [middle, middle + 1] : [Math.floor(from / PAGE), Math.ceil(to / PAGE)];
  }

  async #fetch(number: number): Promise<void> {
    const request = new AbortController();
    this.#requests.set(number, request);
    try {
      const { rows, total, ended } = await this.#load(number * PAGE, request.signal);
      if (request.signal.aborted) return;
      const reached = number * PAGE + rows.length;
      this.#pages.set(number, rows);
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
