import type { CSSResult, LitElement } from 'lit';
import type { FormatterTools } from '../../../contract/formatter.js';
import type { Place } from '../../../contract/place.js';
import type { Column } from '../../../fields/column.js';
import type { CsvRequest } from '../../../rows/csv/request.js';
import type { ColumnFilter } from '../../../rows/filter/restriction.js';
import type { Entry, RowQuery, RowSet, Sort } from '../../../rows/row-set.js';
import type { Refine } from '../../../rows/store/columns.js';
import type { Extent } from '../../../shapes/extent.js';
import type { Loader } from '../../loader.js';
import type { ColumnState, GivenState, TableState } from '../state-types.js';
import type { RowKeys } from '../../../rows/identity/row-keys.js';
import type { TableOptions } from '../../../fields/types.js';

/** The properties of `<x-table-for>` that features read and set. They hold whatever the app assigned. */
export interface TableHost extends LitElement {
  sort: readonly Sort[] | string;
  search: string;
  sortable: boolean;
  selectable: boolean | string;
  selection: readonly unknown[];
  filterable: boolean;
  filters: readonly ColumnFilter[] | string;
  summaries: boolean;
  adjustable: boolean;
  navigable: boolean;
  paging: 'auto' | 'off' | undefined;
  path: string | undefined;
  rowKey: TableOptions['rowKey'];
  /** `overview` is on, by the attribute or by an option. */
  readonly isOverview: boolean;
  /** The reader or `state` has asked an overview for every field. */
  showsAllFields: boolean;
  readonly state: TableState;
  readonly givenState: GivenState | undefined;
  /** How the reader or `state` has laid out the columns. */
  columnStates: readonly ColumnState[];
}

/** A column, with how it is laid out. */
export interface ArrangedColumn {
  readonly column: Column;
  readonly hidden: boolean;
  readonly pinned: boolean;
  /** In pixels. Without one, the column fits its content. */
  readonly width: number | undefined;
  /** Whether it is hidden depends on the room, so the reader's word on that is always kept. */
  readonly isFitted?: boolean;
}

/** Where an element stands in the table. */
export interface CellAddress {
  readonly cell: HTMLTableCellElement;
  /** The row's position in the current sort and search. It is -1 for the headings, and `rows.count` for the footer. */
  readonly position: number;
  /** The index in `TableContext.columns`, or -1 for the gutter. */
  readonly column: number;
  /** Missing outside the body, and for a row that is still to come. */
  readonly entry: Entry | undefined;
}

/** What a feature can ask of its table. Members are current whenever they are read, so keep the context and not them. */
export interface TableContext {
  readonly host: TableHost;
  /** In `beforeRead`, `beforeQuery` and `restrict`, these are the rows of the last drawing, and there are none at first. */
  readonly rows: RowSet;
  readonly tools: FormatterTools;
  /** How many rows there are beyond `rows.count`, or `Infinity` if there may be any number. */
  readonly missing: number;
  /** The place to give `column.show`. */
  readonly place: Place;
  readonly features: readonly TableFeature[];
  /** Every column as it is laid out before the reader has a say. */
  readonly declared: readonly ArrangedColumn[];
  /** Every column as arranged, hidden ones too. */
  readonly arranged: readonly ArrangedColumn[];
  /** The columns that show, the pinned ones first. A wide table draws only some of them at a time. */
  readonly columns: readonly ArrangedColumn[];
  /** The box that holds the `<table>`. */
  readonly scroller: HTMLElement | null;
  readonly keys: RowKeys;
  /** What a record of the rows is known by in events and in `selection`: its ID, or else itself. */
  keyOf(record: unknown): unknown;
  /** The cell of this table that holds a node. */
  locate(node: EventTarget | null): CellAddress | undefined;
  /** The cell at an address, if it is drawn. */
  cellAt(position: number, column: number): HTMLTableCellElement | undefined;
  /** Scrolls no more than it must to show a row, a column or both, and resolves when they are drawn. */
  bringIntoView(position: number | undefined, column?: number): Promise<void>;
  /** Measures the rows afresh, as they may have become shorter or taller. */
  remeasureRows(): void;
  /** Fires an event from the element, and tells the features of it. Tells whether it was not cancelled. */
  emit(name: string, detail: object): boolean;
  /** Has a screen reader say something. */
  announce(text: string): void;
}

/** The parts and attributes that a feature gives a row. An `undefined` attribute is removed. */
export interface RowState {
  readonly parts?: string | undefined;
  readonly attributes?: Readonly<Record<string, string | undefined>>;
}

