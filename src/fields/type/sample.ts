import { lazy } from '../../base/cache.js';
import { sampleIndex } from '../../values/items.js';

/** Up to this many rows are all read. */
const WHOLE_LIMIT = 1000;
const [USUAL_SIZE, WIDE_SIZE] = [128, 5000];

/** The rows that columns are guessed from. The same list gives the same ones, whoever asks. */
export interface Sample {
  readonly rows: readonly unknown[];
  /** Far more of them, for a column that is mostly blank or a guess that a rare value would undo. */
  wide(): readonly unknown[];
}

/** A sample of just these records. */
export function sampleFrom(rows: readonly unknown[]): Sample {
  return { rows, wide: () => rows };
}

/** A sample that is spread over a list of any length. Only the items that it needs go through `rowOf`. */
export function sampleOfList(items: readonly unknown[], rowOf = (item: unknown): unknown => item): Sample {
  const size = Math.min(items.length, WIDE_SIZE);
  const rowAt = (at: number): unknown => rowOf(items[sampleIndex(at, size, items.length)]);
  const wide = lazy(() => Array.from({ length: size }, (_, at) => rowAt(at)));
  if (size <= WHOLE_LIMIT) return sampleFrom(wide());
  return {
    rows: Array.from({ length: USUAL_SIZE }, (_, at) => rowAt(sampleIndex(at, USUAL_SIZE, size))),
    wide,
  };
}

/** A sample with some more rows in it. */
export function sampleWith(sample: Sample, more: readonly unknown[]): Sample {
  return more.length
    ? { rows: [...sample.rows, ...more], wide: lazy(() => [...sample.wide(), ...more]) }
    : sample;
}
