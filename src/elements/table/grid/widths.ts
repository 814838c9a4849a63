import { html, nothing } from 'lit';
import { attempt } from '../../../base/errors.js';
import { Place } from '../../../contract/place.js';
import type { Column } from '../../../fields/column.js';
import type { Columns } from '../../../rows/store/columns.js';
import { widthToShow } from './cut-cells.js';
import type { ArrangedColumn } from '../features/feature.js';
import type { Slot } from './slots.js';

/** Room for values a little longer than the sample's. */
const SPARE_PIXELS = 6;

/** The last cell of a row, which holds one small button. */
const TRAILER_WIDTH = 36;

/** Numbers and dates, which mislead when they are cut. */
const KEPT_WHOLE = ':is(.view-end, :has(> time))';

/** Roughly how long a value's text is. */
export function sizeOf(value: unknown): number {
  if (value == null) return 0;
  return (
    attempt(() => (typeof value === 'object' ? (value as unknown[]).length || 1 : String(value).length)) ?? 1
  );
}

/** The text of a column's longest value in the sample. Formatting all of them would delay the first paint. */
function longestText(column: Column, sample: readonly unknown[]): string {
  const sizes = column.setup.spec.block ? [] : sample.map((row) => sizeOf(column.field.value(row)));
  const row = sample[sizes.indexOf(Math.max(...sizes))];
  return sizes.length ? (column.show('text', row, 0, new Place()) as string).slice(0, 100) : '';
}

const sum = (widths: readonly number[]): number => widths.reduce((total, width) => total + width, 0);

/** What is known of a column's width. */
interface Size {
  /** Missing until the column has been drawn. */
  width?: number;
  /** The width that would show a text that was cut. The column gets it as far as there is room. */
  wanted?: number;
  /** It was measured with the present data. */
  current?: boolean;
}

/**
 * Fixes a windowed table's column widths, so that they hold still while it scrolls. A column is measured
 * when it is first drawn. It grows for new data or for a value that would be cut, and never shrinks.
 */
export class Widths {
  /** The width of the view. */
  room = globalThis.innerWidth ?? 1200;
  /** The scroller's `scrollLeft`, which is negative from right to left. It is kept here as reading it forces a layout. */
  scrolled = 0;
  /** Measuring has changed `scrolled`, and the scroller is yet to follow. */
  #moved = false;
  #byName = new Map<string, Size>();
  #sizes = new WeakMap<Column, Size>();
  #gutter: Size = {};
  /** The width that a column is taken to have until it is drawn. */
  #estimate: number | undefined;
  #columns: readonly ArrangedColumn[] = [];
  #slots: readonly Slot[] = [];
  #data: Columns | undefined;
  #shape = '';
  #totalled = false;
  #totals: unknown;
  #measuring = false;
  /** What was drawn when cut cells were last looked for. A drawing that only tells of progress changes none. */
  #checked = '';
  /** The same for each cell, as measuring one takes longer than drawing it. */
  #seen = new WeakMap<Element, string>();

