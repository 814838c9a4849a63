import type { AnyRecord } from '../../base/any-record.js';
import { attempt } from '../../base/errors.js';
import type { Column } from '../../fields/column.js';
import { isDrawnByApp } from '../../fields/open/opening.js';
import { CHUNK, chunkOf } from './chunks.js';
import { profileOf, type ColumnProfile } from './column-profile.js';
import { Dictionary, isPrimitive, MAX_CODES } from './dictionary.js';
import type { RowStore } from './row-store.js';
import { SortKeys } from '../sort/sort-keys.js';

/** Stands for a cell that only its formatter can answer for: another presenter's, or one that an app's rule takes. */
const SPECIAL = (): void => {};

/** The codes of every chunk of a column that has few repeats. */
const NO_CODES = new Uint16Array(CHUNK);

/**
 * One column of the rows in memory. Search, sort, totals, export, filters and summaries all read it
 * through this, so that each distinct value is formatted once. It keeps two bytes a row, if values repeat.
 */
export class ColumnData {
  readonly column: Column;
  readonly profile: ColumnProfile;
  readonly store: RowStore;
  /** The key to read plain rows by, unless each value must be tried against the app's rules. */
  readonly key: string | undefined;
  readonly #dictionary = new Dictionary();
  readonly #codes: Uint16Array[] = [];
  /** The room for the codes of all the chunks, as many small arrays are slow to make. */
  #allCodes: Uint16Array | undefined;
  #repeats: boolean;
  #keys: WeakRef<SortKeys> | undefined;

  constructor(column: Column, store: RowStore) {
    this.column = column;
    this.store = store;
    this.profile = profileOf(column, store);
    this.#repeats = this.profile.byValue;
    this.key =
      (this.profile.byValue || this.profile.writers) && !store.tools.rules.length
        ? this.profile.key
        : undefined;
  }

  /** A cell's value, to decide by and never to show: a secret inside its text may not be masked yet. */
  valueAt(index: number): unknown {
    if (!this.#isDirect(chunkOf(index))) return this.#throughField(index);
    try {
      const row = this.store.items[index] as AnyRecord;
      return (this.profile.isInPayload ? (row[this.store.payload!] as AnyRecord) : row)[this.key!];
    } catch {
      return SPECIAL;
    }
  }

  /** Whether the values of a chunk can be read by their key. */
  #isDirect(chunk: number): boolean {
    const { store } = this;
    return (
      this.key !== undefined &&
      (this.profile.isInPayload ? store.hasPlainPayloads(chunk) : store.isPlain(chunk))
    );
  }

  #throughField(index: number): unknown {
    const { store, column } = this;
    if (!this.profile.byValue && !this.profile.writers) return SPECIAL;
    const row = store.row(index);
    if (column.field.setup(row) !== column.setup) return SPECIAL;
    const value = column.field.value(row);
    if (!store.tools.rules.length) return value;
    const isTaken = (): boolean => isDrawnByApp(value, column.placeOf(row, index, store.place), store.tools);
    return isPrimitive(value) && attempt(isTaken) === false ? value : SPECIAL;
  }

  /** The values of a chunk, as `valueAt` gives them. They hold only until the next call, on any column. */
  valuesOf(chunk: number): readonly unknown[] {
    const { store, key } = this;
    const read = !this.profile.isInPayload && this.#isDirect(chunk) && store.reader.valuesOf(chunk, key!);
    return read || Array.from({ length: store.lengthOf(chunk) }, (_, at) => this.valueAt(chunk * CHUNK + at));
  }

  /** Each row's code in the dictionary, or 0. */
  codesOf(chunk: number): Uint16Array {
    return (this.#codes[chunk] ??= this.#repeats ? this.#encode(chunk, this.valuesOf(chunk)) : NO_CODES);
  }

  /** The code of one value, for a caller that needs too few to read a whole chunk. */
  codeOf(value: unknown): number {
    return this.#repeats ? this.#dictionary.codeOf(value) : 0;
  }

  #encode(chunk: number, values: readonly unknown[]): Uint16Array {
    const dictionary = this.#dictionary;
    const all = (this.#allCodes ??= new Uint16Array(this.store.size));
    const [codes, before] = [all.subarray(chunk * CHUNK, (chunk + 1) * CHUNK), dictionary.size];
    const misses = dictionary.encode(values, codes);
    // If nearly all its values differ, formatting each once would save nothing.
    this.#repeats = misses + dictionary.size - before <= CHUNK * 0.8;
    if (this.#repeats) return codes;
    this.#allCodes = undefined;
    return NO_CODES;
  }

  /** `compute`, run once for each distinct value and not once for each row. */
  perValue<T>(compute: (index: number) => T): (index: number) => T {
    const results = new Array<{ result: T } | undefined>(MAX_CODES + 1);
    return (index) => {
      const code = this.codesOf(chunkOf(index))[index % CHUNK];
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
