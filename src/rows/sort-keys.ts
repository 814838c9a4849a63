import { rankOf } from '../i18n/collation.js';
import type { SortKey } from '../values/sort-key.js';

/** One column of a sort, read by the index of a row. */
export interface Criterion {
  readonly descending: boolean;
  key(index: number): SortKey;
  /** The field's own order, for two rows that are not blank. */
  readonly compare?: ((a: number, b: number) => number) | undefined;
}

const [TEXT, BLANK] = [3, 4];

/** A column's keys, read once and packed: a million `Date`s would take more room than the rows' order. */
export function packKeys(
  { descending, key, compare }: Criterion,
  count: number,
  collate: (a: string, b: string) => number,
): {
  read(index: number): void;
  compare(a: number, b: number): number;
} {
  const sign = descending ? -1 : 1;
  const ranks = new Uint8Array(count);
  const values = new Array<string | number | bigint>(count);
  return {
    read(index) {
      const value = key(index);
      const blank = value === undefined || value !== value;
      ranks[index] = blank ? BLANK : rankOf(value);
      values[index] = blank ? 0 : typeof value === 'object' || typeof value === 'boolean' ? +value : value;
    },
    compare(a, b) {
      const rank = ranks[a]!;
      const other = ranks[b]!;
      if (rank === BLANK || other === BLANK) return rank - other;
      if (compare) return sign * compare(a, b);
      if (rank !== other) return sign * (rank - other);
      const x = values[a]!;
      const y = values[b]!;
      return x === y
        ? 0
        : sign * (rank === TEXT ? collate(x as string, y as string) : x < y ? -1 : x > y ? 1 : 0);
    },
  };
}
