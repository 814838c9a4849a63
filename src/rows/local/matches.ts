import { jobOf, type Job } from '../../base/work.js';
import { CHUNK } from '../store/chunks.js';
import { termNarrower } from '../search/term-narrower.js';
import type { Columns } from '../store/columns.js';
import type { Narrow, Restriction } from '../filter/restriction.js';
import type { RowStore } from '../store/row-store.js';

/** The rows that pass a search and filters. They are found from the top, a chunk at a time. */
export class Matches {
  readonly terms: readonly string[];
  readonly job: Job;
  /** For each row that has been looked at, 1 if it passes. */
  readonly passes: Uint8Array;
  count = 0;
  #indexes = new Uint32Array(CHUNK);
  #scanned = 0;

  /** When the terms only add to those of `earlier`, the rows that it ruled out stay out. */
  constructor(
    store: RowStore,
    columns: Columns,
    terms: readonly string[],
    restriction: Restriction | undefined,
    earlier?: Matches,
  ) {
    this.terms = terms;
    this.passes = new Uint8Array(store.size).fill(1);
    const narrows = earlier?.terms.every((old) =>
      terms.some((term) => term === old || (term.includes(old) && !/\d/.test(term))),
    );
    if (earlier && narrows) this.passes.set(earlier.passes.subarray(0, earlier.#scanned));
    const all = terms.length ? columns.list.map((column) => store.column(column)) : [];
    const searches = terms.map((term) => termNarrower(term, all));
    this.job = jobOf(
      this.#steps(store, restriction ? [restriction.prepare(store, columns), ...searches] : searches),
    );
  }

  /** The indexes of the rows found so far. */
  get indexes(): Uint32Array {
    return this.#indexes.subarray(0, this.count);
  }

  at(position: number): number {
    return this.#indexes[position]!;
  }

  *#steps(store: RowStore, conditions: readonly Narrow[]): Generator<number, void> {
    for (let chunk = 0; chunk < store.chunks; chunk++) {
      const [from, progress] = [chunk * CHUNK, chunk / store.chunks];
      const states = this.passes.subarray(from, from + CHUNK);
      if (chunk) yield progress;
      for (const condition of conditions)
        for (const steps = condition(chunk, states); !steps.next().done;) yield progress;
      this.#collect(from, states);
    }
  }

  #collect(from: number, states: Uint8Array): void {
    if (this.count + states.length > this.#indexes.length) {
      const larger = new Uint32Array(Math.min(this.#indexes.length * 2, this.passes.length));
      larger.set(this.#indexes);
      this.#indexes = larger;
    }
    for (let at = states.indexOf(1); at >= 0 && at < states.length; at++)
      if (states[at]) this.#indexes[this.count++] = from + at;
    this.#scanned = from + states.length;
  }
}
