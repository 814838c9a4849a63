import { filterOptions } from '../../../../base/raw-options.js';
import { choiceKey, type Choice } from '../../../../fields/type/cell-values.js';
import type { ColumnFilter } from '../../../../rows/filter/restriction.js';
import type { ArrangedColumn, TableContext } from '../feature.js';
import { readFilters } from './read-filters.js';

/** The filter that the reader works on for a field: the first that names it. */
export function filterFor(field: string, { host }: TableContext): ColumnFilter {
  return readFilters(host.filters).find((filter) => filter.field === field) ?? { field };
}

export const isActive = (filter: ColumnFilter): boolean => Object.keys(filter).length > 1;

export function setFilters(filters: ColumnFilter[], context: TableContext): void {
  context.host.filters = filters;
  context.emit('view-filter', { filters });
}

/** Changes some of a field's filter as the reader asks. `undefined` removes a condition, and the last takes the filter with it. */
export function changeFilter(
  field: string,
  changes: Omit<ColumnFilter, 'field'>,
  context: TableContext,
): void {
  const filters = readFilters(context.host.filters);
  const at = filters.findIndex((filter) => filter.field === field);
  const changed = filterOptions({ field, ...filters[at], ...changes }) as unknown as ColumnFilter;
  filters.splice(at < 0 ? filters.length : at, 1, ...(isActive(changed) ? [changed] : []));
  setFilters(filters, context);
}

/** Whether a filter lists any of the values that show as one label. */
export function isTicked({ values = [] }: ColumnFilter, choices: readonly Choice[]): boolean {
  return choices.some((choice) => values.some((value) => choiceKey(value) === String(choice)));
}

/** Ticks the values of one label in a field's check list, or clears them. */
export function toggleChoices(field: string, choices: readonly Choice[], context: TableContext): void {
  const { values = [], blank } = filterFor(field, context);
  const others = values.filter((value) => !isTicked({ field, values: [value] }, choices));
  const next = others.length < values.length ? others : [...values, ...choices];
  changeFilter(field, { values: next.length ? next : undefined, blank: blank || undefined }, context);
}

/** Whether a column has anything to filter by or to sum up. */
export function isFacetable({ column }: ArrangedColumn): boolean {
  return !!column.label && !column.type.concealed;
}

/** Whether the reader can filter a column. */
export function canFilter(arranged: ArrangedColumn, { host }: TableContext): boolean {
  return host.filterable && arranged.column.setup.column.filterable !== false && isFacetable(arranged);
}
