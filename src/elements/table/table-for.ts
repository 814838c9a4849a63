import { html, nothing, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import type { RawOptions } from '../../base/raw-options.js';
import { oneOf } from '../../base/spelling.js';
import type { FormatterTools } from '../../contract/formatter.js';
import { Place } from '../../contract/place.js';
import type { Engine } from '../../dispatch/engine.js';
import { partOfText, replyNote } from '../../fields/reply.js';
import type { TableOptions } from '../../fields/types.js';
import { checkCsvOptions, type CsvOptions } from '../../rows/csv.js';
import type { Source } from '../../rows/pages.js';
import { RemoteRows } from '../../rows/remote-rows.js';
import type { RowSet, Sort } from '../../rows/row-set.js';
import { FieldsElement } from '../fields-element.js';
import { Exporter } from './exporter.js';
import { Grid } from './grid.js';
import { readSort } from './headings.js';
import { tableStyles } from './styles.js';
import { TableData } from './table-data.js';
import { toolbar } from './toolbar.js';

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
    rowKey: { attribute: 'row-key' },
    sort: {},
    search: {},
    sortable: { type: Boolean },
    searchable: { type: Boolean },
    exportable: { type: Boolean },
    exportValues: { attribute: 'export-values' },
    windowing: {},
  };
  static override styles: CSSResultGroup = [FieldsElement.styles, tableStyles];

  /** The rows in any iterable, a whole reply, or a promise of either. Assign a new one to show a change. */
  declare rows: Iterable<unknown> | Promise<Iterable<unknown>> | null | undefined;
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

  readonly #grid = new Grid(this);
  readonly #exporter = new Exporter(this);
  readonly #data = new TableData(this);
  #drawn = false;
  #asked = { sort: '[]', search: '' };
  /** Which of the two Cancel calls off: the one that began last. */
  #cancels: 'sort' | 'search' = 'sort';
  #typing: ReturnType<typeof setTimeout> | undefined;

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
    checkCsvOptions(options);
    await this.loaded();
    return (await this.#exporter.pieces(this.#data.latest(), options)).join('');
  }

  /** @internal */
  protected get own(): unknown {
    return this.source ?? this.rows;
  }

  /** @internal */
  protected get fromProvider(): 'collection' {
    return 'collection';
  }

  /** @internal */
  protected draw(data: unknown, options: RawOptions, engine: Engine): unknown {
    const [sort, search] = [readSort(this.sort), String(this.search ?? '').trim()];
    const [before, asked] = [this.#asked, { sort: JSON.stringify(sort), search }];
    const restarted = asked.sort !== before.sort || asked.search !== before.search;
    if (restarted) this.#cancels = search && (search !== before.search || !sort.length) ? 'search' : 'sort';
    this.#asked = asked;
    const { source, rowKey } = this;
    const { rows, tools } = this.#data.read(
      {
        data,
        engine,
        source,
        envelope: !this.path,
        inputs: [rowKey, ...this.inputs],
        options: () => ({ ...this.withFields(options, engine), ...(rowKey ? { rowKey } : {}) }),
      },
      { sort, search },
    );

    oneOf(this.exportValues ?? 'raw', 'export-values', ['raw', 'formatted']);
    const caption = this.caption ?? (tools.allOptions.caption as string | undefined);
    const grid = this.#grid.draw({
      rows,
      tools,
      sort,
      restarted,
      mayWindow: oneOf(this.windowing ?? 'auto', 'windowing', ['auto', 'off']) === 'auto',
      name: caption || this.ariaLabel || tools.t('table.label'),
      empty: this.empty ?? tools.allOptions.empty,
      onSort: this.sortable ? this.#onSort : undefined,
    });
    const error = rows.error ?? this.#exporter.error;
    const retry = (): void => (rows.error ? rows.retry() : this.#download(caption));
    this.#drawn = true;
    // The toolbar counts the rows, unless there is none or it is counting matches.
    const partOf = partOfText(rows.found, tools);
    const inToolbar = !search && !!(caption || this.searchable || this.exportable);
    const note = replyNote(rows.found, inToolbar ? '' : partOf, new Place({ refresh: this.refresh }), tools);
    return html`<div class="frame">${this.#toolbar(rows, caption, inToolbar ? partOf : '', tools)}${error ? this.showError(error, tools, retry) : nothing}${grid}${note}</div>`;
  }

  #toolbar(rows: RowSet, caption: string | undefined, partOf: string, tools: FormatterTools): unknown {
    const counted = rows.exact && (rows.count || rows.progress === undefined);
    const exporter = this.#exporter;
    const exporting = exporter.progress !== undefined;
    const stopQuery = (): void => (this.#cancels === 'search' ? this.#setSearch('') : this.#onSort([]));
    return toolbar(
      {
        caption,
        search: this.search ?? '',
        status: partOf || (counted ? tools.t('table.rows', { count: rows.count }) : ''),
        progress: exporter.progress ?? this.#data.progress,
        onSearch: this.searchable ? (text) => this.#onType(text, rows) : undefined,
        onExport: this.exportable ? () => exporting || this.#download(caption) : undefined,
        onCancel: exporting ? () => exporter.cancel() : rows.querying ? stopQuery : undefined,
      },
      tools,
    );
  }

  #download(caption: string | undefined): void {
    const rows = (): Promise<RowSet> => this.loaded().then(() => this.#data.latest());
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

  protected override updated(): void {
    super.updated();
    // While something else is shown in their place, the rows have no work to do.
    if (!this.#drawn) this.#data.pause();
    this.#drawn = false;
    this.#grid.layOut();
  }
}
