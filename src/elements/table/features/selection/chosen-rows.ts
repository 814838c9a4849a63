import { inChunks, runToEnd, stepsOf } from '../../../../base/work.js';
import type { Loaded } from '../../../../rows/row-set.js';
import { modelOf } from '../../../../values/description.js';
import type { TableContext } from '../feature.js';
import { areUnlike } from '../../../../rows/identity/likeness.js';
import { areAllLoaded, MOST_LOOKED_FOR } from '../../../../rows/identity/row-keys.js';

/** How many rows are visited between two looks at the clock. */
const CHUNK = 1024;

/** How much of some rows is selected, and where the other selected rows are. */
export interface Coverage {
  some: boolean;
  /** Every row that is loaded is selected. */
  every: boolean;
  /** Some rows are not loaded. */
  partial: boolean;
  /** How many selected rows the search and filters leave out. */
  hidden: number;
  /** How many selected keys have no row at all. */
  gone: number;
}

/** The selected keys, with their records as far as those are known. */
export class ChosenRows {
  /** What the element's `selection` holds. */
  keys: readonly unknown[] = [];
  /** Each key's record as it was last seen. */
  #records = new Map<unknown, unknown>();
  #gone = new Set<unknown>();
  /** The rows that the keys were last looked up in. */
  #lookedUpIn: Loaded | undefined;
  readonly #table: TableContext;

  constructor(table: TableContext) {
    this.#table = table;
    table.keys.lastSeen = (key) => this.#records.get(key);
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
    this.#gone = new Set([...this.#gone].filter((key) => this.#records.has(key)));
    this.#lookedUpIn = undefined;
    return true;
  }

  /** Whether a record is selected. While long rows are still being checked, a record that looks the same is taken to be. */
  has(record: unknown): boolean {
    const [{ rows, keys, tools }, records] = [this.#table, this.#records];
    if (!records.size || !rows.isLong || keys.check(rows).done)
      return this.#chosenKeyOf(record) !== undefined;
    const [model, id] = [modelOf(record), rows.keyOf(record)];
    if (!records.has(id) || keys.isShared(id)) return this.#chosenKeyOf(record) !== undefined;
    const seen = modelOf(records.get(id));
    return seen === undefined || seen === model || !areUnlike(seen, model, tools.config);
  }

  set(record: unknown, selected: boolean): void {
    this.#setIn(this.#records, record, selected);
    this.keys = [...this.#records.keys()];
  }

  /** Sets the rows at some positions, all at once in the last step. Tells whether some were not loaded. */
  *setBetween(from: number, to: number, selected: boolean): Generator<number, boolean> {
    yield* this.#check();
    yield* this.#lookUp();
    const [{ rows }, { keys }, records] = [this.#table, this, new Map()];
    let partial = false;
    yield* inChunks(keys.length, CHUNK, (at) => records.set(keys[at], this.#records.get(keys[at])));
    yield* inChunks(to - from, CHUNK, (at) => {
      const entry = rows.at(from + at);
      if (entry) this.#setIn(records, entry.row, selected);
      else partial = true;
    });
    [this.#records, this.keys] = [records, [...records.keys()]];
    return partial;
  }

  /** Finds how much of the rows that match is selected. */
  *cover(): Generator<number, Coverage> {
    const { rows } = this.#table;
    // Long rows are checked only once their keys are used.
    if (!rows.isLong || this.size) yield* this.#check();
    yield* this.#lookUp();
    const { loaded, inMemory, isNarrowed } = rows;
    const [count, gone] = [inMemory ? rows.count : loaded.size, this.#gone.size];
    const wanted = this.size - gone;
    const found = { some: false, every: this.size > 0, partial: count < rows.count, hidden: 0, gone };
    let shown = 0;
    for (let at = 0; at < count && (found.every || (isNarrowed ? shown < wanted : wanted && !shown)); at++) {
      const row = inMemory ? rows.at(at)?.row : loaded.row(at);
      if (this.has(row)) shown++;
      else found.every = false;
      if (at % CHUNK === CHUNK - 1) yield 0;
    }
    const isKnown = isNarrowed && (inMemory || (rows.isComplete && !found.partial));
    return { ...found, some: shown > 0, hidden: isKnown ? Math.max(wanted - shown, 0) : 0 };
  }

  /** The records, in the order of their keys, whether they match or not. */
  records(): unknown[] {
    runToEnd(this.#lookUp());
    const records = this.#gone.size
      ? this.keys.map((key) => (this.#gone.has(key) ? undefined : this.#records.get(key)))
      : [...this.#records.values()];
    return records.filter((record) => record !== undefined);
  }

  #check(): Generator<number, void> {
    const check = this.#table.keys.check(this.#table.rows);
    return stepsOf(() => check);
  }

  /** Finds the keys' records among the rows at hand. If those are all the rows, the other keys are gone. */
  *#lookUp(): Generator<number, void> {
    const { rows } = this.#table;
    const [{ loaded }, { keys }] = [rows, this];
    if (loaded === this.#lookedUpIn) return;
    if (this.size > MOST_LOOKED_FOR) yield* this.#check();
    const missing = new Set<unknown>();
    yield* inChunks(keys.length, CHUNK, (at) => missing.add(keys[at]));
    for (let index = 0; missing.size && index < loaded.size; index++) {
      missing.delete(this.#chosenKeyOf(loaded.row(index)));
      if (index % CHUNK === CHUNK - 1) yield 0;
    }
    if (keys !== this.keys || loaded !== this.#table.rows.loaded) return yield* this.#lookUp();
    if (areAllLoaded(rows)) this.#gone = missing;
    this.#lookedUpIn = loaded;
  }

  /** A record's key, if it is selected. The record is noted then, as a server's rows cannot be looked up later. */
  #chosenKeyOf(record: unknown): unknown {
    const [{ rows, keys }, records] = [this.#table, this.#records];
    if (!records.size) return undefined;
    // An app may give a record itself as its key.
    let key = modelOf(record);
    if (!records.has(key)) {
      const id = rows.keyOf(record);
      if (!records.has(id) && !keys.isShared(id)) return undefined;
      key = keys.keyOf(record, rows);
    }
    if (!records.has(key)) return undefined;
    records.set(key, record);
    this.#gone.delete(key);
    return key;
  }

  #setIn(records: Map<unknown, unknown>, record: unknown, selected: boolean): void {
    const key = this.#chosenKeyOf(record) ?? this.#table.keyOf(record);
    if (selected) records.set(key, record);
    else records.delete(key);
  }
}
