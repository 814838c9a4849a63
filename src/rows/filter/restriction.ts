import type { Columns } from '../store/columns.js';
import type { RowStore } from '../store/row-store.js';

/** One end of a range: a number in the data's own unit, or an ISO 8601 date or time. */
export type Limit = number | string;

/** Keeps the rows whose field meets all that is given. Beside `values`, `blank: true` keeps the blank ones too. */
export interface ColumnFilter {
  readonly field: string;
  readonly values?: readonly unknown[];
  readonly min?: number | string;
  readonly max?: number | string;
  readonly contains?: string;
  readonly blank?: boolean;
}

/** Sets to 0 the state of each row of a chunk that does not pass. It pauses if that takes long. */
export type Narrow = (chunk: number, states: Uint8Array) => Generator<void, void>;

/** Filters, with the code that applies them. That code loads only for a table that has filters. */
export interface Restriction {
  /** What a server is sent. */
  readonly filters: readonly ColumnFilter[];
  /** Prepares to apply them to rows in memory. */
  prepare(store: RowStore, columns: Columns): Narrow;
}
