import { lazy } from '../../base/cache.js';
import type { Column } from '../../fields/column.js';
import { cellTextsOf } from '../../fields/open/opened-text.js';
import { parseIso } from '../../values/moment.js';
import type { ColumnData } from '../store/column-data.js';
import { fold, isIsoTerm, ungrouped } from './search-terms.js';

/** Whether a term is also looked for without the separators of 48,213: in a cell's own text, and in what it opens to. */
export function skipsSeparators({ align }: Column, term: string): { inCell: boolean; inOpened: boolean } {
  const hasDigits = /\d{2}/.test(term);
  return { inCell: hasDigits && align === 'end', inOpened: hasDigits };
}

/** Prepares to tell whether a cell holds a term, by formatting it and all that it opens to. */
export function cellMatcher({ column, store }: ColumnData, term: string): (index: number) => boolean {
  const textsOf = lazy(() => cellTextsOf(store.tools));
  const { field } = column;
  const { inCell, inOpened } = skipsSeparators(column, term);
  const isIso = isIsoTerm(term);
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
      const skips = count++ > 0 ? inOpened : inCell;
      if (text.includes(term)) return true;
      if (skips && ungrouped(text).includes(term)) return true;
    }
    return isIso && count > 0 && holdsIso(row, index, value);
  };
}
