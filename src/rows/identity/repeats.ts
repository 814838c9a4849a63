import { inChunks } from '../../base/work.js';
import type { KeyOf } from '../../lit/table-rows/row-matching.js';
import { modelOf } from '../../values/description.js';
import type { Loaded } from '../row-set.js';
import { CHUNK } from '../store/chunks.js';

/** For each ID that several records have, those records in order. */
export type Repeats = ReadonlyMap<unknown, readonly unknown[]>;

/** Whether the IDs only rise or only fall, as most do. That rules out a repeat with no memory. */
function* areInOrder(loaded: Loaded, idOf: KeyOf): Generator<number, boolean> {
  let [rises, falls] = [true, true];
  let last: number | undefined;
  for (let index = 0; index < loaded.size && (rises || falls); index++) {
    const id = idOf(loaded.row(index)) as number;
    const isComparable = typeof id === typeof last;
    if (index) [rises, falls] = [rises && isComparable && id > last!, falls && isComparable && id < last!];
    last = id;
    if (index % CHUNK === CHUNK - 1) yield 0;
  }
  return rises || falls;
}

export function* findRepeats(loaded: Loaded, idOf: KeyOf): Generator<number, Repeats> {
  const repeats = new Map<unknown, unknown[]>();
  if (yield* areInOrder(loaded, idOf)) return repeats;
  const firsts = new Map<unknown, unknown>();
  yield* inChunks(loaded.size, CHUNK, (index) => {
    const row = loaded.row(index);
    const [id, model] = [idOf(row), modelOf(row)];
    if (id === undefined) return;
    const first = firsts.get(id);
    if (first === undefined) firsts.set(id, model);
    // One object that is listed twice is one record.
    else if (first !== model) (repeats.get(id) ?? repeats.set(id, [first]).get(id)!).push(model);
  });
  return repeats;
}

/** The records that have one ID. */
export function recordsWith(id: unknown, loaded: Loaded, idOf: KeyOf): unknown[] {
  const records = new Set<unknown>();
  for (let index = 0; index < loaded.size; index++) {
    const row = loaded.row(index);
    if (idOf(row) === id) records.add(modelOf(row));
  }
  return [...records];
}
