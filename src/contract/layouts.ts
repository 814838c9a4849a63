export interface LayoutColumn {
  readonly name: string;
  readonly label: string;
  readonly align: 'start' | 'end';
}

export interface LayoutCell {
  readonly column: LayoutColumn;
  readonly value: unknown;
  readonly text: string;
  readonly content: unknown;
}

/** Replaces a table's markup. `more` is the marker for what a limit left out, if anything. */
export type TableLayout = (table: {
  columns: readonly LayoutColumn[];
  rows: readonly { record: unknown; index: number; cells: readonly LayoutCell[] }[];
  footer: readonly LayoutCell[] | undefined;
  caption: string | undefined;
  empty: string | undefined;
  more: unknown;
}) => unknown;

/** Replaces a definition list's markup. */
export type ListLayout = (list: {
  record: unknown;
  columns: readonly LayoutColumn[];
  cells: readonly LayoutCell[];
  more: unknown;
}) => unknown;
