import { attempt } from '../../base/errors.js';
import { oneOf } from '../../base/spelling.js';
import type { ColumnFilter } from '../../rows/filter/restriction.js';
import type { Source } from '../../rows/remote/fetch-page.js';
import { readList } from '../attributes.js';
import type { Drawing } from '../drawing.js';
import { optionInputs, withFields, type FieldsElement } from '../fields-element.js';
import type { PagedRows, TableFeature, TableHost } from './features/feature.js';
import type { TableInput } from './table-data.js';
import { refuseFailedRefresh } from './failed-refresh.js';

type Host = TableHost & FieldsElement & { source: Source | undefined };

/** The fields that the table is filtered by. A mistake in the filters is thrown when they are applied. */
export function filteredFields({ filters }: TableHost): string[] {
  const read = (): string[] | undefined =>
    (readList(filters, 'filters') as ColumnFilter[] | undefined)?.map(({ field }) => field);
  return attempt(read) ?? [];
}

/** The pages of `src` that have been loaded, if the table follows them. */
export function readPages(
  { paging, path }: Host,
  { loader, isStale, tools }: Drawing,
  features: readonly TableFeature[],
): PagedRows | undefined {
  oneOf(paging ?? 'off', 'paging', ['auto', 'off']);
  refuseFailedRefresh(loader, tools);
  return features.find((feature) => feature.page)?.page!(loader, path, isStale, tools);
}

/** What the element's rows are made from. */
export function readInput(
  host: Host,
  drawing: Drawing,
  paged: PagedRows | undefined,
  features: readonly TableFeature[],
): TableInput {
  const { source, rowKey, path } = host;
  const { data, refreshes, engine, options, tools } = drawing;
  return {
    data: paged?.rows ?? data,
    refreshes,
    engine,
    source,
    envelope: !path && !paged,
    refine: features.find((feature) => feature.refine)?.refine,
    inputs: [rowKey, ...optionInputs(host)],
    options: () => ({ ...withFields(host, options, tools), ...(rowKey ? { rowKey } : {}) }),
    filtered: () => filteredFields(host),
  };
}
