import { html, nothing } from 'lit';
import { Body } from './body.js';
import type { FormatterTools } from '../../contract/formatter.js';
import type { Place } from '../../contract/place.js';
import { marker, moreColumnsText, moreText } from '../../dispatch/markers.js';
import { footerCells } from '../../fields/footer.js';
import type { Entry, RowSet } from '../../rows/row-set.js';
import { modelOf } from '../../values/description.js';
import { Anchor } from './anchor.js';
import type { Slot } from './body.js';
import { ColumnRules } from './column-rules.js';
import type { ArrangedColumn, CellAddress, TableContext, TableFeature, TableHost } from './feature.js';
import { headingCells, type HeadingsView } from './headings.js';
import { Reveal } from './reveal.js';
import { Viewport } from './viewport.js';
import { Widths } from './widths.js';

/** More rows than this are windowed. */
const WINDOWING_THRESHOLD = 200;

/** What the grid is to show. */
export interface GridView extends HeadingsView {
  readonly rows: RowSet;
  readonly tools: FormatterTools;
  /** The sort or search is another than last time, so the reader starts from the top. */
  readonly restarted: boolean;
  readonly mayWindow: boolean;
  /** The accessible name. */
  readonly name: string;
  readonly empty: unknown;
}

/** The scrolling table inside `<x-table-for>`: it draws the cells in view, and lays them out afterwards. */
export class Grid implements TableContext {
  readonly host: TableHost;
  readonly emit: TableContext['emit'];
  rows!: RowSet;
  tools!: FormatterTools;
  arranged: readonly ArrangedColumn[] = [];
  columns: readonly ArrangedColumn[] = [];
  readonly #viewport: Viewport;
  readonly #reveal: Reveal;
  readonly #body: Body;
  readonly #anchor = new Anchor();
  readonly #widths = new Widths();
  readonly #rules = new ColumnRules();
  #features: readonly TableFeature[] = [];
  #slots: readonly Slot[] = [];
  #count = 0;
  #hadFocus = false;
  /** The attributes that features have set on rows, so that they can be taken off again. */
  readonly #rowAttributes = new Set<string>();

  constructor(host: TableHost, emit: TableContext['emit']) {
    this.host = host;
    this.emit = emit;
    this.#viewport = new Viewport(host);
    this.#reveal = new Reveal(this);
    this.#body = new Body(() => host.requestUpdate());
  }

  get place(): Place {
    return this.#body.place;
  }

  get scroller(): HTMLElement | null {
    return this.host.shadowRoot?.querySelector('.scroller') ?? null;
  }

  keyOf(record: unknown): unknown {
    return this.rows.keyOf(record) ?? modelOf(record);
  }

  locate(node: EventTarget | null): CellAddress | undefined {
    const table = this.scroller?.firstElementChild;
    let cell = node as HTMLTableCellElement | null;
    // A cell may hold a table of its own.
    while (cell && cell.parentNode?.parentNode?.parentNode !== table) cell = cell.parentNode as typeof cell;
    const [rowIndex, slot] = [
      cell?.parentElement!.getAttribute('aria-rowindex'),
      this.#slots[cell?.cellIndex ?? -1],
    ];
    if (!cell || !rowIndex || !slot || slot === 'before' || slot === 'after') return undefined;
    const position = +rowIndex - 2;
    return {
      cell,
      position,
      column: slot === 'gutter' ? -1 : slot.index,
      entry: this.#body.entryAt(position),
    };
  }

