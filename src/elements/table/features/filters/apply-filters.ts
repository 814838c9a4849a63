import { memo } from '../../../../base/cache.js';
import { restrictionOf } from '../../../../rows/filter/conditions.js';
import type { ColumnFilter } from '../../../../rows/filter/restriction.js';
import type { TableContext, TableFeature } from '../feature.js';
import { readFilters } from './read-filters.js';

/** Applies the `filters` property, whether or not the reader can change it. */
export function createFeature({ host }: TableContext): TableFeature {
  // The same filters in a new array must not start the work again.
  const restrictionFor = memo((json: string) => restrictionOf(JSON.parse(json) as ColumnFilter[]), 1);
  const replacer = (_: string, value: unknown): unknown =>
    typeof value === 'bigint' ? String(value) : value;
  return {
    restrict() {
      const filters = readFilters(host.filters);
      return filters.length ? { restriction: restrictionFor(JSON.stringify(filters, replacer)) } : undefined;
    },
  };
}
