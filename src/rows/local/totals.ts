import { lazy } from '../../base/cache.js';
import { inChunks } from '../../base/work.js';
import type { Column } from '../../fields/column.js';
import { createTally, type Total } from '../../fields/footer/tally.js';
import type { Matches } from './matches.js';
import type { RowStore } from '../store/row-store.js';

/** Works out the footer of each column over the rows that match, which must all be known. */
export function* totalsOf(
  store: RowStore,
  columns: readonly Column[],
  matches?: Matches,
): Generator<number, (Total | undefined)[]> {
  const results: (Total | undefined)[] = [];
  for (const column of columns) {
    const keys = lazy(() => store.column(column).keys());
    const tally = createTally(column, store.place, store.tools, (_, index) => keys().keyAt(index));
    const add = (position: number): void => {
      const index = matches?.at(position) ?? position;
      tally!.add(store.row(index), index);
    };
    for (const progress of tally ? inChunks(matches?.count ?? store.size, 512, add) : [])
      yield (results.length + progress) / columns.length;
    results.push(tally?.result());
  }
  return results;
}
