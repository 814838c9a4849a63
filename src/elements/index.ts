import type { ActionDetail } from '../formatters/parts/link-action.js';
import type { ColumnFilter } from '../rows/filter/restriction.js';
import type { Sort } from '../rows/row-set.js';
import { XDefinitionListFor } from './definition-list-for.js';
import { XExplorer } from './explorer/explorer.js';
import { XField } from './field.js';
import { XViewProvider } from './provider.js';
import type { TableState } from './table/state-types.js';
import { XTableFor } from './table/table-for.js';
import { XView } from './view.js';
import { warmUpWhenIdle } from './warm-up.js';

// Providers and fields come first, so that they are ready when the elements that read them upgrade.
const ELEMENTS = {
  'x-view-provider': XViewProvider,
  'x-field': XField,
  'x-view': XView,
  'x-definition-list-for': XDefinitionListFor,
  'x-table-for': XTableFor,
  'x-explorer': XExplorer,
};

for (const [tag, element] of Object.entries(ELEMENTS)) {
  if (!customElements.get(tag)) customElements.define(tag, element);
}

if (customElements.get('x-table-for') === XTableFor) warmUpWhenIdle();

export type { Source } from '../rows/remote/fetch-page.js';
export type {
  ColumnFilter,
  TableState,
  Sort,
  XDefinitionListFor,
  XExplorer,
  XField,
  XTableFor,
  XView,
  XViewProvider,
};

declare global {
  interface HTMLElementTagNameMap {
    'x-view-provider': XViewProvider;
    'x-field': XField;
    'x-view': XView;
    'x-definition-list-for': XDefinitionListFor;
    'x-table-for': XTableFor;
    'x-explorer': XExplorer;
  }

  interface HTMLElementEventMap {
    'view-action': CustomEvent<ActionDetail>;
    'view-error': CustomEvent<{ error: unknown }>;
    'view-filter': CustomEvent<{ filters: ColumnFilter[] }>;
    'view-row': CustomEvent<{ record: unknown; key: unknown }>;
    'view-select': CustomEvent<{ selection: unknown[] }>;
    'view-state': CustomEvent<{ state: TableState }>;
    'view-search': CustomEvent<{ search: string }>;
    'view-sort': CustomEvent<{ sort: Sort[] }>;
  }
}
