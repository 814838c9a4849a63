import { sameItems } from '../../../base/same-items.js';
import type { RankedColumn } from '../../../overview/ranked-columns.js';
import type { ArrangedColumn, TableContext } from '../features/feature.js';

/** The columns in the order that the reader sees, hidden ones too. */
export const pinnedFirst = (columns: readonly ArrangedColumn[]): ArrangedColumn[] =>
  columns.toSorted((a, b) => +b.pinned - +a.pinned);

/** The names of the fields in the reader's order, if the reader has changed it. */
export function readersOrder({ declared, arranged }: TableContext): string[] | undefined {
  // A value that an overview lifted out of an object stands for that object.
  const namesOf = (columns: readonly ArrangedColumn[]): string[] =>
    pinnedFirst(columns).map(({ column }) => (column as Partial<RankedColumn>).rank?.parent ?? column.name);
  const names = namesOf(arranged);
  return sameItems(names, namesOf(declared)) ? undefined : names;
}
