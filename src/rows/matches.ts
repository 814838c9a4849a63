import { lazy } from '../base/cache.js';
import { jobOf, type Job } from '../base/work.js';
import type { Column } from '../fields/column.js';
import { CHUNK } from './chunks.js';
import { ColumnSearch, FOUND, MISSED, UNDECIDED } from './column-search.js';
import type { Columns } from './columns.js';
import type { Narrow, Restriction } from './restriction.js';
import type { RowStore } from './row-store.js';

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
    this.passes = new Uint8Array(store.size).fill(FOUND);
    const narrows = earlier?.terms.every((old) =>
      terms.some((term) => term === old || (term.includes(old) && !/\d/.test(term))),
    );
    if (earlier && narrows) this.passes.set(earlier.passes.subarray(0, earlier.#scanned));
    this.job = jobOf(this.#steps(store, columns.list, restriction?.prepare(store, columns)));
  }

  /** The indexes of the rows found so far. */
  get indexes(): Uint32Array {
    return this.#indexes.subarray(0, this.count);
  }

  at(position: number): number {
    return this.#indexes[position]!;
  }

  *#steps(store: RowStore, columns: readonly Column[], narrow: Narrow | undefined): Generator<number, void> {
    // Columns that must be formatted cell by cell go last, when other columns may have found the term.
    const all = this.terms.length
      ? columns.map((column) => store.column(column)).sort((a, b) => +b.profile.byValue - +a.profile.byValue)
      : [];
    const searches = this.terms.map((term) => all.map((data) => lazy(() => new ColumnSearch(data, term))));
    for (let chunk = 0; chunk < store.chunks; chunk++) {
      const [from, progress] = [chunk * CHUNK, chunk / store.chunks];
      const states = this.passes.subarray(from, from + CHUNK);
      if (chunk) yield progress;
      for (const steps = narrow?.(chunk, states); steps && !steps.next().done;) yield progress;
      for (const ofTerm of searches) {
        replace(states, FOUND, UNDECIDED);
        for (const search of ofTerm) {
          if (!states.includes(UNDECIDED)) break;
          for (const steps = search().search(chunk, states); !steps.next().done;) yield progress;
          yield progress;
        }
        replace(states, UNDECIDED, MISSED);
      }
      this.#collect(from, states);
    }
  }

  #collect(from: number, states: Uint8Array): void {
    if (this.count + states.length > this.#indexes.length) {
      const larger = new Uint32Array(Math.min(this.#indexes.length * 2, this.passes.length));
      larger.set(this.#indexes);
      this.#indexes = larger;
    }
    for (let at = 0; at < states.length; at++) if (states[at]) this.#indexes[this.count++] = from + at;
    this.#scanned = from + states.length;
  }
}

function replace(states: Uint8Array, old: number, state: number): void {
  for (let at = 0; at < states.length; at++) if (states[at] === old) states[at] = state;
}
