import { filterOptions } from '../../base/raw-options.js';
import { INHERITED_OPTIONS } from '../../contract/call-options.js';
import { engineOf } from '../../dispatch/engine-of.js';
import { sameOptions } from '../../values/same-options.js';
import type { RowSet, Sort } from '../row-set.js';
import { rowOrder } from '../sort/sort-keys.js';
import type { Sorting } from './query.js';

/** A sort, with everything that its order depends on. */
export interface KnownSorting extends Sorting {
  readonly dependencies: readonly unknown[];
}

/** How to sort the rows. It is the `known` sorting, with the work done on it, if that gives the same order. */
export function sortingOf(
  sort: readonly Sort[],
  { store, columns, found }: RowSet,
  known: KnownSorting | undefined,
): KnownSorting | undefined {
  if (!sort.length) return undefined;
  const { tools } = store;
  const engine = engineOf(tools);
  const sorted = sort.map((entry) => [columns.named(entry.field), entry] as const);
  const dependencies = [
    [sort, store.size, found?.path, engine, engine.version],
    filterOptions(tools.allOptions, (key) => INHERITED_OPTIONS.includes(key)),
    sorted.map(([{ setup }]) => filterOptions(setup.spec, (key) => !['block', 'footer', 'to'].includes(key))),
  ];
  return sameOptions(dependencies, known?.dependencies)
    ? known
    : { dependencies, by: rowOrder(sorted, store) };
}
