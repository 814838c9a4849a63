import { packKeys, type Criterion } from './sort-keys.js';
import { inChunks, jobOf, type Job } from './work.js';

type Compare = (a: number, b: number) => number;
/** Positions whose rows are the right ones, but not yet in order. */
type Stretch = [from: number, to: number, depth: number];

const DIRECT_SORT_SIZE = 256;
const PIVOT_SAMPLE_SIZE = 63;

/**
 * A stable sort that settles the rows on screen first. It is a quicksort that always splits the
 * stretch being looked at, so the top of an order costs one pass and not a whole sort.
 */
export class Order implements Job {
  readonly #indexes: Uint32Array;
  readonly #job: Job;
  #open: Stretch[];
  #wanted = [0, 0] as [number, number];

  constructor(count: number, criteria: readonly Criterion[], collate: (a: string, b: string) => number) {
    this.#indexes = new Uint32Array(count);
    this.#open = [[0, count, 0]];
    this.#job = jobOf(this.#steps(count, criteria, collate));
  }

  get done(): boolean {
    return this.#job.done;
  }

  get progress(): number {
    return this.#job.progress;
  }

  step(): void {
    this.#job.step();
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

  // The keys live in this generator, and are freed when it ends.
  *#steps(
    count: number,
    criteria: readonly Criterion[],
    collate: (a: string, b: string) => number,
  ): Generator<number, void> {
    const columns = criteria.map((criterion) => packKeys(criterion, count, collate));
    const read = (index: number): void => {
      this.#indexes[index] = index;
      for (const column of columns) column.read(index);
    };
    for (const progress of inChunks(count, 1024, read)) yield progress / 5;
    const compare: Compare = (a, b) => {
      for (const column of columns) {
        const order = column.compare(a, b);
        if (order) return order;
      }
      return a - b;
    };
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
    const place = (offset: number): void => {
      const index = indexes[from + offset]!;
      if (compare(index, pivot) >= 0) return;
      indexes[from + offset] = indexes[middle]!;
      indexes[middle++] = index;
    };
    for (const chunks = inChunks(size, 4096, place); !chunks.next().done;) yield progress;
    return middle;
  }
}
