import { html, nothing } from 'lit';
import type { FormatterTools } from '../../../contract/formatter.js';
import type { Place } from '../../../contract/place.js';
import { marker, moreColumnsText, moreText } from '../../../dispatch/markers.js';
import { footerCells } from '../../../fields/footer/footer.js';
import type { Entry, RowSet } from '../../../rows/row-set.js';
import { modelOf } from '../../../values/description.js';
import { Anchor } from './anchor.js';
import { Body } from './body.js';
import { ColumnRules } from './column-rules.js';
import type {
  ArrangedColumn,
  CellAddress,
  TableContext,
  TableFeature,
  TableHost,
} from '../features/feature.js';
import { extendsHeadings, headingCells, type HeadingsView } from './headings.js';
import { lacksLayout, ROWS_WITHOUT_LAYOUT } from './layout.js';
import { PRINTED, Printing } from './printing.js';
import { probeWidths } from './probe.js';
import { Reveal } from './reveal.js';
import { RowMarks } from './row-marks.js';
import { moveAmongRows, pressRow } from './row-press.js';
import { columnsBetween, slotsOf, type Slot } from './slots.js';
import { TextSelection } from './text-selection.js';
import { Viewport } from './viewport.js';
import { Widths } from './widths.js';

/** More rows than this are windowed. */
const WINDOWING_THRESHOLD = 200;
/** A table with more columns and more cells than these is windowed by its columns too. */
const WIDE = { columns: 50, cells: 2500 };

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
  readonly #marks = new RowMarks();
  readonly #selection = new TextSelection(this);
  readonly #printing: Printing;
  /** The columns that are drawn of a wide table. */
  #span: [from: number, to: number] | undefined;
  #features: readonly TableFeature[] = [];
  #slots: readonly Slot[] = [];
  #count = 0;
  #held = false;
  #hadFocus = false;

  constructor(host: TableHost, emit: TableContext['emit']) {
    this.host = host;
    this.emit = emit;
    this.#viewport = new Viewport(host);
    this.#printing = new Printing(host);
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
    // What is drawn on the way gets measured, which can move the target, so it is aimed at more than once.
    for (let tries = 0; tries < 3; tries++) {
      if (position !== undefined && position >= 0) this.#viewport.show(position);
      if (column !== undefined && column >= 0) this.#showColumn(column);
      while (!(await this.host.updateComplete));
      if (!this.#span && !this.#viewport.varied) return;
    }
  }

  #showColumn(column: number): void {
    const { scroller } = this;
    const headings = [...(scroller?.querySelector('table')!.tHead?.querySelector('tr')!.cells ?? [])];
    const gutter = +(this.#slots[0] === 'gutter');
    const widths = this.#span
      ? [...(gutter ? [this.#widths.gutter] : []), ...this.#widths.all]
      : headings.map((cell) => cell.offsetWidth);
    const start = widths.slice(0, column + gutter).reduce((sum, width) => sum + width, 0);
    const { covered } = this.#rules;
    if (!scroller || start < covered - 1) return;
    const least = start + (widths[column + gutter] ?? 0) - scroller.clientWidth;
    const distance = Math.min(start - covered, Math.max(Math.abs(scroller.scrollLeft), least));
    scroller.scrollLeft = scroller.matches(':dir(rtl)') ? -distance : distance;
    this.#widths.scrolled = scroller.scrollLeft;
    this.#followColumns();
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
    if (restarted) this.#selection.clear();
    const printing = this.#printing.active;
    if (printing) viewport.suspend();
    const { length } = rows.columns.list;
    const wide = length > WIDE.columns && length * rows.size > WIDE.cells;
    const long = view.mayWindow && (wide || rows.size > WINDOWING_THRESHOLD);
    const windowed = long && !printing && !lacksLayout();
    const most = printing ? PRINTED.rows : ROWS_WITHOUT_LAYOUT;
    const inRow = focused ? this.locate(focused) : undefined;
    const holding =
      windowed && this.#anchor.follow(rows, restarted, inRow?.entry && inRow.position, this.#body, viewport);
    const count = (this.#count = this.#length(rows, restarted));
    const [from, to] = windowed
      ? viewport.range(count)
      : [0, Math.min(count, tools.config.limits.rows, long ? most : Infinity)];
    const idle = !this.host.isConnected || (windowed && viewport.hidden);
    // One row at least is wanted, as there may be none until the work is done.
    if (!printing) rows.want(from, idle ? from : Math.max(to, from + 1));
    // Reading a row can bring a new column, so the rows are read before the columns are arranged.
    const entries = Array.from({ length: to - from }, (_, at) => (holding ? undefined : rows.at(from + at)));
    // Paper cannot wait for rows that are still to come.
    if (printing && entries.includes(undefined)) entries.length = entries.indexOf(undefined);
    this.#arrange();
    const unprinted = printing ? Math.max(this.columns.length - PRINTED.columns, 0) : 0;
    if (unprinted) this.columns = this.columns.slice(0, PRINTED.columns);
    this.#widths.follow(
      rows.columns,
      this.columns,
      [tools.locale, view.sortable, features.length].join(),
      rows.totals,
    );
    this.#span = windowed && wide ? this.#measuredSpan(view) : undefined;

    const leftOut = rows.more + (windowed ? 0 : count - entries.length);
    const moreColumns = rows.columns.more + unprinted;
    const notes = [leftOut && moreText(leftOut, tools), moreColumns && moreColumnsText(moreColumns, tools)];
    const on = this.#onEvent;
    const kind = windowed
      ? `windowed${rows.size > WINDOWING_THRESHOLD ? '' : ' short'}`
      : printing
        ? 'printing'
        : '';
    return html`<div class="scroller ${kind}" part="scroller" role="group" aria-label=${name} tabindex="0"
      @scroll=${this.#onScroll} @wheel=${windowed ? viewport.onWheel : nothing} @keydown=${on} @click=${this.#onClick} @pointerdown=${on} @focusin=${on} @copy=${on} @pointerover=${this.#reveal}
    >${this.#table(view, from, entries, windowed)}</div><span class="announcer" aria-live="polite"></span>${notes.map((note) => (note ? marker('content', 'limit', note) : nothing))}${this.#reveal.draw()}`;
  }

  /** How many rows to make room for. Those that are not known yet are drawn as they were. */
  #length(rows: RowSet, restarted: boolean): number {
    const [before, wasHeld] = [this.#count, this.#held];
    // Most searches end before the next drawing, so the old rows stay for one and the table does not flash.
    this.#held = restarted && rows.querying && !rows.count && !rows.error;
    // While new rows are searched for the same words, the table keeps its length and the reader their place.
    const keeps = this.#held || (rows.querying && !restarted && !wasHeld);
    return keeps ? Math.min(Math.max(rows.count, before), rows.size) : rows.count;
  }

  #spanInView(): [from: number, to: number] {
    const { all, gutter, room, scrolled } = this.#widths;
    const start = Math.abs(scrolled) - gutter;
    return columnsBetween(all, start + this.#rules.covered, start + room);
  }

  /** The columns in view. Those that are new are measured first, unless features draw in the headings. */
  #measuredSpan(view: GridView): [from: number, to: number] {
    const { scroller } = this;
    const canProbe = this.#span && scroller?.checkVisibility() && !extendsHeadings(view.features);
    const probe = (slots: readonly Slot[], texts: readonly string[]): number[] =>
      probeWidths(scroller!, headingCells(slots, undefined, view), texts);
    while (canProbe && this.#widths.measureAhead(this.#spanInView(), probe));
    return this.#spanInView();
  }

  /** Draws again if other columns have come into view. */
  #followColumns(): void {
    const [drawn, wanted] = [this.#span, this.#span && this.#spanInView()];
    if (drawn && (wanted![0] < drawn[0] || wanted![1] > drawn[1])) this.host.requestUpdate();
  }

  readonly #onScroll = (event: Event): void => {
    this.#viewport.onScroll(event);
    if (!this.#printing.active) this.#widths.scrolled = (event.target as Element).scrollLeft;
    this.#followColumns();
  };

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
    const gutter = features.some((feature) => feature.gutterCell);
    const slots = (this.#slots = slotsOf(columns, this.#span ?? [0, Infinity], gutter));
    const firstIndex = this.#span && 1 + +gutter;
    const body = this.#body.draw({
      rows,
      from,
      entries,
      slots,
      firstIndex,
      tools,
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
    const sizer = windowed ? this.#widths.sizer(slots) : nothing;
    const rowCount = rows.exact ? count + (hasFooter ? 2 : 1) : -1;
    return html`<table class="view-table" part="table" aria-label=${name} aria-busy=${waiting || !entries.every(Boolean)} aria-rowcount=${rowCount} aria-colcount=${firstIndex ? columns.length + firstIndex - 1 : nothing} @click=${this.#onPress}>${head}<tbody>${body}${note}${sizer}</tbody>${foot}</table>`;
  }

  readonly #onEvent = (event: Event): void => {
    for (const feature of this.#features) feature.onGridEvent?.(event);
    if (event.defaultPrevented) return;
    this.#selection.handleEvent(event);
    if (/keydown|click/.test(event.type)) this.#reveal.handleEvent(event);
    if (event.type !== 'keydown') return;
    pressRow(event, this);
    moveAmongRows(event as KeyboardEvent, this, () => this.#firstInView());
    this.#viewport.onKey(event as KeyboardEvent);
  };

  readonly #onPress = (event: Event): void => pressRow(event, this);

  /** The position of the first row that is whole under the headings. */
  #firstInView(): number {
    const { tHead, tBodies } = this.scroller!.querySelector('table')!;
    const top = Math.max(tHead?.getBoundingClientRect().bottom ?? 0, 0) - 1;
    const row = [...tBodies[0]!.children].find((one) => one.getBoundingClientRect().top >= top);
    return +(row?.getAttribute('aria-rowindex') ?? 2) - 2;
  }

  /** The grid hears of a click before a `<summary>` does, which would open in the row. */
  readonly #onClick = { capture: true, handleEvent: this.#onEvent };

  /** Measures and spaces what was drawn. */
  layOut(rowPart: (entry: Entry) => string): void {
    const root = this.host.shadowRoot!;
    const { scroller, columns } = this;
    const table = scroller?.querySelector('table');
    const windowed = scroller?.matches('.windowed') ? scroller : undefined;
    if (table)
      this.#marks.apply(table.tBodies[0]!, (position) => {
        const entry = this.#body.entryAt(position)!;
        return [
          { parts: rowPart(entry) },
          ...this.#features.map((feature) => feature.rowState?.(entry, position)),
        ];
      });
    // Footer cells come from a template that all tables share.
    const footer = this.#span && table?.tFoot?.rows[0]!.cells;
    [...(footer ?? [])].forEach((cell, at) => (cell.ariaColIndex = table!.rows[0]!.cells[at]!.ariaColIndex));
    this.#rules.size(root, columns);
    this.#viewport.space(windowed);
    // When the focused row scrolls away or a button goes, the keyboard stays with the table.
    if (this.#hadFocus && !root.activeElement) scroller?.focus({ preventScroll: true });
    this.#hadFocus = false;
    if (!windowed) this.#widths.release(table);
    if (
      windowed?.checkVisibility() &&
      this.#widths.fit(table!, this.#body.version, () => this.#viewport.restart())
    )
      this.host.requestUpdate();
    else this.#viewport.measure();
    if (!scroller) return;
    this.#followColumns();
    this.#rules.pin(
      root,
      scroller,
      +(this.#slots[0] === 'gutter') + columns.filter(({ pinned }) => pinned).length,
    );
    for (const feature of this.#features) feature.afterLayout?.();
  }
}
