import type { TableContext } from '../features/feature.js';
import type { ColumnRules } from './column-rules.js';
import { extendsHeadings, headingCells, type HeadingsView } from './headings.js';
import { probeWidths } from './probe.js';
import { columnsBetween, type Slot } from './slots.js';
import type { Widths } from './widths.js';

type Span = [from: number, to: number];

/** Follows a table as it scrolls sideways, so that a wide one draws only the columns in view. */
export class ColumnWindow {
  /** The columns that are drawn, unless all are. */
  span: Span | undefined;
  readonly #table: TableContext;
  readonly #widths: Widths;
  readonly #rules: ColumnRules;

  constructor(table: TableContext, widths: Widths, rules: ColumnRules) {
    [this.#table, this.#widths, this.#rules] = [table, widths, rules];
  }

  /** Picks the columns to draw. Those that are new are measured first, unless features draw in the headings. */
  choose(view: HeadingsView, windowed: boolean): void {
    if (!windowed) return (this.span = undefined);
    const { scroller } = this.#table;
    const canProbe = this.span && scroller?.checkVisibility() && !extendsHeadings(view.features);
    const probe = (slots: readonly Slot[], texts: readonly string[]): number[] =>
      probeWidths(scroller!, headingCells(slots, undefined, view), texts);
    while (canProbe && this.#widths.measureAhead(this.inView(), probe));
    this.span = this.inView();
  }

  /** Draws again if other columns have come into view. */
  follow(): void {
    if (!this.span) return;
    const [from, to] = this.inView();
    if (from < this.span[0] || to > this.span[1]) this.#table.host.requestUpdate();
  }

  /** Scrolls no more than it must to show a column. */
  show(column: number, hasGutter: boolean): void {
    const { scroller } = this.#table;
    const headings = [...(scroller?.querySelector('table')!.tHead?.querySelector('tr')!.cells ?? [])];
    const widths = this.span
      ? [...(hasGutter ? [this.#widths.gutter] : []), ...this.#widths.all]
      : headings.map((cell) => cell.offsetWidth);
    const at = column + +hasGutter;
    const start = widths.slice(0, at).reduce((sum, width) => sum + width, 0);
    const { covered } = this.#rules;
    if (!scroller || start < covered - 1) return;
    const least = start + (widths[at] ?? 0) - scroller.clientWidth;
    const distance = Math.min(start - covered, Math.max(Math.abs(scroller.scrollLeft), least));
    scroller.scrollLeft = scroller.matches(':dir(rtl)') ? -distance : distance;
    this.#widths.scrolled = scroller.scrollLeft;
    this.follow();
  }

  /** The columns that are in view, or nearly. */
  inView(): Span {
    const { all, gutter, room, scrolled } = this.#widths;
    const start = Math.abs(scrolled) - gutter;
    return columnsBetween(all, start + this.#rules.covered, start + room);
  }
}
