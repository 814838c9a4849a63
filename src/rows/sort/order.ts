import { inChunks, jobOf, type Job } from '../../base/work.js';
import type { Compare, RowOrder } from './sort-keys.js';

/** Positions whose rows are the right ones, but not yet in order. */
type Stretch = [from: number, to: number, depth: number];

const DIRECT_SORT_SIZE = 256;
const PIVOT_SAMPLE_SIZE = 63;
/** Rows that are compared with a pivot between two looks at the clock. */
const SPLIT_STEP = 2048;

/**
 * A stable sort that settles the rows on screen first. It is a quicksort that always splits the
 * stretch being looked at, so the top of an order costs one pass and not a whole sort.
 */
export class Order implements Job {
  readonly #indexes: Uint32Array;
  readonly #order: RowOrder;
  readonly #job: Job;
  #open: Stretch[];
  #wanted = [0, 0] as [number, number];

  /** Sorts `indexes` in place. */
  constructor(indexes: Uint32Array, order: RowOrder, isSorted = false) {
    this.#indexes = indexes;
    this.#order = order;
    this.#open = isSorted ? [] : [[0, indexes.length, 0]];
    this.#job = jobOf(this.#steps());
  }

  get done(): boolean {
    return !this.#open.length;
  }

  get progress(): number {
    return this.#job.progress;
  }

  step(): void {
    if (!this.done) this.#job.step();
  }

  /** Asks for these positions to be settled next. */
  want(from: number, to: number): void {
    this.#wanted = [from, to];
  }

  isSettled(from: number, to: number): boolean {
    return !this.#overlapping(from, to);
  }

  /** The index of the row at a settled position. */
  at(position: number): number {
    return this.#indexes[position]!;
  }

  #overlapping(from: number, to: number): Stretch | undefined {
    return this.#open.find(([start, end]) => start < to && end > from);
  }

  /** The `count` rows of a finished sort that pass, in the same order. */
  only(passes: Uint8Array, count: number): Order {
    const kept = new Uint32Array(count);
    for (let at = 0, position = 0, all = this.#indexes; position < count; at++)
      if (passes[all[at]!]) kept[position++] = all[at]!;
    return new Order(kept, this.#order, true);
  }

  /** Finds the position of one of its rows in a single pass, without waiting for the sort to end. */
  *locate(index: number): Generator<number, number> {
    if (this.done) return this.#indexes.indexOf(index);
    // The sort may move rows while this runs.
    const indexes = this.#indexes.slice();
    const { read, compare } = this.#order;
    let before = 0;
    read(index);
    yield* inChunks(indexes.length, 2048, (at) => {
      read(indexes[at]!);
      if (compare(indexes[at]!, index) < 0) before++;
    });
    return before;
  }

  *#steps(): Generator<number, void> {
    const count = this.#indexes.length;
    const { readEach, compare } = this.#order;
    for (const progress of readEach(this.#indexes)) yield progress / 5;
    for (let settled = 0; this.#open.length;) {
      const stretch = this.#overlapping(...this.#wanted) ?? this.#open[0]!;
      const [from, to, depth] = stretch;
      const progress = 0.2 + (0.8 * settled) / (count || 1);
      const halves: Stretch[] = [];
      // Only a comparator that contradicts itself gets this deep.
      if (to - from <= DIRECT_SORT_SIZE || depth > 64) {
        this.#indexes.subarray(from, to).sort(compare);
        settled += to - from;
      } else {
        const middle = yield* this.#split(from, to, compare, progress);
        halves.push([from, middle, depth + 1], [middle, to, depth + 1]);
      }
      this.#open.splice(this.#open.indexOf(stretch), 1, ...halves);
      if (this.#open.length) yield progress;
    }
  }

  /** Moves the rows that go before a pivot to the front, and returns where the others begin. */
  *#split(from: number, to: number, compare: Compare, progress: number): Generator<number, number> {
    const indexes = this.#indexes;
    const size = to - from;
    const probes = Array.from(
      { length: PIVOT_SAMPLE_SIZE },
      (_, i) => indexes[from + Math.floor(((i * 0.618034) % 1) * size)]!,
    ).sort(compare);
    // Aim just past what is wanted, so that little is left around it. Otherwise, aim for the middle.
    const [start, end] = this.#wanted.map((position) => (position - from) / size) as [number, number];
    const aim = end <= 0 || start >= 1 ? 0.5 : end < 0.4 ? end + 0.04 : start > 0.6 ? start - 0.04 : 0.5;
    const pivot = probes[Math.round(aim * (PIVOT_SAMPLE_SIZE - 1))]!;
    let middle = from;
    for (let start = from; start < to; start += SPLIT_STEP) {
      if (start > from) yield progress;
      middle = partition(indexes, start, Math.min(start + SPLIT_STEP, to), middle, pivot, compare);
    }
    return middle;
  }
}

/** Moves the rows of a stretch that go before `pivot` to `middle` and on, and returns where they end. */
function partition(
  indexes: Uint32Array,
  from: number,
  to: number,
  middle: number,
  pivot: number,
  compare: Compare,
): number {
  for (let at = from; at < to; at++) {
    const index = indexes[at]!;
    if (compare(index, pivot) >= 0) continue;
    indexes[at] = indexes[middle]!;
    indexes[middle++] = index;
  }
  return middle;
}
