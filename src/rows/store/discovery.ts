import type { AnyRecord } from '../../base/any-record.js';
import { attempt } from '../../base/errors.js';
import { inChunks } from '../../base/work.js';
import { CHUNK, chunkOf } from './chunks.js';
import type { Columns } from './columns.js';
import type { RowStore } from './row-store.js';

/** The most rows to keep as examples of the keys that they brought. */
const MAX_EXAMPLES = 1000;

/** Whether a plain object has exactly these keys, in this order. It makes no array, as `Object.keys` would. */
function hasKeys(row: object, keys: readonly string[]): boolean {
  let at = 0;
  for (const key in row) if (key !== keys[at++]) return false;
  return at === keys.length;
}

/** Reads the keys of every row, and gives `columns` those that the sample lacked. */
export function* discoverColumns(store: RowStore, columns: Columns): Generator<number, void> {
  const names = new Set<string>();
  const examples: unknown[] = [];
  const { payload } = store;
  /** The keys of the last row, and of its payload. Most rows have the same. */
  let last: (readonly string[])[] | undefined;
  const isLikeLast = (row: AnyRecord): boolean =>
    hasKeys(row, last![0]!) && (payload === undefined || hasKeys(row[payload] as object, last![1]!));
  yield* inChunks(store.size, Math.ceil((10 * CHUNK) / (columns.list.length + 10)), (index) => {
    const chunk = chunkOf(index);
    // An app's rule may take some payloads whole.
    const isPlain =
      payload === undefined
        ? store.isPlain(chunk)
        : !store.tools.rules.length && store.hasPlainPayloads(chunk);
    const row = store.row(index) as AnyRecord;
    if (isPlain && last && attempt(() => isLikeLast(row))) return;
    const parts = (): object[] => (payload === undefined ? [row] : [row, row[payload] as object]);
    last = isPlain ? attempt(() => parts().map(Object.keys)) : undefined;
    const known = names.size;
    columns.selection.addNames(names, row);
    if (names.size > known && examples.length < MAX_EXAMPLES) examples.push(row);
  });
  columns.learn(examples, names);
}
