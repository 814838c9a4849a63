import { lazy } from '../../base/cache.js';
import { isObject } from '../../values/kinds.js';
import type { Narrow } from '../filter/restriction.js';
import { CHUNK } from '../store/chunks.js';
import type { ColumnData } from '../store/column-data.js';
import { ColumnSearch } from './column-search.js';
import { rowScreenOf, type RowScreen } from './row-screen.js';
import { BLOCK } from './run-index.js';
import { screenFor, type Screen } from './screen.js';

/** The most cells that are formatted between two looks at the clock. */
const CELLS_IN_STEP = 8;

/** A column that must be formatted cell by cell goes last, when another may have found the term. */
function costOf({ profile, column }: ColumnData): number {
  return +!profile.writers * 2 + +isObject(column.type.examples[0]?.value) * 2 + +!profile.verbatim;
}

/** Looks for one term in some columns, a block of rows at a time. */
class TermSearch {
  readonly #rows: RowScreen;
  readonly #screen: Screen;
  readonly #mayBeInBlock: (block: number) => boolean;
  readonly #all: readonly ColumnSearch[];
  /** Those that must look at a row even if the screen rules it out. */
  readonly #unscreened: readonly ColumnSearch[];
  /** How many cells have been formatted in this step. */
  #formatted = 0;

  constructor(term: string, columns: readonly ColumnData[], rows: RowScreen) {
    this.#rows = rows;
    this.#screen = screenFor(term, rows.added, columns[0]!.store.tools);
    this.#mayBeInBlock = rows.blockTestFor(this.#screen);
    this.#all = columns
      .toSorted((a, b) => costOf(a) - costOf(b))
      .map((data) => new ColumnSearch(data, term, this.#screen, rows.added, () => this.#formatted++));
    this.#unscreened = this.#all.filter(({ needsEveryRow }) => needsEveryRow);
  }

  /** Clears `passes` for the rows of a block that lack the term. `start` is the index of its first row. */
  *narrow(passes: Uint8Array, start: number): Generator<void> {
    const walks = this.#unscreened.length < this.#all.length && this.#mayBeInBlock(start / BLOCK);
    if (!walks && !this.#unscreened.length) return void passes.fill(0);
    for (let at = 0; at < passes.length; at++) {
      if (passes[at] && !this.#isInRow(start + at, walks)) passes[at] = 0;
      if (this.#formatted < CELLS_IN_STEP) continue;
      this.#formatted = 0;
      yield;
    }
  }

  #isInRow(index: number, walks: boolean): boolean {
    const mayBeInAny = walks && this.#rows.walkRow(index, this.#screen.mayHold);
    for (const search of mayBeInAny ? this.#all : this.#unscreened) if (search.holds(index)) return true;
    return false;
  }
}

/** Keeps the rows in which one of these columns holds the term. */
export function termNarrower(term: string, columns: readonly ColumnData[]): Narrow {
  const rowScreen = lazy(() => rowScreenOf(columns[0]!.store, columns));
  const search = lazy(() => new TermSearch(term, columns, rowScreen()));
  return function* (chunk, passes) {
    if (!columns.length) return void passes.fill(0);
    if (!chunk) yield* rowScreen().added.learnWords(term);
    for (let from = 0; from < passes.length; from += BLOCK) {
      const block = passes.subarray(from, from + BLOCK);
      if (!block.includes(1)) continue;
      yield* search().narrow(block, chunk * CHUNK + from);
      yield;
    }
  };
}
