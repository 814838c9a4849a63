import type { ArrangedColumn, TableContext } from '../feature.js';
import type { ColumnState } from '../../state-types.js';

/** What can be set for a column. A width of `undefined` goes back to the field's own. */
export type Change = Partial<Omit<ArrangedColumn, 'column'>>;

/** The columns after one of them is changed, and moved to the place of `target`. */
export function withChange(
  columns: readonly ArrangedColumn[],
  name: string,
  change: Change,
  target = name,
): ArrangedColumn[] {
  const [from, to] = [name, target].map((one) => columns.findIndex(({ column }) => column.name === one));
  const changed = [...columns];
  if (from! >= 0 && to! >= 0) changed.splice(to!, 0, { ...changed.splice(from!, 1)[0]!, ...change });
  return changed;
}

/** Only what differs from the fields' own layout, so that a URL stays short and the page's later changes show. */
export function statesOf(
  columns: readonly ArrangedColumn[],
  { declared, host }: TableContext,
): ColumnState[] {
  const states = columns.flatMap((arranged, at): ColumnState[] => {
    const { column } = arranged;
    const own = declared.find((one) => one.column === column)!;
    const wasSet =
      own.isFitted &&
      host.columnStates.some(({ field, hidden }) => field === column.name && hidden !== undefined);
    const changes = (['width', 'hidden', 'pinned'] as const)
      .filter((key) => (arranged[key] ?? own[key]) !== own[key] || (key === 'hidden' && wasSet))
      .map((key) => [key, arranged[key]] as const);
    return changes.length || column !== declared[at]!.column
      ? [{ field: column.name, ...Object.fromEntries(changes) }]
      : [];
  });
  // A column that these rows lack may still come.
  const names = new Set(columns.map(({ column }) => column.name));
  return [...states, ...host.columnStates.filter(({ field }) => !names.has(field))];
}
