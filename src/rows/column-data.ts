import type { AnyRecord } from '../base/any-record.js';
import { attempt } from '../base/errors.js';
import type { Column } from '../fields/column.js';
import { isDrawnByApp } from '../fields/opening.js';
import { CHUNK, chunkOf } from './chunks.js';
import { profileOf, type ColumnProfile } from './column-profile.js';
import { Dictionary, isPrimitive, MAX_CODES } from './dictionary.js';
import type { RowStore } from './row-store.js';
import { SortKeys } from './sort-keys.js';

/** Stands for a cell that only its formatter can answer for: another presenter's, or one that an app's rule takes. */
const SPECIAL = {};

/** The kinds of value, as bits. */
export const [STRINGS, NUMBERS, OTHERS] = [1, 2, 4];

/** What one reading of a chunk of a column found. */
export interface ColumnChunk {
  /** Each row's code in the dictionary, or 0. Missing once the column proves to have few repeats. */
  readonly codes: Uint16Array | undefined;
  /** The kinds of the values that have no code. */
  readonly uncoded: number;
}

/**
 * One column of the rows in memory. Search, sort, totals, export, filters and summaries all read it
 * through this, so that each distinct value is formatted once. It keeps two bytes a row, if values repeat.
 */
export class ColumnData {
  readonly column: Column;
  readonly profile: ColumnProfile;
  readonly store: RowStore;
  readonly #dictionary = new Dictionary();
  readonly #chunks: ColumnChunk[] = [];
  /** The key to read plain rows by, unless each value must be tried against the app's rules. */
  readonly #key: string | undefined;
  #repeats: boolean;
  #keys: WeakRef<SortKeys> | undefined;

  constructor(column: Column, store: RowStore) {
    this.column = column;
    this.store = store;
    this.profile = profileOf(column, store);
    this.#repeats = this.profile.byValue;
    this.#key = this.profile.byValue && !store.tools.rules.length ? this.profile.key : undefined;
  }

  /** A cell's value, to decide by and never to show: a secret inside its text may not be masked yet. */
  valueAt(index: number): unknown {
    const { store } = this;
    if (this.#key === undefined || !store.isPlain(chunkOf(index))) return this.#throughField(index);
    try {
      return (store.items[index] as AnyRecord)[this.#key];
    } catch {
      return SPECIAL;
    }
  }

  #throughField(index: number): unknown {
    const { store, column } = this;
    if (!this.profile.byValue) return SPECIAL;
    const row = store.row(index);
    if (column.field.setup(row) !== column.setup) return SPECIAL;
    const value = column.field.value(row);
    if (!store.tools.rules.length) return value;
    const isTaken = (): boolean => isDrawnByApp(value, column.placeOf(row, index, store.place), store.tools);
    return isPrimitive(value) && attempt(isTaken) === false ? value : SPECIAL;
  }

  /** The values of a chunk, as `valueAt` gives them. They hold only until the next call, on any column. */
  valuesOf(chunk: number): readonly unknown[] {
    const { store } = this;
    const { buffer, items } = store;
    const [key, from, length] = [this.#key, chunk * CHUNK, store.lengthOf(chunk)];
    let at = 0;
    try {
      if (key !== undefined && store.isPlain(chunk))
        for (; at < length; at++) buffer[at] = (items[from + at] as AnyRecord)[key];
    } catch {
      // A getter threw, so the rest are read one by one.
    }
    for (; at < length; at++) buffer[at] = this.valueAt(from + at);
    return buffer;
  }

  /** A chunk, if it has been read. */
  known(chunk: number): ColumnChunk | undefined {
    return this.#chunks[chunk];
  }

  /** Reads a chunk, once. A caller that has its `values` passes them. */
  chunk(chunk: number, values?: readonly unknown[]): ColumnChunk {
    return (this.#chunks[chunk] ??= this.#encode(values ?? this.valuesOf(chunk), this.store.lengthOf(chunk)));
  }

  #encode(values: readonly unknown[], length: number): ColumnChunk {
    const dictionary = this.#dictionary;
    const codes = this.#repeats ? new Uint16Array(length) : undefined;
    const before = dictionary.size;
    let uncoded = 0;
    let misses = 0;
    for (let at = 0; at < length; at++) {
      const value = values[at];
      if (codes && (codes[at] = dictionary.codeOf(value))) continue;
      uncoded |= typeof value === 'string' ? STRINGS : typeof value === 'number' ? NUMBERS : OTHERS;
      misses++;
    }
    if (!codes || misses + dictionary.size - before <= CHUNK * 0.8) return { codes, uncoded };
    // Nearly all its values differ, so formatting each once would save nothing.
    this.#repeats = false;
    return this.#encode(values, length);
  }

  /** `compute`, run once for each distinct value and not once for each row. */
  perValue<T>(compute: (index: number) => T): (index: number) => T {
    const results = new Array<{ result: T } | undefined>(MAX_CODES + 1);
    return (index) => {
      const chunk = chunkOf(index);
      const code = (this.#chunks[chunk] ?? (this.#repeats ? this.chunk(chunk) : undefined))?.codes?.[
        index % CHUNK
      ];
      return code ? (results[code] ??= { result: compute(index) }).result : compute(index);
    };
  }

  /** Its sort keys, which are kept for as long as a sort, filter or summary holds them. */
  keys(): SortKeys {
    const keys = this.#keys?.deref() ?? new SortKeys(this);
    this.#keys = new WeakRef(keys);
    return keys;
  }
}