/** Keeps a table's columns within its width. */
export interface Fitter {
  /** Classes for the scroller. */
  readonly classes: string;
  /** Sizes the columns that were drawn. Tells whether others must be drawn first. */
  fit(table: HTMLTableElement): boolean;
}

/** An error to show, and how to try again. */
export type Failure = readonly [error: unknown, retry?: () => void];

/** The pages of `src` that have been loaded, in place of its first reply. */
export interface PagedRows {
  /** The keys that lead to the rows of a page. */
  readonly path: readonly string[];
  readonly rows: readonly unknown[];
  /** What stood around the rows of the latest page. */
  readonly around: object | undefined;
  readonly extent: Extent;
  /** What went wrong with a page. `except` is the table's option, which can leave its errors out. */
  failure(except: unknown): Failure;
  /** The export. `latest` gives the rows once they are drawn. */
  csv(latest: () => Promise<RowSet>, request: CsvRequest): ReturnType<RowSet['csv']>;
}

/**
 * Something that a table does only when it is asked to. Every hook is optional, and they are called
 * in this order on each drawing. To be drawn again, call `host.requestUpdate()`.
 */
export interface TableFeature {
  readonly styles?: CSSResult;
  /** May set the host's properties, such as `sort`, which this drawing then uses. */
  beforeRead?(tools: FormatterTools): void;
  /** The same, for a feature that must first know the columns of the rows that are about to be drawn. */
  beforeQuery?(rows: RowSet, tools: FormatterTools): void;
  /** Adds further pages to `src`. With `isStale`, another `src` is on its way. */
  page?(
    loader: Loader,
    path: string | undefined,
    isStale: boolean,
    tools: FormatterTools,
  ): PagedRows | undefined;
  /** Replaces the rows' columns. It must stay the same function. */
  readonly refine?: Refine;
  /** Adds to the query. When a member is not the same object as last time, the view starts from the top. */
  restrict?(tools: FormatterTools): Omit<RowQuery, 'sort' | 'search'> | undefined;
  /** Hides columns as their fields could, before `arrange`. */
  choose?(columns: readonly ArrangedColumn[]): readonly ArrangedColumn[];
  /** Reorders, hides, sizes or pins columns. Pinned ones are moved to the front afterwards. */
  arrange?(columns: readonly ArrangedColumn[]): readonly ArrangedColumn[];
  /** The content of a leading cell that stays in view, in the head and in each row. Bind its state with `live`. */
  gutterHeading?(): unknown;
  gutterCell?(entry: Entry, position: number): unknown;
  /** Something that sizes the columns to the view, in place of the table's own measuring. */
  fitter?(): Fitter | undefined;
  /** The content of a last cell in each row, if there is to be one. */
  trailer?(): ((entry: Entry, position: number) => unknown) | undefined;
  /** Content in a heading cell, which is positioned: after its label, and on a line below. */
  besideHeading?(column: ArrangedColumn): unknown;
  underHeading?(column: ArrangedColumn): unknown;
  /** Content in the toolbar, before the export button. The bar shows if any feature gives some. */
  toolbar?(): unknown;
  /** The label of the button that opens the list of columns, and a control to go in that list. */
  columnChoice?(): { label: string; control: unknown } | undefined;
  /** Something to show for this data in place of the table and its controls. */
  insteadOfTable?(data: unknown): unknown;
  /** Wraps the table. */
  aroundTable?(table: unknown): unknown;
  /** Content between the toolbar and the table. */
  aboveTable?(): unknown;
  belowTable?(): unknown;
  /** Set on the row's element, so a change formats no cell again. */
  rowState?(entry: Entry, position: number): RowState | undefined;
  /** The rows are in the page, spaced and sized. */
  afterLayout?(): void;

  /** A `keydown`, `click`, `pointerdown`, `focusin` or `copy` in the scroller. `preventDefault` keeps the table from acting on it. */
  onGridEvent?(event: Event): void;
  /** The reader pressed a row, and `view-row` was not cancelled. */
  onRow?(entry: Entry, position: number): void;
  /** The table or a feature has fired an event, such as `view-sort`. */
  onEmit?(name: string): void;
  /** What the element's properties of these names give. */
  selectedRows?(): unknown[];
  state?(inForce: TableState): TableState;
  /** The feature was switched off. To hear of the element leaving the page, add a controller to the host. */
  dispose?(): void;
}

/** When a feature is wanted, and where its code is. */
export interface FeatureEntry {
  isOn(host: TableHost): boolean;
  /** Whether the rows would be wrong without it, so that they wait for its code. */
  holdsRows?(host: TableHost): boolean;
  load(): Promise<{ createFeature(context: TableContext): TableFeature }>;
}
