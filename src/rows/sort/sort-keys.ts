import { codeAt } from '../../base/code-at.js';
import { attempt } from '../../base/errors.js';
import { inChunks } from '../../base/work.js';
import type { Column } from '../../fields/column.js';
import { mayHoldSecret } from '../../guess/secrets/text.js';
import { rankOf, textOrder } from '../../i18n/collation.js';
import { isoTime } from '../../values/moment.js';
import type { SortKey } from '../../values/sort-key.js';
import { CHUNK } from '../store/chunks.js';
import type { ColumnData } from '../store/column-data.js';
import type { Sort } from '../row-set.js';
import type { RowStore } from '../store/row-store.js';

/** The kinds of key, in the order they sort. 0 stands for a key that is not read yet. */
const NUMBER_KEY = 1;
const DATE_KEY = 2;
const BOOLEAN_KEY = 3;
const TEXT_KEY = 4;
const BLANK_KEY = 5;

/** Keys that are read through a formatter between two looks at the clock. */
const BATCH = 256;

/** Orders two rows by their indexes. */
export type Compare = (a: number, b: number) => number;

/** What the rows of one column sort by, packed: a million `Date`s would take more room than the rows' order. */
export class SortKeys {
  readonly #kinds: Uint8Array;
  /** Numbers, times and booleans. */
  #numbers: Float64Array | undefined;
  /** Text and bigints. */
  #others: (string | bigint | undefined)[] | undefined;
  readonly #data: ColumnData;
  readonly #byFormatter: (index: number) => SortKey;

  constructor(data: ColumnData) {
    const { column, store } = (this.#data = data);
    this.#kinds = new Uint8Array(store.size);
    this.#byFormatter = data.perValue((index) => column.sortKey(store.row(index), index, store.place));
  }

  /** Reads a row's key, once, and gives its kind. */
  read(index: number): number {
    return (this.#kinds[index] ||= this.#read(index));
  }

  /** Reads the keys of all the rows. */
  *readAll(): Generator<number, void> {
    const { store, profile } = this.#data;
    for (let chunk = 0; chunk < store.chunks; chunk++) {
      const [from, progress] = [chunk * CHUNK, chunk / store.chunks];
      const kinds = this.#kinds.subarray(from, from + CHUNK);
      if (!kinds.includes(0)) continue;
      if (profile.verbatim || profile.digits || profile.momentOf)
        this.#readAllUnformatted(from, this.#data.valuesOf(chunk));
      for (let at = 0, count = 0; (at = kinds.indexOf(0, at)) >= 0; this.read(from + at))
        if (++count % BATCH === 0) yield progress;
      yield progress;
    }
  }

  #readAllUnformatted(from: number, values: readonly unknown[]): void {
    for (let at = 0; at < values.length; at++)
      this.#kinds[from + at] ||= this.#readUnformatted(from + at, values[at]);
  }

  /** Keeps the key of a value that needs no formatter to tell it, and gives its kind or 0. */
  #readUnformatted(index: number, value: unknown): number {
    const { verbatim, digits, momentOf, epochs } = this.#data.profile;
    if (typeof value === 'number')
      return digits && !epochs && Number.isFinite(value) ? this.#keep(index, value, NUMBER_KEY) : 0;
    if (typeof value !== 'string') return 0;
    const first = codeAt(value, 0);
    // Text that starts with an ASCII letter is no number, date or blank, so it sorts as itself unless it is masked.
    if (first > 64)
      return verbatim && first < 123 && !mayHoldSecret(value) ? this.#keep(index, value, TEXT_KEY) : 0;
    // A date before the year 1000 may stay as written.
    const time = momentOf && first > 48 ? isoTime(value, true) : NaN;
    return time === time ? this.#keep(index, time, DATE_KEY) : 0;
  }

  #read(index: number): number {
    const kind = this.#readUnformatted(index, this.#data.valueAt(index));
    if (kind) return kind;
    const key = this.#byFormatter(index);
    if (key === undefined || key !== key) return BLANK_KEY;
    return this.#keep(
      index,
      typeof key === 'object' || typeof key === 'boolean' ? +key : key,
      rankOf(key) + 1,
    );
  }

  #keep(index: number, key: number | string | bigint, kind: number): number {
    const { length } = this.#kinds;
    if (typeof key === 'number') (this.#numbers ??= new Float64Array(length))[index] = key;
    else (this.#others ??= new Array<undefined>(length))[index] = key;
    return kind;
  }

  /** The packed key of a row that has been read and is not blank. */
  at(index: number): number | string | bigint {
    return this.#others?.[index] ?? this.#numbers![index]!;
  }

  /** A row's key, as its formatter gives it. */
  keyAt(index: number): SortKey {
    const kind = this.read(index);
    if (kind === BLANK_KEY) return undefined;
    const key = this.at(index);
    return kind === DATE_KEY ? new Date(key as number) : kind === BOOLEAN_KEY ? !!key : key;
  }

  /** Orders two rows that have been read. Blanks come last in both directions. */
  comparator(sign: number, collate: (a: string, b: string) => number, own?: Compare): Compare {
    const kinds = this.#kinds;
    return (a, b) => {
      const kind = kinds[a]!;
      const other = kinds[b]!;
      if (kind === BLANK_KEY || other === BLANK_KEY) return kind - other;
      if (own) return sign * own(a, b);
      if (kind !== other) return sign * (kind - other);
      const x = this.at(a);
      const y = this.at(b);
      return x === y
        ? 0
        : sign * (kind === TEXT_KEY ? collate(x as string, y as string) : x < y ? -1 : x > y ? 1 : 0);
    };
  }
}

/** The order of a sort. A row must be read before it is compared. */
export interface RowOrder {
  read(index: number): void;
  /** Reads these rows. */
  readEach(indexes: Uint32Array): Generator<number, void>;
  readonly compare: Compare;
}

/** The order by these columns. Rows that tie stay as they came. */
export function rowOrder(sort: readonly (readonly [Column, Sort])[], store: RowStore): RowOrder {
  // A collator takes milliseconds to make, and numbers and dates need none.
  let collator: ReturnType<typeof textOrder> | undefined;
  const collate = (a: string, b: string): number => (collator ??= textOrder(store.tools.locale))(a, b);
  const allKeys = sort.map(([column]) => store.column(column).keys());
  const comparators = sort.map(([{ field, setup }, { direction }], at) => {
    const { compare } = setup.spec;
    const valueAt = (index: number): object => field.value(store.row(index)) as object;
    const own: Compare | undefined =
      compare && ((a, b) => attempt(() => compare(valueAt(a), valueAt(b))) ?? 0);
    return allKeys[at]!.comparator(direction === 'descending' ? -1 : 1, collate, own);
  });
  const read = (index: number): void => {
    for (const keys of allKeys) keys.read(index);
  };
  return {
    read,
    *readEach(indexes) {
      // A whole column is read several times as fast as its rows one by one.
      if (indexes.length < store.size)
        return yield* inChunks(indexes.length, BATCH, (at) => read(indexes[at]!));
      for (const [at, keys] of allKeys.entries())
        for (const progress of keys.readAll()) yield (at + progress) / allKeys.length;
    },
    compare: comparators.reduceRight<Compare>(
      (rest, first) => (a, b) => first(a, b) || rest(a, b),
      (a, b) => a - b,
    ),
  };
}
