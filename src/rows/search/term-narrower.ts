import { lazy } from '../../base/cache.js';
import { isObject } from '../../values/kinds.js';
import type { Narrow } from '../filter/restriction.js';
import { CHUNK } from '../store/chunks.js';
import type { ColumnData } from '../store/column-data.js';
import { ColumnSearch } from './column-search.js';
import { rowScreenOf } from './row-screen.js';
import { BLOCK } from './run-index.js';
import { screenFor } from './screen.js';

/** The most cells that are formatted between two looks at the clock. */
const CELLS_IN_STEP = 8;

/** A column that must be formatted cell by cell goes last, when another may have found the term. */
function costOf({ profile, column }: ColumnData): number {
  return +!profile.writers * 2 + +isObject(column.type.examples[0]?.value) * 2 + +!profile.verbatim;
}

/** Keeps the rows in which one of these columns holds the term. */
export function termNarrower(term: string, columns: readonly ColumnData[]): Narrow {
  const rowScreen = lazy(() => rowScreenOf(columns[0]!.store, columns));
  const prepare = lazy(() => {
    const [{ store }, rows] = [columns[0]!, rowScreen()];
    const screen = screenFor(term, rows.added, store.tools);
    const all = columns
      .toSorted((a, b) => costOf(a) - costOf(b))
      .map((data) => new ColumnSearch(data, term, screen, rows.added));
    const unscreened = all.filter(({ needsEveryRow }) => needsEveryRow);
    const mayBeInRow = (index: number): boolean => rows.walkRow(index, screen.mayHold);
    return { all, unscreened, mayBeInRow, mayBeInBlock: rows.blockTestFor(screen) };
  });
  return function* (chunk, passes) {
    if (!columns.length) return void passes.fill(0);
    if (!chunk) yield* rowScreen().added.learnWords(term);
    const { all, unscreened, mayBeInRow, mayBeInBlock } = prepare();
    let formatted = 0;
    const holds = (index: number, searches: readonly ColumnSearch[]): boolean => {
      for (const search of searches) {
        const before = search.formatted;
        const isFound = search.holds(index);
        formatted += search.formatted - before;
        if (isFound) return true;
      }
      return false;
    };
    for (let from = 0; from < passes.length; from += BLOCK) {
      const [block, start] = [passes.subarray(from, from + BLOCK), chunk * CHUNK + from];
      if (!block.includes(1)) continue;
      const walks = unscreened.length < all.length && mayBeInBlock(start / BLOCK);
      if (!walks && !unscreened.length) block.fill(0);
      else
        for (let at = 0; at < block.length; at++) {
          if (block[at] && !holds(start + at, walks && mayBeInRow(start + at) ? all : unscreened))
            block[at] = 0;
          if (formatted < CELLS_IN_STEP) continue;
          formatted = 0;
          yield;
        }
      yield;
    }
  };
}
