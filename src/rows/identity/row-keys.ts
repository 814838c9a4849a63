import { ViewError } from '../../base/errors.js';
import { jobOf, runToEnd, stepsOf, type Task } from '../../base/work.js';
import { mayBeForeign } from '../../fields/read/row-key.js';
import { modelOf } from '../../values/description.js';
import { isObject } from '../../values/kinds.js';
import type { Loaded, RowSet } from '../row-set.js';
import { areUnlike, areUnrelated, closest, contentOf, likeness } from './likeness.js';
import { findRepeats, recordsWith, type Repeats } from './repeats.js';

/** Among more records with one ID than this, only exact copies are known again. */
const MOST_COMPARED = 50;
export const MOST_LOOKED_FOR = 8;

/** Whether the rows at hand are all that the table has. */
export function areAllLoaded({ inMemory, isNarrowed, exact, loaded, count }: RowSet): boolean {
  return inMemory || (!isNarrowed && exact && loaded.size >= count);
}

/** The key of each record that has had one ID, also of those that have gone. */
type Namesakes = Map<unknown, unknown>;

/**
 * Gives each record a key that no other has, for as long as a table lives. That is its ID. Where several
 * records have one ID, it stays with the record that had it, and the others are known by their objects.
 */
export class RowKeys {
  /** The record that was last seen under a key that is in use, such as a selected one. */
  lastSeen: (key: unknown) => unknown = () => undefined;
  readonly #namesakes = new Map<unknown, Namesakes>();
  readonly #checks = new WeakMap<Loaded, Task<Repeats>>();
  /** Among which of a server's rows each record was last seen. */
  readonly #seenIn = new WeakMap<object, Loaded>();
  /** A server's records that were once at hand with all the others. */
  readonly #seenAmongAll = new WeakSet<object>();
  #latest: { rows: RowSet; loaded: Loaded; looked: Map<unknown, unknown[]> } | undefined;
  /** The rows at hand just before and after the last refresh of a server's. */
  #refresh: { before: Loaded | undefined; after: Loaded } | undefined;
  #hasReported = false;

  /** Whether a record with this ID may have another key. */
  isShared(id: unknown): boolean {
    return this.#namesakes.has(id);
  }

