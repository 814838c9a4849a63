import type { AnyRecord } from '../../base/any-record.js';
import { lazy } from '../../base/cache.js';
import { chunkOf } from '../store/chunks.js';
import type { ColumnData } from '../store/column-data.js';
import type { RowStore } from '../store/row-store.js';
import { AddedText } from './added-text.js';
import { BLOCK, digitIndex, letterIndex, type RunIndex, type WalkBlock } from './run-index.js';
import type { Walk } from './raw-values.js';
import type { Screen } from './screen.js';

/** What the searches of some rows have in common. Reading a row in one go is far quicker than a column at a time. */
export class RowScreen {
  readonly added: AddedText;
  readonly #store: RowStore;
  /** The keys of a row that the columns read. */
  readonly keys: readonly string[];
  readonly #letters: () => RunIndex;
  readonly #digits: () => RunIndex;

  constructor(store: RowStore, keys: readonly string[]) {
    [this.#store, this.keys] = [store, keys];
    this.added = new AddedText(store.tools);
    const { tools } = store;
    const walkBlock: WalkBlock = (block, walk) => {
      const end = Math.min((block + 1) * BLOCK, store.size);
      for (let index = block * BLOCK; index < end; index++) if (this.walkRow(index, walk)) return true;
      return false;
    };
    this.#letters = lazy(() => letterIndex(walkBlock, tools));
    this.#digits = lazy(() => digitIndex(walkBlock, this.added, tools));
  }

  /** Prepares to tell whether any row of a block may pass a screen. */
  blockTestFor({ inIndex }: Screen): (block: number) => boolean {
    return inIndex ? (/\D/.test(inIndex) ? this.#letters() : this.#digits()).testFor(inIndex) : () => true;
  }

  /** Walks the values of the row at an index, and tells whether a walk ended early. */
  walkRow(index: number, walk: Walk): boolean {
    const store = this.#store;
    const { keys } = this;
    if (!store.isPlain(chunkOf(index))) return true;
    const row = store.items[index] as AnyRecord;
    try {
      for (let at = 0; at < keys.length; at++) if (walk(row[keys[at]!], keys[at]!)) return true;
      return false;
    } catch {
      return true;
    }
  }
}

const widest = new WeakMap<RowStore, RowScreen>();

/** The screen for some columns. The one with the most is kept with its index, and serves for fewer too. */
export function rowScreenOf(store: RowStore, columns: readonly ColumnData[]): RowScreen {
  const isInPayload = (name: string): boolean => name.startsWith(`${store.payload}.`);
  // Any other dotted name may be a key, or a path that starts with one.
  const keysOf = (name: string): string[] =>
    isInPayload(name) ? [store.payload!] : [name, name.split('.')[0]!];
  const keys = [...new Set(columns.flatMap(({ column }) => keysOf(column.name)))];
  const known = widest.get(store);
  if (known && keys.every((key) => known.keys.includes(key))) return known;
  return widest.set(store, new RowScreen(store, keys)).get(store)!;
}
