import { startsOver } from '../identity/starts-over.js';
import type { Bookmark, Page } from './fetch-page.js';

type Load = (offset: number, signal: AbortSignal, start: Bookmark | undefined) => Promise<Page>;

export const PAGE = 100;
/** Pages kept beyond those on screen. */
const MAX_KEPT = 50;

/** The pages of one sort and search: those on screen are fetched, and the most recent are kept. */
export class Pages {
  /** The list changed between two pages, so rows may be skipped or be there twice. */
  hasShifted = false;
  complaint: Page['complaint'];
  readonly #load: Load;
  readonly #changed: () => void;
  readonly #pages = new Map<number, readonly unknown[]>();
  readonly #requests = new Map<number, AbortController>();
  readonly #failures = new Map<number, unknown>();
  /** The pages that failed after some of their rows had come. */
  readonly #cutShort = new Set<number>();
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

  /** The page that holds a position, if that row has come. */
  around(position: number): readonly unknown[] | undefined {
    const page = this.#pages.get(Math.floor(position / PAGE));
    return page && position % PAGE < page.length ? page : undefined;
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
      if (page && !this.#cutShort.has(number)) continue;
      if (!this.#failures.has(number) && !this.#requests.has(number) && this.#requests.size < 4)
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
      this.#cutShort[page.error ? 'add' : 'delete'](number);
      if (page.error) this.#failures.set(number, page.error);
      this.#overran ||= page.overran;
      this.complaint ??= page.complaint;
      // A page of spare rows took no request, and so has no news of the total.
      const total = this.#overran
        ? undefined
        : (page.total ?? (next && this.#counted ? this.#total : undefined));
      const reached = number * PAGE + rows.length;
      const isRecounted = !next && this.#counted && total !== undefined && total !== this.#total;
      this.hasShifted ||=
        rows.length > 0 &&
        (isRecounted || startsOver(this.#pages.get(number - 1) ?? [], rows, total === this.#total));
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
