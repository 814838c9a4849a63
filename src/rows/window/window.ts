import type { RowHeights } from './row-heights.js';

/** The tallest body that every browser lays out. Chromium's limit is in device pixels. */
const tallest = (scale: number): number => Math.min(8_000_000, Math.floor(30_000_000 / scale));
/** Rows drawn beyond each edge of the view. */
const OVERSCAN = 4;

/**
 * The arithmetic of scrolling rows. An `offset` is a distance into the rows as if all
 * were laid out; a `scrollTop` is one into the body that really is, which may be shorter.
 */
export class RowWindow {
  readonly #count: number;
  readonly #heights: RowHeights;
  readonly #viewHeight: number;
  readonly #bodyHeight: number;
  /** How much taller the rows are than the body. */
  readonly #excess: number;
  /** At both ends scrolling is one to one, so that rows never have to be placed outside the body. */
  readonly #edge: number;
  readonly #maxOffset: number;

  constructor(count: number, heights: RowHeights, viewHeight: number, scale = 1) {
    this.#count = count;
    this.#heights = heights;
    const total = heights.offsetOf(count);
    this.#viewHeight = viewHeight;
    this.#bodyHeight = Math.min(total, tallest(scale));
    this.#excess = total - this.#bodyHeight;
    this.#edge = (OVERSCAN + 2) * heights.tallest;
    this.#maxOffset = Math.max(total - viewHeight, 0);
  }

  /** Whether a pixel of scrolling moves the rows by more than a pixel. */
  get compressed(): boolean {
    return this.#excess > 0;
  }

  clamp(offset: number): number {
    return Math.max(Math.min(offset, this.#maxOffset), 0);
  }

  /** How much of the excess lies before `position`, on a scale that ends at `end`. */
  #skipped(position: number, end: number): number {
    return (
      this.#excess &&
      this.#excess * Math.max(Math.min((position - this.#edge) / (end - 2 * this.#edge), 1), 0)
    );
  }

  offsetAt(scrollTop: number): number {
    return this.clamp(Math.round(scrollTop + this.#skipped(scrollTop, this.#maxOffset - this.#excess)));
  }

  scrollTopAt(offset: number): number {
    return Math.round(offset - this.#skipped(offset, this.#maxOffset));
  }

  /** The positions to draw. */
  range(offset: number): [from: number, to: number] {
    const from = this.#heights.positionAt(offset) - OVERSCAN;
    const to = this.#heights.positionAt(offset + this.#viewHeight - 0.01) + 1 + OVERSCAN;
    return [Math.max(from, 0), Math.min(to, this.#count)];
  }

  /** The empty space above and below the rows that are drawn. */
  gaps(offset: number): [above: number, below: number] {
    const [from, to] = this.range(offset);
    const [top, bottom] = [this.#heights.offsetOf(from), this.#heights.offsetOf(to)];
    const above = Math.max(top - offset + this.scrollTopAt(offset), 0);
    return [above, Math.max(this.#bodyHeight - above - (bottom - top), 0)];
  }
}
