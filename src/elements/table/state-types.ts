import type { ColumnFilter } from '../../rows/filter/restriction.js';
import type { Sort } from '../../rows/row-set.js';

/** How the reader has laid out a column. The columns of a list share out their places in its order. */
export interface ColumnState {
  readonly field: string;
  readonly width?: number;
  readonly hidden?: boolean;
  readonly pinned?: boolean;
}

/** The widths that the reader or a stored state can give a column, in pixels. */
export const COLUMN_WIDTH = { min: 40, max: 2000 };

/** What was last assigned to `state`, which may be anything. */
export interface GivenState {
  readonly state: unknown;
  unread: boolean;
  /** No rows had been drawn, so they wait for it. */
  readonly holdsRows: boolean;
  /** The table's query when the state began to wait for its code. */
  before?: HostQuery;
}

const QUERY = ['sort', 'search', 'filters'] as const;
type HostQuery = Readonly<Record<(typeof QUERY)[number], unknown>>;

/** The parts of the query that were set while a state waited for its code. They are newer, so they win. */
export function setSince({ before }: GivenState, now: HostQuery): (keyof HostQuery)[] {
  return QUERY.filter((name) => before && before[name] !== now[name]);
}

/** What the reader has done to a table, as plain JSON. */
export interface TableState {
  readonly version: number;
  readonly sort?: readonly Sort[];
  readonly search?: string;
  readonly filters?: readonly ColumnFilter[];
  readonly columns?: readonly ColumnState[];
  /** An overview shows every field. */
  readonly allFields?: boolean;
}