  /** The job that looks for repeated IDs. `keyOf` finishes it at once if it must, so long rows run it in slices first. */
  check(rows: RowSet): Task<Repeats> {
    const { loaded } = rows;
    if (loaded !== this.#latest?.loaded) {
      if (rows !== this.#latest?.rows)
        this.#refresh = rows.inMemory ? undefined : { before: this.#latest?.loaded, after: loaded };
      this.#latest = { rows, loaded, looked: new Map() };
    }
    if (!this.#checks.has(loaded)) this.#checks.set(loaded, jobOf(this.#findRepeats(rows)));
    return this.#checks.get(loaded)!;
  }

  keyOf(record: unknown, rows: RowSet): unknown {
    const [model, id] = [modelOf(record), rows.keyOf(record)];
    if (id === undefined || !isObject(model)) return id ?? model;
    const [check, seen] = [this.check(rows), modelOf(this.lastSeen(id))];
    if (seen === model && !check.done) return id;
    const sharers = this.#sharersOf(id, rows, check);
    if (!sharers && rows.inMemory && !this.#isInUse(this.#namesakes.get(id))) this.#namesakes.delete(id);
    const known = this.#namesakes.get(id);
    const isDoubtful = this.#isInDoubt(model, seen, rows);
    if (!known && !sharers && !isDoubtful) return id;
    if (known?.has(model)) return known.get(model);
    const before = known ?? new Map(seen === undefined ? [] : [[seen, id]]);
    const keys = this.#handOn(before, sharers ?? [model], id, rows);
    if (keys.size > 1) this.#namesakes.set(id, keys);
    return keys.get(model) ?? model;
  }

  /** The records with an ID, if there are several. Looking for one ID is far quicker than checking them all, so the first few are. */
  #sharersOf(id: unknown, rows: RowSet, check: Task<Repeats>): readonly unknown[] | undefined {
    const { looked } = this.#latest!;
    if (!check.done && !looked.has(id) && rows.isLong && looked.size < MOST_LOOKED_FOR)
      looked.set(id, recordsWith(id, rows.loaded, rows.keyOf));
    if (!looked.has(id)) runToEnd(stepsOf(() => check));
    const records = looked.get(id) ?? check.result!.get(id);
    if (!records || records.length < 2) return undefined;
    this.#report(rows);
    return records;
  }

  *#findRepeats(rows: RowSet): Generator<number, Repeats> {
    const repeats = yield* findRepeats(rows.loaded, rows.keyOf);
    if (repeats.size) this.#report(rows);
    return repeats;
  }

  #report({ store }: RowSet): void {
    if (this.#hasReported) return;
    this.#hasReported = true;
    // The ID is left out, since it may be masked.
    const message =
      'Several rows have the same ID, so all but one are known by their objects. Give a rowKey that is unique.';
    store.tools.report(new ViewError('bad-option', message));
  }

  /**
   * Whether a record may be another than the one that was last seen with its guessed ID. The less of the
   * list that ID was checked on, the less the record may have changed.
   */
  #isInDoubt(model: object, seen: unknown, rows: RowSet): boolean {
    const { inMemory, loaded, keyGuess, store } = rows;
    const { allOptions, config } = store.tools;
    if (allOptions.rowKey) return false;
    const areAll = areAllLoaded(rows);
    if (!inMemory) this.#seenIn.set(model, loaded);
    if (!inMemory && areAll) this.#seenAmongAll.add(model);
    if (!isObject(seen) || seen === model) return false;
    const [isForeign, wasChecked] = [mayBeForeign(keyGuess.field!), this.#seenAmongAll.has(seen)];
    if (inMemory || (areAll && wasChecked)) return isForeign && areUnrelated(seen, model, config);
    if (loaded === this.#refresh?.after && this.#seenIn.get(seen) === this.#refresh.before)
      return areUnrelated(seen, model, config);
    return isForeign && !wasChecked ? !likeness(seen, model, config) : areUnlike(seen, model, config);
  }

  #isInUse(known: Namesakes | undefined): boolean {
    for (const key of known?.values() ?? []) if (this.lastSeen(key) !== undefined) return true;
    return false;
  }

  /** Gives the keys of earlier records to the same objects or to their copies. No key goes to a record in doubt. */
  #handOn(before: Namesakes, records: readonly unknown[], id: unknown, rows: RowSet): Namesakes {
    const { config } = rows.store.tools;
    const keys: Namesakes = new Map(
      records.filter((one) => before.has(one)).map((one) => [one, before.get(one)]),
    );
    const isWanted = (one: unknown): boolean =>
      before.size <= MOST_COMPARED || this.lastSeen(before.get(one)) !== undefined;
    const fresh = new Set(records.filter((one) => !keys.has(one)));
    const byContent = new Map<unknown, unknown[]>();
    for (const record of [...fresh].reverse()) {
      const content = contentOf(record) ?? record;
      (byContent.get(content) ?? byContent.set(content, []).get(content)!).push(record);
    }
    const earlier: unknown[] = [];
    for (const [old, key] of before) {
      if (keys.has(old) || !isWanted(old)) continue;
      const copy = byContent.get(contentOf(old))?.pop();
      if (copy === undefined) earlier.push(old);
      else if (fresh.delete(copy)) keys.set(copy, key);
    }
    for (const old of earlier.length > MOST_COMPARED ? [] : [...earlier]) {
      const copy = closest(old, [...fresh], config);
      if (copy === undefined || closest(copy, earlier, config) !== old) continue;
      keys.set(copy, before.get(old));
      fresh.delete(copy);
      earlier.splice(earlier.indexOf(old), 1);
    }
    // Those that have gone are kept while a key is in use, so that none of them is later taken for another.
    if (this.#isInUse(before)) for (const old of earlier) keys.set(old, before.get(old));
    let isIdFree = ![...keys.values()].includes(id);
    for (const record of fresh) {
      keys.set(record, isIdFree ? id : record);
      isIdFree = false;
    }
    return keys;
  }
}
