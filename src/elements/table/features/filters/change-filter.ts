import { filterOptions } from '../../../../base/raw-options.js';
import type { ColumnFilter } from '../../../../rows/filter/restriction.js';
import type { ArrangedColumn, TableContext } from '../feature.js';
import type { Choice } from '../../../../rows/filter/cell-values.js';
import { isFacetable } from './facet.js';
import { readFilters } from './restriction.js';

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

/** Ticks a value in a field's check list, or clears it. */
export function toggleChoice(field: string, choice: Choice, context: TableContext): void {
  const { values = [], blank } = filterFor(field, context);
  const others = values.filter((value) => String(value) !== String(choice));
  const next = others.length < values.length ? others : [...values, choice];
  changeFilter(field, { values: next.length ? next : undefined, blank: blank || undefined }, context);
}

/** Whether the reader can filter a column. */
export function canFilter(arranged: ArrangedColumn, context: TableContext): boolean {
  return (
    context.host.filterable &&
    arranged.column.setup.column.filterable !== false &&
    isFacetable(arranged, context)
  );
}
