import { nothing, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import { assertOption, attempt } from '../../base/errors.js';
import { PENDING } from '../../base/promises.js';
import type { TableOptions } from '../../fields/types.js';
import { checkCsvOptions, type CsvOptions } from '../../rows/csv/request.js';
import type { Source } from '../../rows/remote/fetch-page.js';
import type { ColumnFilter } from '../../rows/filter/restriction.js';
import { querySeam } from '../../rows/query-seam.js';
import type { Entry, RowSet, Sort } from '../../rows/row-set.js';
import { isObject } from '../../values/kinds.js';
import { readList } from '../attributes.js';
import type { Drawing } from '../drawing.js';
import { emit } from '../emit.js';
import { FieldsElement, optionInputs } from '../fields-element.js';
import { fill, fillAfterPaint } from '../late-code.js';
import { Exporter } from './exporter.js';
import type { PagedRows } from './features/feature.js';
import { FeatureLoader } from './features/feature-loader.js';
import { drawFrame } from './frame.js';
import { readersOrder } from './grid/column-order.js';
import { Grid } from './grid/grid.js';
import { readSort } from './grid/headings.js';
import { Sheets, type Styles } from './sheets.js';
import { setSince, type ColumnState, type GivenState, type TableState } from './state-types.js';
import { tableStyles } from './styles.js';
import { TableData } from './table-data.js';
import { readInput, readPages } from './table-input.js';
import { TableQuery } from './table-query.js';
import { ReplyExtent } from './table-extent.js';

/**
 * Shows rows as a table that can sort, search and export them. Long data is windowed by itself.
 *
 * @tag x-table-for
 * @csspart toolbar - The bar above the table.
 * @csspart search - The search box.
 * @csspart status - The number of rows.
 * @csspart progress - The progress of long work.
 * @csspart scroller - The box that the table scrolls in.
 * @csspart sort - The button in a heading.
 * @csspart row - A row of the body.
 * @csspart cell - A cell of the body.
 * @csspart gutter - The cell before the first column, which holds a row's check box.
 * @csspart selected - A row that is selected.
 * @csspart selection - The number of selected rows, with the button that clears them.
 * @csspart filter - The button that opens a column's filter.
 * @csspart active - The same, while that filter is set.
 * @csspart chip - A filter that is set, which the reader can remove.
 * @csspart summary - The summary under a heading.
 * @csspart dialog - The whole value of a shortened cell.
 * @csspart popover - The panel of a filter, or of the columns.
 * @csspart columns - The button that opens the list of columns.
 * @csspart resize - The handle that resizes a column.
 * @csspart fields - In an overview, the button that tells how many fields show.
 * @csspart open - The button that opens a row's record.
 * @csspart current - The row whose record is open.
 * @csspart match - The note that tells where a search matched.
 * @csspart panel - The panel with a row's record.
 * @cssprop --view-panel-width - The width of that panel beside the table.
 * @cssprop --view-height - The height of a windowed table, when the element has none of its own.
 * @cssprop --view-max-column-width - The width at which cells wrap, or are shortened.
 * @cssprop --view-header-background - The header and footer.
 * @fires {CustomEvent<{ sort: Sort[] }>} view-sort - The user changed the sort.
 * @fires {CustomEvent<{ search: string }>} view-search - The user changed the search.
 * @fires {CustomEvent<{ record: unknown, key: unknown }>} view-row - The user pressed a row, outside its links and controls. Cancel it to keep an overview's panel shut.
 * @fires {CustomEvent<{ selection: unknown[] }>} view-select - The user changed the selection.
 * @fires {CustomEvent<{ filters: ColumnFilter[] }>} view-filter - The user changed the filters.
 * @fires {CustomEvent<{ state: TableState }>} view-state - The user changed the sort, search, filters or columns.
 */
export class XTableFor extends FieldsElement {
  static override properties: PropertyDeclarations = {
    rows: { attribute: false },
    source: { attribute: false },
    caption: {},
    empty: {},
    rowKey: { attribute: 'row-key' },
    sort: {},
    search: {},
    sortable: { type: Boolean },
    searchable: { type: Boolean },
    exportable: { type: Boolean },
    exportValues: { attribute: 'export-values' },
    windowing: {},
    paging: {},
    selectable: { converter: (value: string | null) => value === '' || (value ?? false) },
    selection: { attribute: false },
    filterable: { type: Boolean },
    filters: {},
    summaries: { type: Boolean },
    adjustable: { type: Boolean },
    state: { noAccessor: true },
    navigable: { type: Boolean },
    overview: { type: Boolean },
    styles: { attribute: false },
    rowPart: { attribute: false },
  };
  static override styles: CSSResultGroup = [FieldsElement.styles, tableStyles];
  /** @internal Whether any table has drawn its rows, which leaves nothing to warm up. */
  static hasDrawn = false;

  /** Fetches pages of rows that stay on a server, in place of `rows`. */
  declare source: Source | undefined;
  /** The table's title, and the name of its exported file. */
  declare caption: string | undefined;
  /** The message for no rows. */
  declare empty: string | undefined;
  /** What a row is known by when the rows change: a field, or a function. By default, an ID that is unique. */
  declare rowKey: TableOptions['rowKey'];
  /** The columns to sort by. As an attribute: `city, -price`. */
  declare sort: readonly Sort[] | string;
  /** The words that rows must show. */
  declare search: string;
  /** Lets the user sort by pressing headings; with Shift, by several. */
  declare sortable: boolean;
  /** Shows a search box. */
  declare searchable: boolean;
  /** Shows a button that downloads CSV. */
  declare exportable: boolean;
  /** Which values the export button writes. */
  declare exportValues: 'raw' | 'formatted' | undefined;
  /** `off` draws every row, for printing and for finding in the page. */
  declare windowing: 'auto' | 'off' | undefined;
  /** `auto` loads further pages of `src` as the reader scrolls, by the next link in each reply. */
  declare paging: 'auto' | 'off' | undefined;
  /** Gives rows check boxes. With `single`, one row at most is selected. */
  declare selectable: boolean | 'single' | 'many';
  /** The keys of the selected rows. */
  declare selection: readonly unknown[];
  /** Gives each column a filter that suits its values. */
  declare filterable: boolean;
  /** The filters that rows must pass, as an array or as JSON. */
  declare filters: readonly ColumnFilter[] | string;
  /** Shows under each heading how the column's values are spread. */
  declare summaries: boolean;
  /** Lets the user resize, hide, move and pin columns. */
  declare adjustable: boolean;
  /** Makes the table one tab stop, in which the arrow keys move between cells. */
  declare navigable: boolean;
  /** Shows the fields that matter and that fit, and opens a row's whole record in a panel. */
  declare overview: boolean;
  /** Style sheets for what blocks draw in cells. */
  declare styles: Styles | readonly Styles[] | undefined;
  /** Gives a row more part names, to style it by its values. */
  declare rowPart:
    { name(record: unknown): string | readonly string[] | false | null | undefined }['name'] | undefined;
  /** @internal */
  givenState: GivenState | undefined;
  /** @internal */
  columnStates: readonly ColumnState[] = [];
  /** @internal */
  showsAllFields = false;

  readonly #grid: Grid = new Grid(this, (name, detail) => this.#emit(name, detail));
  readonly #features = new FeatureLoader(this.#grid);
  readonly #sheets = new Sheets();
  readonly #exporter = new Exporter(this);
  readonly #data = new TableData(this);
  readonly #extent = new ReplyExtent();
  readonly #query = new TableQuery(this.#grid);
  #rows: unknown;
  #paged: PagedRows | undefined;
  #drawn = false;
  /** The options, or the viewer's defaults, ask for an overview. */
  #hasOverviewOption = false;
  /** What the page itself had set at the first drawing, which an empty `state` goes back to. */
  #opening: object | undefined;

  static {
    // Measuring rows and then drawing them again is how windowing works, so Lit need not warn of it.
    this.disableWarning?.('change-in-update');
  }

  constructor() {
    super();
    this.sort = [];
    this.search = '';
    // Vue turns a bare attribute into `true` only for a property that already holds a boolean.
    this.sortable = this.searchable = this.exportable = this.overview = false;
    this.selectable = this.filterable = this.summaries = this.adjustable = this.navigable = false;
    this.selection = [];
    this.filters = [];
  }

  /** The rows in any iterable, a whole reply, or a promise of either. Assign a new one, or call `refresh()`, to show a change. */
  get rows(): Iterable<unknown> | Promise<Iterable<unknown>> | null | undefined {
    return this.#rows as Iterable<unknown> | undefined;
  }

  // The type that is read stays narrower, since programs iterate over the rows that they gave.
  set rows(rows: Iterable<unknown> | object | null | undefined) {
    this.#rows = rows;
  }

  /** @internal */
  get isOverview(): boolean {
    return this.overview || this.#hasOverviewOption;
  }

  /** The records of `selection`. */
  get selectedRows(): unknown[] {
    return this.#features.active.flatMap((feature) => feature.selectedRows?.() ?? []);
  }

  /** The sort, search, filters and columns as plain JSON, to keep in a URL or in storage. */
  get state(): TableState {
    const { sort, search, filters, givenState } = this;
    const state: TableState = {
      version: 1,
      sort: attempt(() => readSort(sort)) ?? [],
      search: String(search ?? ''),
      filters: (attempt(() => readList(filters, 'filters')) ?? []) as ColumnFilter[],
      columns: this.columnStates,
      ...(this.showsAllFields && { allFields: true }),
    };
    if (givenState?.unread && isObject(givenState.state))
      return setSince(givenState, this).reduce(
        (given, name) => ({ ...given, [name]: state[name] }),
        givenState.state as unknown as TableState,
      );
    return this.#features.active.find((feature) => feature.state)?.state!(state) ?? state;
  }

  set state(state: TableState | string | null | undefined) {
    const text = typeof state === 'string' ? state : attempt(() => JSON.stringify(state));
    // Apps hand back the state that they were just told of.
    if (this.#opening && !this.givenState?.unread && text === attempt(() => JSON.stringify(this.state)))
      return;
    this.givenState = (state ?? '') === '' ? undefined : { state, unread: true, holdsRows: !this.#opening };
    if (!this.givenState) Object.assign(this, this.#opening);
    this.requestUpdate();
  }

  /** Brings the record with this key into view. Tells whether it is among the rows that match and have come. */
  async scrollToRow(key: unknown): Promise<boolean> {
    await this.loaded();
    const grid = this.#grid;
    const isWorking = (): boolean =>
      (this.checkVisibility?.() ?? this.isConnected) && grid.rows.progress !== undefined;
    let position: number | undefined;
    while ((position = grid.rows.positionOfKey(key)) === undefined && isWorking()) await this.nextDrawing();
    if (position === undefined || position < 0) return false;
    await grid.bringIntoView(position);
    // A long sort orders the rows around it only once they are in view.
    while (grid.scroller?.querySelector('[aria-busy=true]') && isWorking()) await this.nextDrawing();
    return true;
  }

  /** Waits for the code of features too. A program that waits gets every cell, even those that are out of view. */
  protected override async getUpdateComplete(): Promise<boolean> {
    const complete = await super.getUpdateComplete();
    if (this.#grid.finishCells()) return this.getUpdateComplete();
    const { loading } = this.#features;
    return loading ? loading.then(() => this.getUpdateComplete()) : complete;
  }

  /** The rows in the current sort and search, as RFC 4180 text. It waits for `src` to load. */
  async toCSV(options: CsvOptions = {}): Promise<string> {
    checkCsvOptions(options);
    return (await this.#exporter.pieces(await this.#toExport(), options)).join('');
  }

  async #toExport(): Promise<Pick<RowSet, 'csv'>> {
    if (!querySeam.code) await fill(querySeam);
    const latest = (): Promise<RowSet> => this.loaded().then(() => this.#data.latest());
    const [rows, paged] = [await latest(), this.#paged];
    return paged ? { csv: (request) => paged.csv(latest, request) } : rows;
  }

  /** @internal */
  protected get own(): unknown {
    return this.source ?? this.rows;
  }

  /** @internal */
  protected override get fromProvider(): 'collection' {
    return 'collection';
  }

  /** @internal A source keeps its old rows by itself. */
  protected override get staleInputs(): unknown[] | undefined {
    return this.source ? undefined : optionInputs(this);
  }

  /** @internal */
  protected draw(drawing: Drawing): unknown {
    const { tools, options } = drawing;
    this.#hasOverviewOption = !!(options.overview ?? tools.config.defaults.table?.overview);
    this.#features.hostUpdate();
    const { active: features, holdsRows, error } = this.#features;
    const unloaded = error ? drawing.showError(error, tools, () => this.#features.retry()) : nothing;
    if (holdsRows) return error ? unloaded : PENDING;
    this.#sheets.adopt(this, [
      ...features.flatMap(({ styles }) => styles ?? []),
      ...[this.styles ?? []].flat(),
    ]);
    assertOption(!this.rowPart || typeof this.rowPart === 'function', 'rowPart', 'a function');
    const asked = { sort: this.sort, search: this.search, filters: this.filters };
    this.#opening ??= { ...asked, columnStates: [], showsAllFields: false };
    if (this.givenState?.unread) this.givenState.before ??= asked;

    for (const feature of features) feature.beforeRead?.(tools);
    const paged = (this.#paged = readPages(this, drawing, features));
    const input = readInput(this, drawing, paged, features);
    const newest = this.#data.prepare(input);
    this.#exporter.follow(input.data);

    for (const feature of features) feature.beforeQuery?.(newest.rows, newest.tools);
    // One feature may have switched on another, as `state` does by setting `filters`.
    this.#features.hostUpdate();
    if (this.#features.holdsRows) return PENDING;
    const query = this.#query.read(features, tools);
    const shown = this.#data.read(newest, input, query);

    const frame = drawFrame({
      host: this,
      drawing,
      grid: this.#grid,
      data: this.#data,
      query: this.#query,
      exporter: this.#exporter,
      features,
      paged,
      extent: paged?.extent ?? this.#extent.of(shown.rows, drawing, this.path),
      rows: shown.rows,
      tools: shown.tools,
      sort: query.sort,
      unloaded,
      download: this.#download,
    });
    this.#drawn = XTableFor.hasDrawn = true;
    return frame;
  }

  readonly #download = (name: string): void =>
    void this.#exporter.download(
      () => this.#toExport(),
      name,
      {
        formatted: this.exportValues === 'formatted',
        order: readersOrder(this.#grid),
      },
      () => this.#grid.rows,
    );

  #emit(name: string, detail: object): boolean {
    const goesOn = emit(this, name, detail, name === 'view-row');
    for (const feature of this.#features.active) feature.onEmit?.(name);
    if (/^view-(sort|search|filter)$/.test(name)) this.#emit('view-state', { state: this.state });
    return goesOn;
  }

  readonly #partsOf = ({ row }: Entry): string => {
    try {
      return [this.rowPart?.(row) || []].flat().join(' ');
    } catch (error) {
      this.#grid.tools.report(error);
      return '';
    }
  };

  protected override updated(): void {
    super.updated();
    // While something else is shown in their place, the rows have no work to do.
    if (!this.#drawn) this.#data.pause();
    else if (this.isConnected && (this.sortable || this.searchable)) fillAfterPaint(querySeam);
    this.#drawn = false;
    this.#grid.layOut(this.#partsOf);
  }
}
