import { html, nothing, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import { checkOptions } from '../../core/call-options.js';
import type { Bag, Formatter, Tools } from '../../core/contract.js';
import type { Engine } from '../../core/engine.js';
import { need } from '../../core/errors.js';
import { marker, moreText } from '../../core/markers.js';
import { oneOf } from '../../core/spelling.js';
import { footerCells } from '../../fields/footer.js';
import { createSelection, FIELDS_OPTIONS } from '../../fields/selection.js';
import { moreColumnsText } from '../../formatters/table.js';
import type { CsvOptions } from '../../rows/csv.js';
import { LocalRows } from '../../rows/local-rows.js';
import type { Source } from '../../rows/pages.js';
import { RemoteRows } from '../../rows/remote-rows.js';
import type { RowSet, Sort } from '../../rows/row-set.js';
import { FieldsElement } from '../fields-element.js';
import { sameOptions } from '../same-options.js';
import { Body } from './body.js';
import { Exporter } from './exporter.js';
import { headingCells, readSort } from './headings.js';
import { Reveal } from './reveal.js';
import { tableStyles } from './styles.js';
import { toolbar } from './toolbar.js';
import { Viewport } from './viewport.js';
import { Widths } from './widths.js';

/** Rows that are ready to draw, and what they were made from. */
interface Shown {
  data: unknown;
  inputs: unknown[];
  rows: RowSet;
  tools: Tools;
}

/** More rows than this are windowed. */
const LONG = 200;
const TAKES = { allowedOptions: [...FIELDS_OPTIONS, 'caption', 'empty'] } as unknown as Formatter;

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
 * @csspart dialog - The whole value of a shortened cell.
 * @cssprop --view-height - The height of a windowed table, when the element has none of its own.
 * @cssprop --view-max-column-width - The width at which cells wrap, or are shortened.
 * @cssprop --view-header-background - The header and footer.
 * @fires {CustomEvent<{ sort: Sort[] }>} view-sort - The user changed the sort.
 * @fires {CustomEvent<{ search: string }>} view-search - The user changed the search.
 */
export class XTableFor extends FieldsElement {
  static override properties: PropertyDeclarations = {
    rows: { attribute: false },
    source: { attribute: false },
    caption: {},
    empty: {},
    sort: {},
    search: {},
    sortable: { type: Boolean },
    searchable: { type: Boolean },
    exportable: { type: Boolean },
    exportValues: { attribute: 'export-values' },
    windowing: {},
  };
  static override styles: CSSResultGroup = [FieldsElement.styles, tableStyles];

  /** The rows, in any iterable, or a promise of them. Assign a new array to show a change. */
  declare rows: Iterable<unknown> | Promise<Iterable<unknown>> | null | undefined;
  /** Fetches pages of rows that stay on a server, in place of `rows`. */
  declare source: Source | undefined;
  /** The table's title, and the name of its exported file. */
  declare caption: string | undefined;
  /** The message for no rows. */
  declare empty: string | undefined;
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

  readonly #viewport = new Viewport(this);
  readonly #reveal = new Reveal(this);
  readonly #exporter = new Exporter(this);
  readonly #body = new Body(this.refresh);
  readonly #widths = new Widths();
  #shown: Shown | undefined;
  #drawn = false;
  /** What was last drawn, and which of the two changed last. */
  #asked: { sort: string; search: string; count: number; changed?: string | undefined } = {
    sort: '[]',
    search: '',
    count: 0,
  };
  #typing: ReturnType<typeof setTimeout> | undefined;
  #hadFocus = false;

  static {
    // Measuring rows and then drawing them again is how windowing works, so Lit need not warn of it.
    this.disableWarning?.('change-in-update');
  }

  constructor() {
    super();
    this.sort = [];
    this.search = '';
    // Vue turns a bare attribute into `true` only for a property that already holds a boolean.
    this.sortable = this.searchable = this.exportable = false;
  }

  /** The rows in the current sort and search, as RFC 4180 text. It waits for `src` to load. */
  async toCSV(options: CsvOptions = {}): Promise<string> {
    await this.loaded();
    return (await this.#exporter.pieces(this.#shown!.rows, options)).join('');
  }

  /** @internal */
  protected get own(): unknown {
    return this.source ?? this.rows;
  }

  /** @internal */
  protected get fromProvider(): 'collection' {
    return 'collection';
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#shown?.rows.want(0, 0);
  }

  /** The rows with their columns, kept for as long as nothing they were made from changes. */
  #prepare(data: unknown, given: Bag, engine: Engine): Shown {
    const inputs = [engine, engine.version, ...this.inputs];
    const shown = this.#shown;
    const sameData = shown && Object.is(data, shown.data);
    if (sameData && sameOptions(inputs, shown.inputs)) return shown;
    const { layout, attrs, ...defaults } = (engine.config.defaults.table ?? {}) as Bag;
    const options = { ...defaults, ...this.withFields(given, engine) };
    checkOptions('x-table-for', [TAKES], options, false);
    need(!this.source || typeof this.source === 'function', 'source', 'a function');
    const tools = engine.tools(options);
    const owner = { tools, selection: createSelection(options, tools), changed: this.refresh };
    const fetched = sameData && shown.rows instanceof RemoteRows ? shown.rows.adopt(owner) : undefined;
    if (!fetched) shown?.rows.want(0, 0);
    const rows = fetched ?? (this.source ? new RemoteRows(this.source, owner) : new LocalRows(data, owner));
    return (this.#shown = { data, inputs, rows, tools });
  }

  /** @internal */
  protected draw(data: unknown, options: Bag, engine: Engine): unknown {
    const { rows, tools } = this.#prepare(data, options, engine);
    const [sort, search] = [readSort(this.sort), String(this.search ?? '').trim()];
    const [before, asked] = [this.#asked, { sort: JSON.stringify(sort), search }];
    const changed =
      asked.search !== before.search ? 'search' : asked.sort !== before.sort ? 'sort' : undefined;
    if (changed) this.#viewport.toTop();
    rows.ask(sort, search);
    // While new rows are searched for the same words, the table keeps its length and the reader their place.
    const count =
      rows.querying && !changed ? Math.min(Math.max(rows.count, before.count), rows.size) : rows.count;
    this.#asked = { ...asked, count, changed: changed ?? before.changed };

    const windowed =
      oneOf(this.windowing ?? 'auto', 'windowing', ['auto', 'off']) === 'auto' && rows.size > LONG;
    const most = tools.config.limits.rows;
    const idle = !this.isConnected || (windowed && this.#viewport.hidden);
    const [from, to] = windowed ? this.#viewport.range(count) : [0, Math.min(count, most)];
    // One row at least is wanted, as there may be none until the work is done.
    rows.want(from, idle ? from : Math.max(to, from + 1));

    const caption = this.caption ?? (tools.allOptions.caption as string | undefined);
    const name = caption || this.ariaLabel || tools.t('table.label');
    const error = rows.error ?? this.#exporter.error;
    const retry = (): void => (rows.error ? rows.retry() : this.#download(rows, caption));
    const viewport = this.#viewport;
    const content = html`<div class="frame">
      ${this.#toolbar(rows, caption, tools)}
      ${error ? this.showError(error, tools, retry) : nothing}
      <div class="scroller ${windowed ? 'windowed' : ''}" part="scroller" role="group" aria-label=${name} tabindex="0"
        @scroll=${viewport.onScroll} @wheel=${windowed ? viewport.onWheel : nothing} @keydown=${this.#onKey} @click=${this.#reveal} @pointerover=${this.#reveal}
      >${this.#table(rows, [from, to], sort, windowed, name, tools)}</div>
      ${this.#limitNote(rows, windowed ? 0 : rows.count - to, tools)}
    </div>${this.#reveal.draw(rows, this.#body.place, tools)}`;
    this.#drawn = true;
    return content;
  }

  #table(
    rows: RowSet,
    [from, to]: [number, number],
    sort: Sort[],
    windowed: boolean,
    name: string,
    tools: Tools,
  ): unknown {
    const [body, complete] = this.#body.draw(rows, from, to, tools.t('pending'));
    const { columns, totals, progress } = rows;
    const { count } = this.#asked;
    const { list } = columns;
    const waiting = !count && progress !== undefined;
    const words = waiting
      ? tools.t('pending')
      : (this.empty ?? tools.allOptions.empty ?? tools.t('table.empty'));
    const note =
      count || rows.error
        ? nothing
        : html`<tr><td class="view-note" part="note" colspan=${list.length || 1}>${words}</td></tr>`;
    const head = list.length
      ? html`<thead><tr aria-rowindex="1">${headingCells(list, sort, this.sortable ? this.#onSort : undefined)}</tr></thead>`
      : nothing;
    const foot =
      count && rows.hasFooter
        ? html`<tfoot><tr aria-rowindex=${count + 2}>${footerCells(list, totals ?? [], this.#body.place, tools)}</tr></tfoot>`
        : nothing;
    const sizer = windowed ? this.#widths.sizer(columns, tools.locale, !!totals) : nothing;
    return html`<table class="view-table" part="table" aria-label=${name} aria-busy=${waiting || !complete} aria-rowcount=${rows.exact ? count + (foot === nothing ? 1 : 2) : -1}>${head}<tbody>${body}${note}${sizer}</tbody>${foot}</table>`;
  }

  #limitNote({ more, columns }: RowSet, undrawn: number, tools: Tools): unknown {
    const notes = [
      more + undrawn && moreText(more + undrawn, tools),
      columns.more && moreColumnsText(columns.more, tools),
    ];
    return notes.filter(Boolean).map((note) => marker('content', 'limit', note as string));
  }

  #toolbar(rows: RowSet, caption: string | undefined, tools: Tools): unknown {
    const exporter = this.#exporter;
    const exporting = exporter.progress !== undefined;
    const stopQuery = rows.querying
      ? () =>
          this.search && (this.#asked.changed !== 'sort' || this.#asked.sort === '[]')
            ? this.#setSearch('')
            : this.#onSort([])
      : undefined;
    return toolbar(
      {
        caption,
        search: this.search ?? '',
        count: rows.exact && (rows.count || rows.progress === undefined) ? rows.count : undefined,
        progress: exporter.progress ?? rows.progress,
        onSearch: this.searchable ? (text) => this.#onType(text, rows) : undefined,
        onExport: this.exportable ? () => exporting || this.#download(rows, caption) : undefined,
        onCancel: exporting ? () => exporter.cancel() : stopQuery,
      },
      tools,
    );
  }

  #download(rows: RowSet, caption: string | undefined): void {
    void this.#exporter.download(rows, caption || 'table', this.exportValues === 'formatted');
  }

  readonly #onSort = (sort: Sort[]): void => {
    this.sort = sort;
    this.emit('view-sort', { sort });
  };

  #setSearch(search: string): void {
    this.search = search;
    this.emit('view-search', { search });
  }

  /** A server is asked only once the user pauses. */
  #onType(text: string, rows: RowSet): void {
    clearTimeout(this.#typing);
    if (rows instanceof RemoteRows) this.#typing = setTimeout(() => this.#setSearch(text), 250);
    else this.#setSearch(text);
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    this.#reveal.handleEvent(event);
    this.#viewport.onKey(event);
  };

  protected override willUpdate(): void {
    this.#drawn = false;
    this.#hadFocus = !!this.shadowRoot?.activeElement;
  }

  protected override updated(): void {
    super.updated();
    if (!this.#drawn) this.#shown?.rows.want(0, 0);
    const scroller = this.renderRoot.querySelector<HTMLElement>('.scroller');
    const table = scroller?.querySelector('table');
    const windowed = scroller?.matches('.windowed') ? scroller : undefined;
    this.#viewport.space(windowed);
    // When the focused row scrolls away or a button goes, the keyboard stays with the table.
    if (this.#hadFocus && !this.shadowRoot!.activeElement) scroller?.focus({ preventScroll: true });
    if (!windowed) this.#widths.release(table);
    const measured = windowed?.getClientRects().length && this.#widths.fit(table!);
    if (measured === 'first') this.#viewport.forgetRowHeight();
    if (measured) this.requestUpdate();
    this.#viewport.measure();
  }
}
