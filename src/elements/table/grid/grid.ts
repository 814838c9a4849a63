import { html, nothing } from 'lit';
import type { FormatterTools } from '../../../contract/formatter.js';
import type { Place } from '../../../contract/place.js';
import { marker, moreColumnsText, moreText } from '../../../dispatch/markers.js';
import type { Entry, RowSet } from '../../../rows/row-set.js';
import { RowKeys } from '../../../rows/identity/row-keys.js';
import { Anchor } from './anchor.js';
import { Body } from './body.js';
import { addressOf, drawnCell } from './cell-address.js';
import { pinnedFirst } from './column-order.js';
import { ColumnRules } from './column-rules.js';
import { ColumnWindow } from './column-window.js';
import type {
  ArrangedColumn,
  CellAddress,
  Fitter,
  TableContext,
  TableFeature,
  TableHost,
} from '../features/feature.js';
import { lacksLayout, ROWS_WITHOUT_LAYOUT } from './layout.js';
import { PRINTED, Printing } from './printing.js';
import { RowMarks } from './row-marks.js';
import { pressRow } from './row-press.js';
import { Scroller } from './scroller.js';
import { slotsOf, type Slot } from './slots.js';
import { tableMarkup, type TableView } from './table-markup.js';
import { Viewport } from './viewport.js';
import { Widths } from './widths.js';

/** More rows than this are windowed. */
const WINDOWING_THRESHOLD = 200;
/** A table with more columns and more cells than these is windowed by its columns too. */
const WIDE = { columns: 50, cells: 2500 };

/** Most searches end within this many milliseconds. The old rows stay until then, so that the table does not flash. */
const HOLD = 100;

/** What the grid is to show. */
export interface GridView extends TableView {
  readonly rows: RowSet;
  readonly tools: FormatterTools;
  /** The sort or search is another than last time, so the reader starts from the top. */
  readonly restarted: boolean;
  readonly mayWindow: boolean;
  readonly missing: number;
}

/** The scrolling table inside `<x-table-for>`: it picks the cells to draw, and lays them out afterwards. */
export class Grid implements TableContext {
  readonly host: TableHost;
  readonly emit: TableContext['emit'];
  readonly keys = new RowKeys();
  rows!: RowSet;
  tools!: FormatterTools;
  missing = 0;
  features: readonly TableFeature[] = [];
  declared: readonly ArrangedColumn[] = [];
  arranged: readonly ArrangedColumn[] = [];
  columns: readonly ArrangedColumn[] = [];
  readonly #viewport: Viewport;
  readonly #box: Scroller;
  readonly #body: Body;
  readonly #anchor = new Anchor();
  readonly #widths = new Widths();
  readonly #rules = new ColumnRules();
  readonly #marks = new RowMarks();
  readonly #window = new ColumnWindow(this, this.#widths, this.#rules);
  readonly #printing: Printing;
  #slots: readonly Slot[] = [];
  #fitter: Fitter | undefined;
  #count = 0;
  /** When the old rows must go, if they are standing in for a search that has found none yet. */
  #heldUntil = 0;
  #hadFocus = false;

  constructor(host: TableHost, emit: TableContext['emit']) {
    this.host = host;
    this.emit = emit;
    this.#viewport = new Viewport(host);
    this.#printing = new Printing(host);
    this.#box = new Scroller(this, this.#viewport);
    this.#body = new Body(() => host.requestUpdate());
  }

  get place(): Place {
    return this.#body.place;
  }

  get scroller(): HTMLElement | null {
    return this.host.shadowRoot?.querySelector('.scroller') ?? null;
  }

  /** Has the cells that were left for later drawn at once. Tells whether that needs a drawing. */
  finishCells(): boolean {
    return this.#body.lateCells.add(Infinity);
  }

  keyOf(record: unknown): unknown {
    return this.keys.keyOf(record, this.rows);
  }

