import type { ReactiveController } from 'lit';
import { sameItems } from '../../../../base/same-items.js';
import type { RankedColumn } from '../../../../overview/ranked-columns.js';
import { widthToShow } from '../../grid/cut-cells.js';
import { lacksLayout } from '../../grid/layout.js';
import type { Fitter, TableContext } from '../feature.js';
import { columnsOfCard, columnsThatFit, widthsIn, type Size, type Wishes } from './choice.js';
import { isSecondLineCut, KEPT_WHOLE, measureColumns } from './measure.js';

const keyOf = ({ name, label }: RankedColumn): string => `${name}\n${label}`;

/**
 * Keeps an overview within its width. A column is drawn once to be measured, before the browser paints, and
 * keeps that size through a sort, a search and new rows, unless a number or date outgrows it.
 */
export class Fit implements Fitter, ReactiveController {
  readonly classes = 'view-overview';
  readonly #table: TableContext;
  readonly #sizes = new Map<string, Size>();
  /** What the sizes were measured with. */
  #look = '';
  /** The width that the columns share. It is 0 until the table has been in view. */
  #room = 0;
  /** The width of the gutter and the trailer. */
  #edges = 0;
  #isCards = false;
  /** The width of the cards when their fourth value was looked at, and whether it had room. */
  #cards = { width: 0, isCrowded: false };
  #wishes!: Wishes;
  #shown: readonly RankedColumn[] = [];
  #observer: ResizeObserver | undefined;
  #observed: Element | undefined;
  /** The cells that were last looked at for being cut. */
  #checked: unknown[] = [];

  constructor(table: TableContext) {
    (this.#table = table).host.addController(this);
  }

  /** The columns to draw. */
  choose(wishes: Wishes): readonly RankedColumn[] {
    this.#wishes = wishes;
    return (this.#shown = this.#pick());
  }

  fit(table: HTMLTableElement): boolean {
    const { tools, features, host } = this.#table;
    const scroller = table.parentElement!;
    if (lacksLayout() || !table.tHead) return false;
    this.#observe(scroller);
    // A first look at the width must not lay the table out, as it is about to be measured.
    const { display, fontSize } = getComputedStyle(table);
    if (!scroller.checkVisibility()) return false;
    // The style sheet decides when rows are cards, as it does for `tableFor`.
    const wasCards = this.#isCards;
    this.#isCards = display === 'block';
    const look = [tools.locale, fontSize, host.sortable, features.length].join();
    if (look !== this.#look) this.#sizes.clear();
    this.#look = look;
    if (!this.#isCards) this.#measure(table, parseFloat(fontSize));
    this.#size(table);
    if (!this.#isCards && this.#widenCut(table)) this.#size(table);
    if (this.#isCards && wasCards) this.#checkCards(table);
    if (wasCards !== this.#isCards) this.#table.remeasureRows();
    return wasCards !== this.#isCards || !sameItems(this.#pick(), this.#shown);
  }

  hostDisconnected(): void {
    this.#observe(undefined);
  }

  dispose(): void {
    this.#observe(undefined);
    this.#table.host.removeController(this);
  }

  #sizeOf(column: RankedColumn): Size | undefined {
    const state = this.#table.host.columnStates.find(({ field }) => field === column.name);
    const width = state?.width ?? column.setup.column.width;
    return width ? { natural: width, least: width } : this.#sizes.get(keyOf(column));
  }

  #pick(): readonly RankedColumn[] {
    const wishes = this.#wishes;
    if (this.#isCards) return columnsOfCard(wishes, this.#cards.isCrowded ? 3 : 4);
    const all = Object.values(wishes).flat() as RankedColumn[];
    if (!this.#room || !all.every((column) => this.#sizeOf(column))) return all;
    return columnsThatFit(wishes, (column) => this.#sizeOf(column)!, this.#room);
  }

  get #drawn(): RankedColumn[] {
    return this.#table.columns.map(({ column }) => column as RankedColumn);
  }

  #measure(table: HTMLTableElement, em: number): void {
    const due = this.#drawn.filter((column) => !this.#sizeOf(column));
    if (!due.length && this.#edges) return;
    const { sizes, edges } = measureColumns(table, this.#table, em);
    for (const column of due) this.#sizes.set(keyOf(column), sizes[this.#drawn.indexOf(column)]!);
    this.#edges = edges;
  }

  #size(table: HTMLTableElement): void {
    const headings = [...table.tHead!.rows[0]!.cells];
    if (this.#isCards) return headings.forEach(({ style }) => (style.width = ''));
    this.#room = table.parentElement!.clientWidth - this.#edges - 1;
    const free = this.#table.columns.filter(({ width }) => !width);
    const set = this.#table.columns.reduce((sum, { width = 0 }) => sum + width, 0);
    const widths = widthsIn(
      free.map(({ column }) => this.#sizeOf(column as RankedColumn)!),
      this.#room - set,
    );
    const fields = headings.filter((heading) => heading.matches('[data-field]'));
    this.#table.columns.forEach((arranged, at) => {
      fields[at]!.style.width = arranged.width ? '' : `${Math.floor(widths[free.indexOf(arranged)]!)}px`;
    });
  }

  /** Three whole values say more than four that are cut. */
  #checkCards(table: HTMLTableElement): void {
    const width = table.clientWidth;
    if (width === this.#cards.width || !this.#table.rows.count) return;
    // A fourth value that was left out must be drawn again to be looked at.
    if (this.#cards.isCrowded) this.#cards = { width: 0, isCrowded: false };
    else this.#cards = { width, isCrowded: isSecondLineCut(table) };
  }

  /** Makes room for numbers and dates that are cut. Tells whether any was. */
  #widenCut(table: HTMLTableElement): boolean {
    const { rows, columns } = this.#table;
    const state = [rows, rows.totals, this.#room, columns.length, table.tBodies[0]!.textContent];
    if (sameItems(state, this.#checked)) return false;
    this.#checked = state;
    let widened = false;
    for (const cell of table.querySelectorAll<HTMLElement>(`:scope > * > tr > td[data-field]${KEPT_WHOLE}`)) {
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