  /** Takes the columns of this drawing. `shape` stands for all else that their widths depend on. */
  follow(data: Columns, columns: readonly ArrangedColumn[], shape: string, totals: unknown): void {
    const totalled = !!totals;
    if (totals !== this.#totals) this.#checked = '';
    this.#totals = totals;
    if (shape !== this.#shape) this.#forget();
    // The totals of a long table come later, and are often its widest values.
    if (data !== this.#data || (totalled && !this.#totalled))
      for (const size of this.#byName.values()) size.current = false;
    this.#totalled = totalled || (this.#totalled && data === this.#data);
    [this.#data, this.#columns, this.#shape] = [data, columns, shape];
  }

  #forget(): void {
    [this.#byName, this.#sizes, this.#gutter, this.#estimate] = [new Map(), new WeakMap(), {}, undefined];
    this.#seen = new WeakMap();
  }

  /** New rows bring new columns, which take over from the old ones that looked the same. */
  #sizeOf(column: Column): Size {
    let size = this.#sizes.get(column);
    if (!size) {
      const name = JSON.stringify([column.name, column.label, column.setup.spec.as]);
      this.#sizes.set(column, (size = this.#byName.get(name) ?? {}));
      this.#byName.set(name, size);
    }
    return size;
  }

  /** The size to measure for a slot. Gaps, and columns that were given a width, have none. */
  #sizeAt(slot: Slot): Size | undefined {
    if (typeof slot === 'string') return slot === 'gutter' ? this.#gutter : undefined;
    return slot.arranged.width ? undefined : this.#sizeOf(slot.arranged.column);
  }

  /** The width of each column that shows, drawn or not. */
  get all(): number[] {
    return this.#columns.map(
      ({ column, width }) => width ?? this.#sizeOf(column).width ?? this.#estimate ?? 120,
    );
  }

  get gutter(): number {
    return this.#gutter.width ?? 0;
  }

  /**
   * Measures the plain columns in a span before they are drawn, so that a wide table is laid out once as it
   * scrolls, and not twice. Tells whether there were any.
   */
  measureAhead(
    span: readonly [number, number],
    probe: (slots: readonly Slot[], texts: readonly string[]) => number[],
  ): boolean {
    const slots = this.#columns.slice(...span).map((arranged, at) => ({ arranged, index: span[0] + at }));
    const due = slots.filter((slot) => {
      const { block, footer } = slot.arranged.column.setup.spec;
      return !block && !footer && this.isDue(slot);
    });
    if (!due.length || this.#estimate === undefined) return false;
    const texts = due.map(({ arranged }) => longestText(arranged.column, this.#data!.sample));
    this.#learn(slots, due, probe(due, texts));
    return true;
  }

  /** Whether a slot is still to be measured. */
  isDue(slot: Slot): boolean {
    const size = this.#sizeAt(slot);
    return !!size && !size.current;
  }

  /** Takes the widths of the `measured` among the `drawn`. Those behind the reader must not push what is being read. */
  #learn(drawn: readonly Slot[], measured: readonly Slot[], widths: readonly number[]): void {
    const before = this.all;
    const wasAtEnd = Math.abs(this.scrolled) + this.room >= this.gutter + sum(before) - 1;
    const known = drawn.flatMap((slot) =>
      typeof slot !== 'string' && !slot.arranged.pinned && this.#sizeAt(slot)?.width ? slot.index : [],
    );
    const sizes = measured.map((slot, at) => {
      const size = this.#sizeAt(slot)!;
      size.current = true;
      return (size.width = Math.max(widths[at]! + SPARE_PIXELS, size.width ?? 0));
    });
    this.#estimate ??= Math.round(sum(sizes) / sizes.length);
    const behind = wasAtEnd ? Infinity : (known[0] ?? 0);
    const shift = Math.sign(this.scrolled) * (sum(this.all.slice(0, behind)) - sum(before.slice(0, behind)));
    this.scrolled += shift;
    this.#moved ||= !!shift;
  }

  /** A row of the longest texts of the columns to measure, drawn only while there are some. */
  sizer(slots: readonly Slot[]): unknown {
    this.#slots = slots;
    const isDue = (slot: Slot): boolean => this.isDue(slot);
    this.#measuring = slots.some(isDue);
    if (!this.#measuring) return nothing;
    const texts = slots.map((slot) =>
      typeof slot !== 'string' && isDue(slot) ? longestText(slot.arranged.column, this.#data!.sample) : '',
    );
    return html`<tr class="sizer" aria-hidden="true">${texts.map((text) => html`<td>${text}</td>`)}</tr>`;
  }

  /**
   * Sets the widths of a table that is on screen, and tells whether it had to measure them.
   * `alsoMeasure` is called for a new table, so that one layout serves for heights too.
   * `version` stands for the cells that are drawn.
   */
  fit(table: HTMLTableElement, version: number, alsoMeasure: () => void): boolean {
    const scroller = table.parentElement!;
    const measuring = this.#measuring;
    this.#measuring = false;
    if (measuring) this.#measure(table, scroller, alsoMeasure);
    else {
      this.#apply(table);
      const { room } = this;
      this.room = scroller.clientWidth;
      const state = `${version} ${this.room} ${table.style.width}`;
      const isChecked = state === this.#checked;
      this.#checked = state;
      if ((!isChecked && this.#widenCut(table)) || room !== this.room) this.#apply(table);
    }
    // Measuring narrows the table for a moment, which can scroll it back.
    if ((this.#moved || (measuring && this.scrolled)) && scroller.scrollLeft !== this.scrolled) {
      scroller.scrollLeft = this.scrolled;
      this.scrolled = scroller.scrollLeft;
    }
    this.#moved = false;
    return measuring;
  }

  #measure(table: HTMLTableElement, scroller: HTMLElement, alsoMeasure: () => void): void {
    const isNew = this.#estimate === undefined;
    const slots = this.#slots;
    const headings = this.#set(
      table,
      this.#drawn().map((width, at) => (this.#sizeAt(slots[at]!) ? 0 : width)),
    );
    table.style.width = '';
    table.classList.add('measuring');
    const due = slots.filter((slot) => this.isDue(slot));
    this.#learn(
      slots,
      due,
      due.map((slot) => headings[slots.indexOf(slot)]!.offsetWidth),
    );
    this.room = scroller.clientWidth;
    if (isNew) alsoMeasure();
    table.classList.remove('measuring');
    this.#apply(table);
  }

  /** Makes room for numbers and dates that are cut, and for texts if the table has some to spare. Tells whether any was. */
  #widenCut(table: HTMLTableElement): boolean {
    const spare = this.gutter + sum(this.all) < this.room;
    let widened = false;
    for (const cell of table.querySelectorAll<HTMLTableCellElement>(
      `:scope > * > tr > td${spare ? '[data-field]' : KEPT_WHOLE}`,
    )) {
      const seen = `${spare} ${cell.clientWidth} ${cell.textContent}`;
      if (this.#seen.get(cell) === seen) continue;
      this.#seen.set(cell, seen);
      const isKeptWhole = !spare || cell.matches(KEPT_WHOLE);
      const needed = widthToShow(cell, isKeptWhole) + 3 * SPARE_PIXELS;
      const size = needed > 3 * SPARE_PIXELS && this.#sizeAt(this.#slots[cell.cellIndex]!);
      if (!size) continue;
      const [key, width] = isKeptWhole
        ? (['width', Math.min(needed, 400)] as const)
        : (['wanted', needed] as const);
      widened ||= width > (size[key] ?? 0);
      size[key] = Math.max(width, size[key] ?? 0);
    }
    return widened;
  }

  /** The width of each slot, before any room to spare is shared out. */
  #drawn(): number[] {
    const { all } = this;
    const indexAt = (at: number): number | undefined =>
      (this.#slots[at] as { index?: number } | undefined)?.index;
    return this.#slots.map((slot, at) => {
      if (typeof slot !== 'string') return all[slot.index]!;
      if (slot === 'trailer') return TRAILER_WIDTH;
      return slot === 'gutter' ? this.gutter : sum(all.slice((indexAt(at - 1) ?? -1) + 1, indexAt(at + 1)));
    });
  }

  /** Room to spare goes to the texts that were cut, the least needy first, and then to all that have no set width. */
  #apply(table: HTMLTableElement): void {
    const widths = this.#drawn();
    let spare = Math.max(this.room - sum(widths), 0);
    const flexible = this.#slots.flatMap((slot, at) => {
      const size = slot !== 'gutter' && this.#sizeAt(slot);
      return size ? { at, need: Math.max((size.wanted ?? 0) - widths[at]!, 0) } : [];
    });
    for (const { at, need } of flexible.sort((a, b) => a.need - b.need)) {
      widths[at]! += Math.min(need, spare);
      spare -= Math.min(need, spare);
    }
    // The browser shares out the rest, but would stretch the gutter and set widths too.
    const total = flexible.length < widths.length && sum(flexible.map(({ at }) => widths[at]!));
    if (total) for (const { at } of flexible) widths[at]! += Math.floor((spare * widths[at]!) / total);
    this.#set(table, widths);
    table.style.width = `${sum(widths)}px`;
  }

  /** Lets the browser size the columns again. */
  release(table: HTMLTableElement | null | undefined): void {
    if (!table?.style.width) return;
    this.#set(table, []);
    table.style.width = '';
  }

  #set(table: HTMLTableElement, widths: readonly number[]): HTMLElement[] {
    const headings = [...(table.tHead?.rows[0]?.cells ?? [])];
    headings.forEach(({ style }, at) => (style.width = widths[at] ? `${widths[at]}px` : ''));
    return headings;
  }
}
