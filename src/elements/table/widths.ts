import { html, nothing } from 'lit';
import { attempt } from '../../base/errors.js';
import { Place } from '../../contract/place.js';
import type { Columns } from '../../rows/columns.js';
import type { Slot } from './body.js';

/** Room for values a little longer than the sample's. */
const SPARE_PIXELS = 6;

/** Roughly how long a value's text is. */
function sizeOf(value: unknown): number {
  if (value == null) return 0;
  return (
    attempt(() => (typeof value === 'object' ? (value as unknown[]).length || 1 : String(value).length)) ?? 1
  );
}

/**
 * Fixes a windowed table's column widths, so that they hold still while it scrolls. A column grows
 * for new data, or for a number that would be cut, and never shrinks.
 */
export class Widths {
  #widths: number[] = [];
  /** What the columns are, and which data they were measured with. */
  #shape = '';
  #measured: Columns | undefined;
  #fixed: (number | undefined)[] = [];
  #totalled = false;
  #measuring = false;

  /** A row of each column's longest text in the sample, drawn only while it is being measured. */
  sizer(columns: Columns, slots: readonly Slot[], locale: string, totalled: boolean): unknown {
    const shape = JSON.stringify([
      locale,
      slots.map((slot) =>
        typeof slot === 'string'
          ? slot
          : [slot.arranged.column.label, slot.arranged.column.setup.spec.as, slot.arranged.width],
      ),
    ]);
    if (shape !== this.#shape) this.#widths = [];
    // The totals of a long table come later, and are often its widest values.
    this.#measuring ||= !this.#widths.length || columns !== this.#measured || (totalled && !this.#totalled);
    this.#totalled = totalled || (this.#totalled && columns === this.#measured);
    this.#shape = shape;
    this.#fixed = slots.map((slot) => (typeof slot === 'string' ? undefined : slot.arranged.width));
    this.#measured = columns;
    this.#measuring &&= columns.list.length > 0;
    if (!this.#measuring) return nothing;
    const place = new Place();
    const cells = slots.map((slot) => {
      if (typeof slot === 'string') return html`<td></td>`;
      const { column } = slot.arranged;
      // Formatting the whole sample would delay the first paint, so its longest value stands for it.
      const sizes = column.setup.spec.block
        ? []
        : columns.sample.map((row) => sizeOf(column.field.value(row)));
      const row = columns.sample[sizes.indexOf(Math.max(...sizes))];
      return html`<td>${sizes.length ? (column.show('text', row, 0, place) as string).slice(0, 100) : ''}</td>`;
    });
    return html`<tr aria-hidden="true">${cells}</tr>`;
  }

  /**
   * Sets the widths of a table that is on screen, and tells whether it had to measure them.
   * `alsoMeasure` is called for new columns, so that one layout serves for heights too.
   */
  fit(table: HTMLTableElement, alsoMeasure: () => void): boolean {
    const before = this.#widths;
    if (!this.#measuring) {
      const cut = [...table.querySelectorAll<HTMLTableCellElement>(':scope > * > tr > td.view-end')].filter(
        (cell) => !this.#fixed[cell.cellIndex] && cell.scrollWidth > cell.clientWidth,
      );
      for (const { cellIndex, scrollWidth } of cut)
        before[cellIndex] = Math.max(before[cellIndex]!, Math.min(scrollWidth + 3 * SPARE_PIXELS, 400));
      if (cut.length) this.#apply(table, before);
      return false;
    }
    const scroller = table.parentElement!;
    const scrolled = before.length ? scroller.scrollLeft : 0;
    const headings = this.#apply(table, []);
    table.classList.add('measuring');
    this.#widths = headings.map(
      ({ offsetWidth }, at) => this.#fixed[at] ?? Math.max(offsetWidth + SPARE_PIXELS, before[at] ?? 0),
    );
    if (!before.length) alsoMeasure();
    table.classList.remove('measuring');
    this.#apply(table, this.#widths);
    if (scrolled) scroller.scrollLeft = scrolled;
    this.#measuring = false;
    return true;
  }

  /** Lets the browser size the columns again. */
  release(table: HTMLTableElement | null | undefined): void {
    if (table && this.#widths.length) this.#apply(table, []);
    this.#widths = [];
  }

  #apply(table: HTMLTableElement, widths: readonly number[]): HTMLElement[] {
    const headings = [...(table.tHead?.rows[0]?.cells ?? [])];
    const pixels = (width: number | undefined): string => (width ? `${width}px` : '');
    headings.forEach(({ style }, at) => (style.width = pixels(widths[at])));
    table.style.width = pixels(widths.reduce((sum, width) => sum + width, 0));
    return headings;
  }
}
