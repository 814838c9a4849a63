import { isSameData, type KeyOf } from '../../lit/table-rows/row-matching.js';
import { modelOf } from '../../values/description.js';
import { CHUNK } from '../store/chunks.js';
import type { RowStore } from '../store/row-store.js';
import { successorOf } from '../identity/likeness.js';

/** The index of a record of earlier rows among these: the same object, the same key, or with no key the same data. */
export function* indexOfRecord(store: RowStore, record: unknown, keyOf: KeyOf): Generator<number, number> {
  const [model, key] = [modelOf(record), keyOf(record)];
  const same = store.items.indexOf(model);
  if (same >= 0) return same;
  if (key === undefined) return yield* findIndex(store, (index) => isSameData(store.items[index], model));
  const sharers: unknown[] = [];
  const isCopy = (index: number): boolean =>
    keyOf(store.row(index)) === key &&
    sharers.push(store.items[index]) > 0 &&
    isSameData(store.items[index], model);
  const copy = yield* findIndex(store, isCopy);
  const successor = copy < 0 ? successorOf(model, sharers, store.tools.config) : undefined;
  return successor === undefined ? copy : store.items.indexOf(successor);
}

export function indexOfKey(store: RowStore, key: unknown, keyOf: KeyOf): Generator<number, number> {
  return findIndex(store, (index) => store.items[index] === key || keyOf(store.row(index)) === key);
}

function* findIndex({ size }: RowStore, test: (index: number) => boolean): Generator<number, number> {
  for (let index = 0; index < size; index++) {
    if (test(index)) return index;
    if (index % CHUNK === CHUNK - 1) yield index / size;
  }
  return -1;
}
