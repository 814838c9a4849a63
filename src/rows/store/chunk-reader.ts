import type { AnyRecord } from '../../base/any-record.js';
import { CHUNK } from './chunks.js';

/** Engines keep larger objects as hash tables, whose keys are slow to list. */
const MAX_KEYS = 100;

/** Reads keys of a chunk of plain rows into one array for each key. The arrays are used again for the next chunk. */
export class ChunkReader {
  readonly #rows: readonly AnyRecord[];
  #hasLargeRows = false;
  #chunk = -1;
  #keys: readonly string[] = [];
  #columns: unknown[][] = [];

  constructor(rows: readonly unknown[]) {
    this.#rows = rows as AnyRecord[];
  }

  /** Reads several keys in one pass over the rows, which takes half as long as a pass for each. */
  readAhead(chunk: number, keys: readonly string[]): void {
    if (keys.length > 2 && keys.length <= MAX_KEYS && !this.#hasLargeRows) this.#read(chunk, keys);
  }

  /** The values of one key, unless a getter throws. */
  valuesOf(chunk: number, key: string): readonly unknown[] | undefined {
    if (chunk !== this.#chunk || !this.#keys.includes(key)) this.#read(chunk, [key]);
    return this.#columns[this.#keys.indexOf(key)];
  }

  #read(chunk: number, keys: readonly string[]): void {
    const [rows, from] = [this.#rows, chunk * CHUNK];
    const length = Math.min(CHUNK, rows.length - from);
    if (this.#columns[0]?.length !== length) this.#columns = [];
    const columns = this.#columns;
    while (columns.length < keys.length)
      columns.push(columns[0]?.slice() ?? Array.from({ length }, () => null));
    [this.#chunk, this.#keys] = [chunk, keys];
    try {
      if (keys.length === 1) fillColumn(rows, from, keys[0]!, columns[0]!);
      else if (!fillColumns(rows, from, keys, columns)) [this.#hasLargeRows, this.#keys] = [true, []];
    } catch {
      this.#keys = [];
    }
  }
}

function fillColumn(rows: readonly AnyRecord[], from: number, key: string, values: unknown[]): void {
  for (let at = 0; at < values.length; at++) values[at] = rows[from + at]![key];
}

/** Gives up at a row with too many keys, and tells whether it got to the end. */
function fillColumns(
  rows: readonly AnyRecord[],
  from: number,
  keys: readonly string[],
  columns: unknown[][],
): boolean {
  for (let at = 0, { length } = columns[0]!; at < length; at++) {
    const row = rows[from + at]!;
    let next = 0;
    let seen = 0;
    // Inside `for…in`, the engine knows where the key's value is. Columns are usually in the order of the keys.
    for (const key in row) {
      if (++seen > MAX_KEYS) return false;
      if (next < keys.length && key === keys[next]) columns[next++]![at] = row[key];
    }
    for (; next < keys.length; next++) columns[next]![at] = row[keys[next]!];
  }
  return true;
}
