import type { ColumnFilter } from '../../rows/restriction.js';
import type { Sort } from '../../rows/row-set.js';

/** How the reader has laid out a column. */
export interface ColumnState {
  readonly field: string;
  readonly width?: number;
  readonly hidden?: boolean;
  readonly pinned?: boolean;
}

/** What the reader has done to a table, as plain JSON. */
export interface TableState {
  readonly version: number;
  readonly sort?: readonly Sort[];
  readonly search?: string;
  readonly filters?: readonly ColumnFilter[];
  readonly columns?: readonly ColumnState[];
}
