import type { Sort } from '../../rows/row-set.js';

/** Keeps the rows whose field meets all that is given. */
export interface ColumnFilter {
  readonly field: string;
  readonly values?: readonly unknown[];
  readonly min?: number | string;
  readonly max?: number | string;
  readonly contains?: string;
  readonly blank?: boolean;
}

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
