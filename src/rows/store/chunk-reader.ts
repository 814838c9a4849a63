import type { AnyRecord } from '../../base/any-record.js';
import { attempt } from '../../base/errors.js';
import { CHUNK } from './chunks.js';

/** Reads one key of a chunk of plain rows. The array is used again for the next. */
export class ChunkReader {
  readonly #rows: readonly AnyRecord[];
  #values: unknown[] = [];

  constructor(rows: readonly unknown[]) {
    this.#rows = rows as AnyRecord[];
  }

  /** The values of one key, unless a getter throws. */
  valuesOf(chunk: number, key: string): readonly unknown[] | undefined {
    const length = Math.min(CHUNK, this.#rows.length - chunk * CHUNK);
    if (this.#values.length !== length) this.#values = Array.from({ length }, () => null);
    return attempt(() => fillColumn(this.#rows, chunk * CHUNK, key, this.#values));
  }
}

function fillColumn(rows: readonly AnyRecord[], from: number, key: string, values: unknown[]): unknown[] {
  for (let at = 0; at < values.length; at++) values[at] = rows[from + at]![key];
  return values;
}
