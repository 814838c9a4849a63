import { html, nothing } from 'lit';
import { attempt } from '../../core/errors.js';
import { Place } from '../../core/place.js';
import type { Columns } from '../../rows/columns.js';

/** Roughly how long a value's text is. */
function sizeOf(value: unknown): number {
  if (typeof value !== 'object') return value === undefined ? 0 : String(value).length;
  return value ? (attempt(() => (Array.isArray(value) ? value.length : 1)) ?? 1) : 0;
}

/** Measures a windowed table's columns once and fixes them, so that they hold still while it scrolls. */
export class Widths {
  /** What the fixed widths were measured for. */
  #measured: string | undefined;
  #wanted: string | undefined;
  #totalled = false;

  /** A row of each column's longest text in the sample, drawn only while it is being measured. */
  sizer(columns: Columns, locale: string, totalled: boolean): unknown {
    // The totals of a long table come later, and are often its widest values.
    this.#totalled ||= totalled;
    this.#wanted = columns.sample.length
      ? JSON.stringify([
          locale,
          this.#totalled,
          columns.list.map(({ label, setup }) => [label, setup.spec.as]),
        ])
      : undefined;
    if (this.#wanted === this.#measured) return nothing;
    const place = new Place();
    const cells = columns.list.map((column) => {
      // Formatting the whole sample would delay the first paint, so the row with the longest value stands for it.
      const sizes = column.setup.spec.block
        ? []
        : columns.sample.map((row) => sizeOf(column.field.value(row)));
      const row = columns.sample[sizes.indexOf(Math.max(...sizes))];
      return html`<td>${sizes.length ? (column.show('text', row, 0, place) as string).slice(0, 100) : ''}</td>`;
    });
    return html`<tr class="sizer" aria-hidden="true">${cells}</tr>`;
  }

  /** Fixes the widths of a table that was drawn with a sizer. Returns whether it did. */
  fix(table: HTMLTableElement): boolean {
    if (this.#wanted === this.#measured) return false;
    const headings = this.release(table);
    table.classList.add('measuring');
    // A little room to spare, for longer values than the sample holds.
    const widths = headings.map(({ offsetWidth }) => offsetWidth + 6);
    table.classList.remove('measuring');
    headings.forEach(({ style }, at) => (style.width = `${widths[at]}px`));
    table.style.width = `${widths.reduce((sum, width) => sum + width, 0)}px`;
    this.#measured = this.#wanted;
    return true;
  }

  /** Lets the browser size the columns again. Returns their headings. */
  release(table: HTMLTableElement | null | undefined): HTMLElement[] {
    const headings = [...(table?.tHead?.rows[0]?.cells ?? [])];
    if (table && this.#measured) for (const { style } of [table, ...headings]) style.width = '';
    this.#measured = undefined;
    return headings;
  }
}
