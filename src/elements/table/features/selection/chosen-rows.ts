import { inChunks } from '../../../../base/work.js';
import type { TableContext } from '../feature.js';

/** How many rows are visited between two looks at the clock. */
const CHUNK = 1024;

/** How much of some rows is selected. */
export interface Coverage {
  some: boolean;
  /** Every row that is loaded is selected. */
  every: boolean;
  /** Some rows are not loaded. */
  partial: boolean;
}

/** The selected keys, with their records as far as those are known. */
export class ChosenRows {
  /** What the element's `selection` holds. */
  keys: readonly unknown[] = [];
  #records = new Map<unknown, unknown>();
  /** The rows that all the records come from, if they do. */
  #origin: unknown;
  readonly #table: TableContext;

  constructor(table: TableContext) {
    this.#table = table;
  }

  get size(): number {
    return this.#records.size;
  }

  /** Takes the keys that the app assigned. Tells whether they differ, as an app often hands back a copy. */
  assign(keys: readonly unknown[]): boolean {
    const [before, known] = [this.keys, this.#records];
    this.keys = keys;
    if (keys === before || (keys.length === this.size && keys.every((key, at) => key === before[at])))
      return false;
    this.#records = new Map();
    for (const key of keys) this.#records.set(key, known.get(key));
    this.#origin = undefined;
    return true;
  }

  /** Whether a record is selected. It is noted if so, as a server's rows cannot be looked up later. */
  has(record: unknown): boolean {
    const key = this.#table.keyOf(record);
    return this.#records.has(key) && !!this.#records.set(key, record);
  }

  set(record: unknown, selected: boolean): void {
    this.#setIn(this.#records, record, selected);
    this.keys = [...this.#records.keys()];
  }

  /** Sets the rows at some positions, all at once in the last step. Tells whether some were not loaded. */
  *setBetween(from: number, to: number, selected: boolean): Generator<number, boolean> {
    const [{ rows }, { keys }, records] = [this.#table, this, new Map()];
    let partial = false;
    yield* inChunks(keys.length, CHUNK, (at) => records.set(keys[at], this.#records.get(keys[at])));
    yield* inChunks(to - from, CHUNK, (at) => {
      const entry = rows.at(from + at);
      if (entry) this.#setIn(records, entry.row, selected);
      else partial = true;
    });
    if (rows !== this.#origin) this.#origin = keys.length ? undefined : rows;
    [this.#records, this.keys] = [records, [...records.keys()]];
    return partial;
  }

  /** Finds how much of the rows that match is selected. */
  *cover(): Generator<number, Coverage> {
    const { rows } = this.#table;
    const found = { some: false, every: this.size > 0, partial: false };
    for (let position = 0; this.size && position < rows.count && (found.every || !found.some); position++) {
      const entry = rows.at(position);
      if (!entry) found.partial = true;
      else if (this.has(entry.row)) found.some = true;
      else found.every = false;
      if (position % CHUNK === CHUNK - 1) yield 0;
    }
    return found;
  }

  /** The records, in the order of their keys. Rows in memory are looked up once, whether they match or not. */
  records(): unknown[] {
    const [{ rows }, records] = [this.#table, this.#records];
    if (rows.inMemory && rows !== this.#origin) {
      for (const key of records.keys()) records.set(key, undefined);
      for (let index = 0, missing = this.size; missing && index < rows.size; index++) {
        const record = rows.store.row(index);
        if (records.get(this.#table.keyOf(record)) === undefined && this.has(record)) missing--;
      }
    }
    this.#origin = rows;
    return [...records.values()].filter((record) => record !== undefined);
  }

  #setIn(records: Map<unknown, unknown>, record: unknown, selected: boolean): void {
    const key = this.#table.keyOf(record);
    if (selected) records.set(key, record);
    else records.delete(key);
  }
}