  locate(node: EventTarget | null): CellAddress | undefined {
    const address = addressOf(node, this.scroller, this.#slots);
    return address && { ...address, entry: this.#body.entryAt(address.position) };
  }

  cellAt(position: number, column: number): HTMLTableCellElement | undefined {
    return drawnCell(position, column, this.scroller, this.#slots);
  }

  async bringIntoView(position: number | undefined, column?: number): Promise<void> {
    // What is drawn on the way gets measured, which can move the target, so it is aimed at more than once.
    for (let tries = 0; tries < 3; tries++) {
      if (position !== undefined && position >= 0) this.#viewport.show(position);
      if (column !== undefined && column >= 0) this.#window.show(column, this.#slots[0] === 'gutter');
      while (!(await this.host.updateComplete));
      if (!this.#window.span && !this.#viewport.varied) return;
    }
  }

  announce(text: string): void {
    const region = this.host.shadowRoot?.querySelector('.announcer');
    if (region) region.textContent = text;
  }

  draw(view: GridView): unknown {
    const { rows, tools, features, restarted, name } = view;
    [this.rows, this.tools, this.features, this.missing] = [rows, tools, features, view.missing];
    const viewport = this.#viewport;
    const focused = this.host.shadowRoot?.activeElement;
    this.#hadFocus = !!focused;
    if (restarted) viewport.toTop();
    if (restarted) this.#box.selection.clear();
    const printing = this.#printing.active;
    if (printing) viewport.suspend();
    const { length } = rows.columns.list;
    this.#fitter = features.map((feature) => feature.fitter?.()).find(Boolean);
    const wide = !this.#fitter && length > WIDE.columns && length * rows.size > WIDE.cells;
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
    this.#window.choose(view, windowed && wide);

    const leftOut = rows.more + (windowed ? 0 : count - entries.length);
    const moreColumns = rows.columns.more + unprinted;
    const notes = [leftOut && moreText(leftOut, tools), moreColumns && moreColumnsText(moreColumns, tools)];
    const short = rows.size > WINDOWING_THRESHOLD ? '' : ' short';
    const mode = windowed ? `windowed${short}` : printing ? 'printing' : '';
    const classes = this.#fitter ? `${mode} ${this.#fitter.classes}` : mode;
    const box = this.#box.draw(
      { name, windowed, classes, features, onScroll: this.#onScroll },
      this.#table(view, from, entries, windowed),
    );
    const limits = notes.map((note) => (note ? marker('content', 'limit', note) : nothing));
    return html`${box}<span class="announcer" aria-live="polite"></span>${limits}${this.#box.reveal.draw()}`;
  }

  /** How many rows to make room for. Those that are not known yet are drawn as they were. */
  #length(rows: RowSet, restarted: boolean): number {
    const now = performance.now();
    const until = restarted ? now + HOLD : this.#heldUntil;
    const isHeld = now < until && !rows.count && !rows.error;
    // While new rows are searched for the same words, the table keeps its length and the reader their place.
    const goesOn = !restarted && !this.#heldUntil;
    this.#heldUntil = rows.querying && isHeld ? until : 0;
    return rows.querying && (isHeld || goesOn)
      ? Math.min(Math.max(rows.count, this.#count), rows.size)
      : rows.count;
  }

  readonly #onScroll = (event: Event): void => {
    this.#viewport.onScroll(event);
    if (!this.#printing.active) this.#widths.scrolled = (event.target as Element).scrollLeft;
    this.#window.follow();
    this.#body.lateCells.viewChanged();
  };

  #arrange(): void {
    const declared = this.rows.columns.list.map((column): ArrangedColumn => {
      const { hidden = false, pinned = false, width } = column.setup.column;
      return { column, hidden, pinned, width };
    });
    const through = (
      hook: 'choose' | 'arrange',
      given: readonly ArrangedColumn[],
    ): readonly ArrangedColumn[] =>
      this.features.reduce((columns, feature) => feature[hook]?.(columns) ?? columns, given);
    this.declared = through('choose', declared);
    this.arranged = through('arrange', this.declared);
    this.columns = pinnedFirst(this.arranged).filter(({ hidden }) => !hidden);
  }

  #table(view: GridView, from: number, entries: readonly (Entry | undefined)[], windowed: boolean): unknown {
    const { rows, tools, features } = view;
    const gutter = features.some((feature) => feature.gutterCell);
    const trailer = features.map((feature) => feature.trailer?.()).find(Boolean);
    const slots = (this.#slots = slotsOf(
      this.columns,
      this.#window.span ?? [0, Infinity],
      gutter,
      !!trailer,
    ));
    const firstIndex = this.#window.span && 1 + +gutter;
    // Cells can come late only where they size no column and no row of their own. A short table never shows a half-way state.
    const isSized =
      windowed && !this.#fitter && !this.#viewport.varied && !slots.some((slot) => this.#widths.isDue(slot));
    const body = this.#body.draw({
      windowed,
      inView: isSized && rows.isLong && !this.#window.span ? +gutter + this.#window.inView()[1] : undefined,
      rows,
      from,
      entries,
      slots,
      firstIndex,
      tools,
      gutter: (entry, position) => features.map((feature) => feature.gutterCell?.(entry, position)),
      trailer: (entry, position) => trailer!(entry, position),
    });
    return tableMarkup(this, view, {
      count: this.#count,
      slots,
      firstIndex,
      body,
      isWhole: entries.every(Boolean) && !this.#body.lateCells.areLeft,
      sizer: windowed && !this.#fitter ? this.#widths.sizer(slots) : nothing,
      onClick: this.#onPress,
    });
  }

  readonly #onPress = (event: Event): void => pressRow(event, this);

  /** Tells whether the table must be drawn again. */
  #sizeColumns(table: HTMLTableElement, windowed: HTMLElement | undefined): boolean {
    if (!windowed || this.#fitter) this.#widths.release(table);
    if (this.#fitter) return this.#fitter.fit(table);
    return (
      !!windowed?.checkVisibility() &&
      this.#widths.fit(table, this.#body.version, () => this.#viewport.restart())
    );
  }

  remeasureRows(): void {
    this.#viewport.remeasure();
  }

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
          ...this.features.map((feature) => feature.rowState?.(entry, position)),
        ];
      });
    // Footer cells come from a template that all tables share.
    const footer = this.#window.span && table?.tFoot?.rows[0]!.cells;
    [...(footer ?? [])].forEach((cell, at) => (cell.ariaColIndex = table!.rows[0]!.cells[at]!.ariaColIndex));
    this.#rules.size(root, columns);
    this.#viewport.space(windowed);
    // When the focused row scrolls away or a button goes, the keyboard stays with the table.
    if (this.#hadFocus && !root.activeElement) scroller?.focus({ preventScroll: true });
    this.#hadFocus = false;
    const [{ room }, { lateCells }] = [this.#widths, this.#body];
    if (table && this.#sizeColumns(table, windowed)) this.host.requestUpdate();
    else this.#viewport.measure();
    if (!scroller) return;
    if (this.#widths.room > room) lateCells.viewChanged();
    // A search that is under way matters more than cells that are out of view.
    if (this.rows.isComplete) void lateCells.addAfterPaint();
    this.#window.follow();
    const pinned = +(this.#slots[0] === 'gutter') + columns.filter((column) => column.pinned).length;
    this.#rules.pin(root, scroller, this.#fitter ? 0 : pinned);
    for (const feature of this.features) feature.afterLayout?.();
  }
}
