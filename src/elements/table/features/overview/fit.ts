import type { ReactiveController } from 'lit';
import { sameItems } from '../../../../base/same-items.js';
import type { RankedColumn } from '../../../../overview/ranked-columns.js';
import { widthToShow } from '../../grid/cut-cells.js';
import { lacksLayout } from '../../grid/layout.js';
import type { Fitter, TableContext } from '../feature.js';
import { columnsOfCard, columnsThatFit, widthsIn, type Size, type Wishes } from './choice.js';
import { atNaturalWidths, crowdedLine, KEPT_WHOLE, measureColumns } from './measure.js';

const keyOf = ({ name, label }: RankedColumn): string => `${name}\n${label}`;

/**
 * Keeps an overview within its width. A column is drawn once to be measured, before the browser paints, and
 * keeps that size through a sort, a search and new rows, unless a number or date outgrows it.
 */
export class Fit implements Fitter, ReactiveController {
  readonly #table: TableContext;
  readonly #sizes = new Map<string, Size>();
  /** What the sizes were measured with. */
  #look = '';
  /** The width that the columns share. It is 0 while the table is hidden. */
  #room = 0;
  /** The width of the gutter and the trailer. */
  #edges = 0;
  #isCards = false;
  /** The width of the cards when they were last looked at, and the line that had no room for two values. */
  #cards: { width: number; crowded?: ReturnType<typeof crowdedLine> } = { width: 0 };
  #wishes!: Wishes;
  #shown: readonly RankedColumn[] = [];
  #observer: ResizeObserver | undefined;
  #observed: Element | undefined;
  #cells: unknown[] = [];

