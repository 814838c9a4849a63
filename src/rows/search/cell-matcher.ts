import { lazy } from '../../base/cache.js';
import { cellTextsOf } from '../../fields/open/opened-text.js';
import { parseIso } from '../../values/moment.js';
import type { ColumnData } from '../store/column-data.js';
import { fold, isIsoTerm, ungrouped } from './search-terms.js';

/** Prepares to tell whether a cell holds a term, by formatting it and all that it opens to. */
export function cellMatcher({ column, store }: ColumnData, term: string): (index: number) => boolean {
  const textsOf = lazy(() => cellTextsOf(store.tools));
  const { field, align } = column;
  const [hasDigits, isIso] = [/\d{2}/.test(term), isIsoTerm(term)];
  const holdsIso = (row: unknown, index: number, value: unknown): boolean => {
    const key = field.setup(row).spec.block ? undefined : column.sortKey(row, index, store.place);
    if (!(key instanceof Date)) return false;
    return fold(typeof value === 'string' && parseIso(value) ? value : (key.toJSON() ?? '')).startsWith(term);
  };
  return (index) => {
    const row = store.row(index);
    const value = field.value(row);
    let count = 0;
    for (const shown of textsOf()(field.setup(row), value, column.placeOf(row, index, store.place))) {
      const text = fold(shown);
      const mayBeNumber = count++ > 0 || align === 'end';
      if (text.includes(term)) return true;
      if (hasDigits && mayBeNumber && ungrouped(text).includes(term)) return true;
    }
    return isIso && count > 0 && holdsIso(row, index, value);
  };
}
