import { lazy } from '../../base/cache.js';
import type { Column } from '../../fields/column.js';
import { cellTextsOf } from '../../fields/open/opened-text.js';
import { parseIso } from '../../values/moment.js';
import type { ColumnData } from '../store/column-data.js';
import { fold, isIsoTerm, ungrouped } from './search-terms.js';
import type { RowStore } from '../store/row-store.js';
import type { Walk } from './raw-values.js';

/** Whether a term is also looked for without the separators of 48,213: in a cell's own text, and in what it opens to. */
export function skipsSeparators({ align }: Column, term: string): { inCell: boolean; inOpened: boolean } {
  const hasDigits = /\d{2}/.test(term);
  return { inCell: hasDigits && align === 'end', inOpened: hasDigits };
}

/** Prepares to find the text that holds a term in a cell, by formatting the cell and all that it opens to. */
export function matchFinder(
  column: Column,
  term: string,
  store: Pick<RowStore, 'tools' | 'place'>,
  mayHold?: Walk,
): (row: unknown, index: number) => string | undefined {
  const textsOf = lazy(() => cellTextsOf(store.tools, mayHold));
  const { field } = column;
  const { inCell, inOpened } = skipsSeparators(column, term);
  const isIso = isIsoTerm(term);
  const holdsIso = (row: unknown, index: number, value: unknown): boolean => {
    const key = field.setup(row).spec.block ? undefined : column.sortKey(row, index, store.place);
    if (!(key instanceof Date)) return false;
    return fold(typeof value === 'string' && parseIso(value) ? value : (key.toJSON() ?? '')).startsWith(term);
  };
  const isFoundAsSent = /^(?:badge|compactDate|month)$/.test(column.type.traits.rule?.name ?? '');
  return (row, index) => {
    const value = field.value(row);
    let first: string | undefined;
    for (const shown of textsOf()(field.setup(row), value, column.placeOf(row, index, store.place))) {
      const text = fold(shown);
      const skips = first === undefined ? inCell : inOpened;
      first ??= shown;
      if (text.includes(term) || (skips && ungrouped(text).includes(term))) return shown;
    }
    if (first === undefined) return undefined;
    // A badge is found by its code too, and a date by the digits that were sent.
    const holdsCode = isFoundAsSent && typeof value === 'string' && fold(value).includes(term);
    return holdsCode || (isIso && holdsIso(row, index, value)) ? first : undefined;
  };
}

/** Prepares to tell whether the cell of the row at an index holds a term. */
export function cellMatcher(
  { column, store }: ColumnData,
  term: string,
  mayHold?: Walk,
): (index: number) => boolean {
  const find = matchFinder(column, term, store, mayHold);
  return (index) => find(store.row(index), index) !== undefined;
}
