import { lazy } from '../../base/cache.js';
import { isObject } from '../../values/kinds.js';
import type { Narrow } from '../filter/restriction.js';
import { CHUNK } from '../store/chunks.js';
import type { ColumnData } from '../store/column-data.js';
import { ColumnSearch } from './column-search.js';
import { rowScreenOf } from './row-screen.js';
import { screenFor } from './screen.js';

/** The rows that are screened, and the cells that are formatted, between two looks at the clock. */
const ROWS_IN_STEP = 128;
const CELLS_IN_STEP = 8;

/** A column that must be formatted cell by cell goes last, when another may have found the term. */
function costOf({ profile, column }: ColumnData): number {
  return +!profile.writers * 2 + +isObject(column.type.examples[0]?.value) * 2 + +!profile.verbatim;
}

/** Keeps the rows in which one of these columns holds the term. */
export function termNarrower(term: string, columns: readonly ColumnData[]): Narrow {
  const prepare = lazy(() => {
    const { store } = columns[0]!;
    const rows = rowScreenOf(store, columns);
    const screen = screenFor(term, rows.added, store.tools);
    const all = columns
      .toSorted((a, b) => costOf(a) - costOf(b))
      .map((data) => new ColumnSearch(data, term, screen, rows.added));
    return {
      all,
      unscreened: all.filter(({ needsEveryRow }) => needsEveryRow),
      mayHold: rows.testFor(screen),
    };
  });
  return function* (chunk, passes) {
    if (!columns.length) return void passes.fill(0);
    const { all, unscreened, mayHold } = prepare();
    let formatted = 0;
    const holds = (index: number): boolean => {
      for (const search of unscreened.length === all.length || mayHold(index) ? all : unscreened) {
        const before = search.formatted;
        const isFound = search.holds(index);
        formatted += search.formatted - before;
        if (isFound) return true;
      }
      return false;
    };
    for (let at = 0; at < passes.length; at++) {
      if (passes[at] && !holds(chunk * CHUNK + at)) passes[at] = 0;
      if (formatted < CELLS_IN_STEP && (at + 1) % ROWS_IN_STEP) continue;
      formatted = 0;
      yield;
    }
  };
}