  constructor(table: TableContext) {
    (this.#table = table).host.addController(this);
  }

  get classes(): string {
    return this.#cards.crowded === 'first' ? 'view-overview lone-first' : 'view-overview';
  }

  /** The columns to draw. */
  choose(wishes: Wishes): readonly RankedColumn[] {
    this.#wishes = wishes;
    return (this.#shown = this.#pick());
  }

  fit(table: HTMLTableElement): boolean {
    if (lacksLayout() || !table.tHead) return false;
    this.#observe(table.parentElement!);

    const wasCards = this.#isCards;
    // Any question to the browser lays the table out, so one layout serves for all that must be measured.
    const isDue = !wasCards && (!this.#edges || !this.#drawn.every((column) => this.#measured(column)));
    if (isDue) atNaturalWidths(table, this.#table, (sizer) => this.#measure(table, sizer));
    else this.#readRoom(table);
    if (!this.#room) return false;
    if (wasCards !== this.#isCards) {
      this.#size(table, []);
      this.#table.remeasureRows();
      return true;
    }
    if (this.#isCards) this.#checkCards(table);
    else if (!this.#drawn.every((column) => this.#measured(column))) return true;
    else this.#size(table, this.#widths());
    if (!this.#isCards && this.#hasOtherCells(table) && !isDue && this.#widenCut(table))
      this.#size(table, this.#widths());
    return !sameItems(this.#pick(), this.#shown);
  }

  hostDisconnected(): void {
    this.#observe(undefined);
  }

  dispose(): void {
    this.#observe(undefined);
    this.#table.host.removeController(this);
  }

  #measured(column: RankedColumn): Size | undefined {
    const state = this.#table.host.columnStates.find(({ field }) => field === column.name);
    const width = state?.width ?? column.setup.column.width;
    return width ? { natural: width, least: width } : this.#sizes.get(keyOf(column));
  }

  #pick(): readonly RankedColumn[] {
    const wishes = this.#wishes;
    if (this.#isCards) return columnsOfCard(wishes, this.#cards.crowded ? 3 : 4);
    const all = Object.values(wishes).flat() as RankedColumn[];
    if (!this.#room || !all.every((column) => this.#measured(column))) return all;
    return columnsThatFit(wishes, (column) => this.#measured(column)!, this.#room);
  }

  get #drawn(): RankedColumn[] {
    return this.#table.columns.map(({ column }) => column as RankedColumn);
  }

  #readRoom(table: HTMLTableElement): void {
    const { tools, features, host } = this.#table;
    const { clientWidth } = table.parentElement!;
    this.#room = clientWidth && clientWidth - this.#edges - 1;
    if (!clientWidth) return;
    const { display, fontSize } = getComputedStyle(table);
    // The style sheet decides when rows are cards, as it does for `tableFor`.
    this.#isCards = display === 'block';
    const look = [tools.locale, fontSize, host.sortable, features.length].join();
    if (look !== this.#look) this.#sizes.clear();
    this.#look = look;
  }

  #measure(table: HTMLTableElement, sizer: HTMLTableRowElement): void {
    this.#readRoom(table);
    if (this.#isCards || !this.#room) return;
    const { sizes, edges } = measureColumns(table, sizer, this.#drawn);
    this.#drawn.forEach((column, at) => this.#measured(column) ?? this.#sizes.set(keyOf(column), sizes[at]!));
    this.#edges = edges;
    this.#readRoom(table);
    this.#table.remeasureRows();
  }

  /** The width of each column that is drawn, unless it has been given one. */
  #widths(): (number | undefined)[] {
    const { columns } = this.#table;
    const free = columns.filter(({ width }) => !width);
    const room = columns.reduce((rest, { width = 0 }) => rest - width, this.#room);
    const widths = widthsIn(
      free.map(({ column }) => this.#measured(column as RankedColumn)!),
      room,
    );
    return columns.map((arranged) => widths[free.indexOf(arranged)]);
  }

  #size(table: HTMLTableElement, widths: readonly (number | undefined)[]): void {
    table
      .tHead!.querySelectorAll<HTMLElement>('th[data-field]')
      .forEach(({ style }, at) => (style.width = widths[at] ? `${Math.floor(widths[at])}px` : ''));
  }

  /** Whether the cells, or their room, have changed since this was last asked. */
  #hasOtherCells(table: HTMLTableElement): boolean {
    const { rows } = this.#table;
    const [before, now] = [this.#cells, [rows.totals, this.#room, table.tBodies[0]!.textContent]];
    this.#cells = now;
    return !sameItems(before, now);
  }

  /** Three whole values say more than four that are cut. */
  #checkCards(table: HTMLTableElement): void {
    const width = table.clientWidth;
    if (width === this.#cards.width || !this.#table.rows.count) return;
    // A fourth value that was left out must be drawn again to be looked at.
    const before = this.#cards.crowded;
    this.#cards = before ? { width: 0 } : { width, crowded: crowdedLine(table) };
    if (before !== this.#cards.crowded) this.#table.host.requestUpdate();
  }

  /** Makes room for numbers and dates that are cut. Tells whether any was. */
  #widenCut(table: HTMLTableElement): boolean {
    const { columns } = this.#table;
    const longest: number[] = [];
    let widened = false;
    for (const cell of table.querySelectorAll<HTMLTableCellElement>(
      `:scope > * > tr > td[data-field]${KEPT_WHOLE}`,
    )) {
      // Measuring a cell takes long, and one that is shorter than another in its column has room.
      const { length } = cell.textContent;
      if (length < (longest[cell.cellIndex] ?? 0)) continue;
      longest[cell.cellIndex] = length;
      const needed = Math.min(widthToShow(cell, true), 400);
      const arranged = needed && columns[this.#table.locate(cell)?.column ?? -1];
      const size = arranged && this.#sizes.get(keyOf(arranged.column as RankedColumn));
      if (!size || needed <= size.least) continue;
      size.least = needed + 8;
      size.natural = Math.max(size.natural, size.least);
      widened = true;
    }
    return widened;
  }

  #observe(scroller: Element | undefined): void {
    if (scroller === this.#observed) return;
    this.#observer?.disconnect();
    if (!(this.#observed = scroller)) return;
    let width: number | undefined;
    this.#observer = new ResizeObserver(([entry]) => {
      const before = width ?? (this.#room || this.#isCards ? entry!.contentRect.width : 0);
      width = entry!.contentRect.width;
      // Drawing at once would change the height, which an observer reports to the page as an error.
      if (width !== before) requestAnimationFrame(() => this.#table.host.requestUpdate());
    });
    this.#observer.observe(scroller);
  }
}