  cellAt(position: number, column: number): HTMLTableCellElement | undefined {
    const row = this.scroller?.querySelector<HTMLTableRowElement>(
      `:scope > table > * > [aria-rowindex="${position + 2}"]`,
    );
    return row?.cells[
      this.#slots.findIndex((slot) =>
        typeof slot === 'string' ? slot === 'gutter' && column < 0 : slot.index === column,
      )
    ];
  }

  async bringIntoView(position: number | undefined, column?: number): Promise<void> {
    if (position !== undefined && position >= 0) this.#viewport.show(position);
    while (!(await this.host.updateComplete));
    const { scroller } = this;
    const heading = column === undefined ? undefined : this.cellAt(-1, column);
    if (!scroller || !heading || getComputedStyle(heading).position === 'sticky') return;
    const [box, cell] = [scroller.getBoundingClientRect(), heading.getBoundingClientRect()];
    const rtl = scroller.matches(':dir(rtl)');
    const start = (rtl ? box.right - cell.right : cell.left - box.left) - 1;
    const by = Math.min(start - this.#rules.covered, Math.max(start + cell.width - scroller.clientWidth, 0));
    scroller.scrollLeft += rtl ? -by : by;
  }

  announce(text: string): void {
    const region = this.host.shadowRoot?.querySelector('.announcer');
    if (region) region.textContent = text;
  }

  draw(view: GridView): unknown {
    const { rows, tools, features, restarted, name } = view;
    [this.rows, this.tools, this.#features] = [rows, tools, features];
    const viewport = this.#viewport;
    const focused = this.host.shadowRoot?.activeElement;
    this.#hadFocus = !!focused;
    if (restarted) viewport.toTop();
    const windowed = view.mayWindow && rows.size > WINDOWING_THRESHOLD;
    const inRow = focused ? this.locate(focused) : undefined;
    const holding =
      windowed && this.#anchor.follow(rows, restarted, inRow?.entry && inRow.position, this.#body, viewport);
    // While new rows are searched for the same words, the table keeps its length and the reader their place.
    const count = (this.#count =
      rows.querying && !restarted ? Math.min(Math.max(rows.count, this.#count), rows.size) : rows.count);
    const [from, to] = windowed ? viewport.range(count) : [0, Math.min(count, tools.config.limits.rows)];
    const idle = !this.host.isConnected || (windowed && viewport.hidden);
    // One row at least is wanted, as there may be none until the work is done.
    rows.want(from, idle ? from : Math.max(to, from + 1));
    // Reading a row can bring a new column, so the rows are read before the columns are arranged.
    const entries = Array.from({ length: to - from }, (_, at) => (holding ? undefined : rows.at(from + at)));
    this.#arrange();

    const leftOut = rows.more + (windowed ? 0 : count - to);
    const notes = [
      leftOut && moreText(leftOut, tools),
      rows.columns.more && moreColumnsText(rows.columns.more, tools),
    ];
    const on = this.#onEvent;
    return html`<div class="scroller ${windowed ? 'windowed' : ''}" part="scroller" role="group" aria-label=${name} tabindex="0"
      @scroll=${viewport.onScroll} @wheel=${windowed ? viewport.onWheel : nothing} @keydown=${on} @click=${this.#onClick} @pointerdown=${on} @focusin=${on} @copy=${on} @pointerover=${this.#reveal}
    >${this.#table(view, from, entries, windowed)}</div><span class="announcer" aria-live="polite"></span>${notes.map((note) => (note ? marker('content', 'limit', note) : nothing))}${this.#reveal.draw()}`;
  }

  #arrange(): void {
    const declared = this.rows.columns.list.map((column): ArrangedColumn => {
      const { hidden = false, pinned = false, width } = column.setup.column;
      return { column, hidden, pinned, width };
    });
    this.arranged = this.#features.reduce<readonly ArrangedColumn[]>(
      (columns, feature) => feature.arrange?.(columns) ?? columns,
      declared,
    );
    this.columns = this.arranged.filter(({ hidden }) => !hidden).sort((a, b) => +b.pinned - +a.pinned);
  }

  #table(view: GridView, from: number, entries: readonly (Entry | undefined)[], windowed: boolean): unknown {
    const { rows, tools, features, name, empty } = view;
    const [count, { columns }] = [this.#count, this];
    const gutter =
      columns.length && features.some((feature) => feature.gutterCell) ? ['gutter' as const] : [];
    const slots = (this.#slots = [...gutter, ...columns.map((arranged, index) => ({ arranged, index }))]);
    const firstIndex = undefined;
    const body = this.#body.draw({
      rows,
      from,
      entries,
      slots,
      firstIndex,
      pending: tools.t('pending'),
      gutter: (entry, position) => features.map((feature) => feature.gutterCell?.(entry, position)),
    });
    const waiting = !count && rows.progress !== undefined;
    const words = waiting ? tools.t('pending') : (empty ?? tools.t('table.empty'));
    const note =
      count || rows.error
        ? nothing
        : html`<tr><td class="view-note" part="note" colspan=${slots.length || 1}>${words}</td></tr>`;
    const head = columns.length
      ? html`<thead><tr aria-rowindex="1">${headingCells(slots, firstIndex, view)}</tr></thead>`
      : nothing;
    const hasFooter = count && rows.hasFooter;
    const footerCell = (slot: Slot): unknown => {
      if (typeof slot === 'string')
        return html`<td aria-hidden=${slot === 'gutter' ? nothing : 'true'}></td>`;
      const { column } = slot.arranged;
      return footerCells([column], [rows.totals?.[rows.columns.list.indexOf(column)]], this.place, tools);
    };
    const foot = hasFooter
      ? html`<tfoot><tr aria-rowindex=${count + 2}>${slots.map(footerCell)}</tr></tfoot>`
      : nothing;
    const sizer = windowed ? this.#widths.sizer(rows.columns, slots, tools.locale, !!rows.totals) : nothing;
    const rowCount = rows.exact ? count + (hasFooter ? 2 : 1) : -1;
    return html`<table class="view-table" part="table" aria-label=${name} aria-busy=${waiting || !entries.every(Boolean)} aria-rowcount=${rowCount}>${head}<tbody>${body}${note}${sizer}</tbody>${foot}</table>`;
  }

  readonly #onEvent = (event: Event): void => {
    for (const feature of this.#features) feature.onGridEvent?.(event);
    if (event.defaultPrevented || !/keydown|click/.test(event.type)) return;
    this.#reveal.handleEvent(event);
    if (event.type === 'keydown') this.#viewport.onKey(event as KeyboardEvent);
  };

  /** The grid hears of a click before a `<summary>` does, which would open in the row. */
  readonly #onClick = { capture: true, handleEvent: this.#onEvent };

  /** Gives each row the parts and attributes that the features and `rowPart` have for it. */
  #markRows(body: Element, rowPart: (entry: Entry) => string): void {
    const names = this.#rowAttributes;
    for (const row of body.querySelectorAll(':scope > [part~=row]')) {
      const position = +row.getAttribute('aria-rowindex')! - 2;
      const entry = this.#body.entryAt(position)!;
      const states = this.#features.map((feature) => feature.rowState?.(entry, position));
      const part = ['row', rowPart(entry), ...states.map((state) => state?.parts)].filter(Boolean).join(' ');
      const attributes: Record<string, string | undefined> = Object.assign(
        { part },
        ...states.map((state) => state?.attributes),
      );
      for (const name in attributes) names.add(name);
      for (const name of names) {
        const value = attributes[name];
        if (value === undefined) row.removeAttribute(name);
        else if (value !== row.getAttribute(name)) row.setAttribute(name, value);
      }
    }
  }

  /** Measures and spaces what was drawn. */
  layOut(rowPart: (entry: Entry) => string): void {
    const root = this.host.shadowRoot!;
    const { scroller, columns } = this;
    const table = scroller?.querySelector('table');
    const windowed = scroller?.matches('.windowed') ? scroller : undefined;
    if (table) this.#markRows(table.tBodies[0]!, rowPart);
    this.#rules.size(root, columns);
    this.#viewport.space(windowed);
    // When the focused row scrolls away or a button goes, the keyboard stays with the table.
    if (this.#hadFocus && !root.activeElement) scroller?.focus({ preventScroll: true });
    this.#hadFocus = false;
    if (!windowed) this.#widths.release(table);
    if (windowed?.checkVisibility() && this.#widths.fit(table!, () => this.#viewport.restart()))
      this.host.requestUpdate();
    else this.#viewport.measure();
    if (!scroller) return;
    this.#rules.pin(
      root,
      scroller,
      +(this.#slots[0] === 'gutter') + columns.filter(({ pinned }) => pinned).length,
    );
    for (const feature of this.#features) feature.afterLayout?.();
  }
}
