import type { ColumnData } from '../store/column-data.js';
import { isPrimitive } from '../store/dictionary.js';
import { quantityReader } from './cells.js';
import { areComparable } from './range.js';
import type { ColumnFilter, Limit } from './restriction.js';

/** In more rows than this, a cell that holds an object is not asked, as that would hold the page. */
const NESTED_ROW_LIMIT = 5000;

/** The limits that are of the wrong kind for a column of amounts or times. Any other column may yet get such values. */
export function unsuitedLimits(filter: ColumnFilter, data: ColumnData): ('min' | 'max')[] {
  const sides = (['min', 'max'] as const).filter((side) => filter[side] !== undefined);
  if (!sides.length) return [];
  const { isRange, typical } = data.column.type.contents;
  const { size } = data.store;
  const quantityAt = quantityReader(data);
  const suit = (limits: readonly Limit[]): boolean => {
    if (!isRange || typical.some((cell) => areComparable(limits, cell))) return true;
    for (let index = 0; index < size; index++) {
      const cell = (size <= NESTED_ROW_LIMIT || isPrimitive(data.valueAt(index))) && quantityAt(index);
      if (cell && areComparable(limits, cell)) return true;
    }
    return false;
  };
  if (suit(sides.map((side) => filter[side]!))) return [];
  return sides.length === 1 ? sides : sides.filter((side) => !suit([filter[side]!]));
}
