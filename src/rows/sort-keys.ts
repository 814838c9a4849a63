import { attempt } from '../base/errors.js';
import type { Column } from '../fields/column.js';
import { mayHoldSecret } from '../guess/secrets/text.js';
import { rankOf, textOrder } from '../i18n/collation.js';
import { exactTime } from '../values/moment.js';
import type { SortKey } from '../values/sort-key.js';
import type { ColumnData } from './column-data.js';
import type { Sort } from './row-set.js';
import type { RowStore } from './row-store.js';

/** The kinds of key, in the order they sort. 0 stands for a key that is not read yet. */
export const [NUMBER_KEY, DATE_KEY, BOOLEAN_KEY, TEXT_KEY, BLANK_KEY] = [1, 2, 3, 4, 5];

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

  #read(index: number): number {
    const data = this.#data;
    const { verbatim, digits, momentOf, epochs } = data.profile;
    const value = verbatim || digits || momentOf ? data.valueAt(index) : undefined;
    if (typeof value === 'number' && digits && !epochs && Number.isFinite(value))
      return this.#keep(index, value, NUMBER_KEY);
    if (typeof value === 'string') {
      // Text that starts with an ASCII letter is no number, date or blank, so it sorts as itself, once masked.
      const first = value.charCodeAt(0);
      if (verbatim && first > 64 && first < 123)
        return this.#keep(
          index,
          mayHoldSecret(value) ? (data.column.field.value(data.store.row(index)) as string) : value,
          TEXT_KEY,
        );
      const moment = momentOf?.(value);
      if (moment) return this.#keep(index, exactTime(moment), DATE_KEY);
    }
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
  readonly compare: Compare;
}

/** The order by these columns. Rows that tie stay as they came. */
export function rowOrder(sort: readonly (readonly [Column, Sort])[], store: RowStore): RowOrder {
  const collate = textOrder(store.tools.locale);
  const allKeys = sort.map(([column]) => store.column(column).keys());
  const comparators = sort.map(([{ field, setup }, { direction }], at) => {
    const { compare } = setup.spec;
    const valueAt = (index: number): object => field.value(store.row(index)) as object;
    const own: Compare | undefined =
      compare && ((a, b) => attempt(() => compare(valueAt(a), valueAt(b))) ?? 0);
    return allKeys[at]!.comparator(direction === 'descending' ? -1 : 1, collate, own);
  });
  return {
    read(index) {
      for (const keys of allKeys) keys.read(index);
    },
    compare: comparators.reduceRight<Compare>(
      (rest, first) => (a, b) => first(a, b) || rest(a, b),
      (a, b) => a - b,
    ),
  };
}
