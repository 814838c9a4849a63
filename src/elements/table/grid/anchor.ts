import type { RowSet } from '../../../rows/row-set.js';
import type { Body } from './body.js';
import type { Viewport } from './viewport.js';

/** How many of the rows being read are looked for. One of them may be gone from the new rows. */
const TRIED = 3;

/** Keeps the rows being read where they are when a windowed table gets new rows. */
export class Anchor {
  #rows: RowSet | undefined;
  /** The records being read, and the top row when they were noted. */
  #held: { records: [record: unknown, position: number][]; top: number } | undefined;

  /** Moves the view to follow its records. Tells whether the old rows must stay until their new place is known. */
  follow(
    rows: RowSet,
    restarted: boolean,
    focused: number | undefined,
    body: Body,
    viewport: Viewport,
  ): boolean {
    const { top } = viewport;
    // At the very top the reader is waiting for what is new, unless they are working on a row.
    if (rows !== this.#rows && (viewport.scrolled || focused !== undefined)) {
      const positions = [focused ?? top, ...Array.from({ length: TRIED - 1 }, (_, at) => top + at + 1)];
      this.#held ??= { top, records: positions.map((position) => [body.entryAt(position)?.row, position]) };
    }
    this.#rows = rows;
    if (restarted || this.#held?.top !== top) this.#held = undefined;
    for (const [record, before] of this.#held?.records ?? []) {
      const position = record === undefined ? -1 : rows.positionOf(record);
      if (position === undefined) return true;
      if (position < 0) continue;
      viewport.shift(position - before);
      break;
    }
    this.#held = undefined;
    return false;
  }
}
