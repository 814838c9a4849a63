import type { Order } from './order.js';
import type { Job } from './work.js';

const [UNKNOWN, MATCH, MISS] = [0, 1, 2];
const CHUNK = 128;

/** Which rows hold some terms. Each row is tested once, whatever order it is asked in. */
export class Filter {
  readonly terms: readonly string[];
  readonly #test: (index: number) => boolean;
  readonly #verdicts: Uint8Array;

  /** When the terms only add to those of `earlier`, the rows it ruled out stay out. */
  constructor(count: number, terms: readonly string[], test: (index: number) => boolean, earlier?: Filter) {
    this.terms = terms;
    this.#test = test;
    const narrows = earlier?.terms.every((old) => terms.some((term) => term.includes(old)));
    this.#verdicts =
      earlier && narrows ? earlier.#verdicts.map((verdict) => verdict & MISS) : new Uint8Array(count);
  }

  has(index: number): boolean {
    if (this.#verdicts[index] === UNKNOWN) this.#verdicts[index] = this.#test(index) ? MATCH : MISS;
    return this.#verdicts[index] === MATCH;
  }
}

/** The rows in an order and through a filter. Matches are found from the top, and show as they come. */
export class Query implements Job {
  readonly order: Order | undefined;
  readonly filter: Filter | undefined;
  readonly #total: number;
  readonly #matches: number[] = [];
  #scanned = 0;

  constructor(total: number, order?: Order, filter?: Filter) {
    this.#total = total;
    this.order = order;
    this.filter = filter;
  }

  /** The number of rows; while a search runs, of those found so far. */
  get count(): number {
    return this.filter ? this.#matches.length : this.#total;
  }

  get done(): boolean {
    return this.filter ? this.#scanned === this.#total : (this.order?.done ?? true);
  }

  get progress(): number {
    return this.filter ? this.#scanned / this.#total : (this.order?.progress ?? 1);
  }

  want(from: number, to: number): void {
    if (!this.filter) this.order?.want(from, to);
  }

  /** Whether the rows at these positions are known. */
  has(from: number, to: number): boolean {
    return this.filter ? to <= this.count || this.done : (this.order?.isSettled(from, to) ?? true);
  }

  /** The index of the row at a known position. */
  at(position: number): number {
    return this.filter ? this.#matches[position]! : (this.order?.at(position) ?? position);
  }

  step(): void {
    const { order, filter } = this;
    if (!filter) return order?.step();
    const end = Math.min(this.#scanned + CHUNK, this.#total);
    if (order && !order.isSettled(this.#scanned, end)) {
      order.want(this.#scanned, end);
      return order.step();
    }
    for (; this.#scanned < end; this.#scanned++) {
      const index = order?.at(this.#scanned) ?? this.#scanned;
      if (filter.has(index)) this.#matches.push(index);
    }
  }
}
