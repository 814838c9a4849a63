import type { Job } from '../../base/work.js';
import type { Matches } from './matches.js';
import { querySeam } from '../query-seam.js';
import type { Order } from '../sort/order.js';
import type { RowOrder } from '../sort/sort-keys.js';

/** The sort of all the rows, which outlasts any one search. */
export interface Sorting {
  readonly by: RowOrder;
  /** Made when it is first needed. */
  order?: Order;
}

/** The rows that match, in order. With no sort they show as they are found; a sort orders only the matches. */
export class Query implements Job {
  readonly matches: Matches | undefined;
  readonly sorting: Sorting | undefined;
  readonly #total: number;
  #order: Order | undefined;
  #wanted: [number, number] = [0, 0];

  constructor(total: number, sorting?: Sorting, matches?: Matches) {
    this.#total = total;
    this.sorting = sorting;
    this.matches = matches;
    if (sorting && !matches)
      this.#order = sorting.order ??= new (querySeam.need().Order)(firstIndexes(total), sorting.by);
  }

  /** Whether all the rows that match are known, in whatever order. */
  get isCounted(): boolean {
    return this.matches?.job.done ?? true;
  }

  /** The number of rows; while a search runs, of those that can be shown so far. */
  get count(): number {
    return this.isCounted || !this.sorting ? (this.matches?.count ?? this.#total) : 0;
  }

  get done(): boolean {
    return this.isCounted && (!this.sorting || !!this.#order?.done);
  }

  get progress(): number {
    return this.isCounted ? (this.#order?.progress ?? 0) : this.matches!.job.progress;
  }

  want(from: number, to: number): void {
    this.#wanted = [from, to];
    this.#order?.want(from, to);
  }

  /** Whether the rows at these positions are known. */
  has(from: number, to: number): boolean {
    return this.sorting ? !!this.#order?.isSettled(from, to) : this.isCounted || to <= this.count;
  }

  /** The index of the row at a known position. */
  at(position: number): number {
    return (this.#order ?? this.matches)?.at(position) ?? position;
  }

  /** Finds the position of the row at an index, or -1 if it does not match. The matches must be counted. */
  *locate(index: number): Generator<number, number> {
    if (index < 0 || this.matches?.passes[index] === 0) return -1;
    if (!this.sorting) return this.matches?.indexes.indexOf(index) ?? index;
    return yield* this.#sorted().locate(index);
  }

  step(): void {
    if (this.isCounted) this.#sorted().step();
    else this.matches!.job.step();
  }

  #sorted(): Order {
    if (!this.#order) {
      const { by, order } = this.sorting!;
      const { passes, indexes } = this.matches!;
      this.#order = order?.done
        ? order.only(passes, indexes.length)
        : new (querySeam.need().Order)(indexes.slice(), by);
      this.#order.want(...this.#wanted);
    }
    return this.#order;
  }
}

function firstIndexes(count: number): Uint32Array {
  const indexes = new Uint32Array(count);
  for (let index = 0; index < count; index++) indexes[index] = index;
  return indexes;
}
