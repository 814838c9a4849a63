import { sampleIndex } from '../../values/items.js';

/** Up to this many rows are all read. */
const WHOLE_LIMIT = 1000;
const [USUAL_SIZE, WIDE_SIZE] = [128, 5000];
/** A prime, so that data with a repeating pattern gives every kind of row. */
const STRIDE = 41;

/** The rows that columns are guessed from. The same list gives the same ones, whoever asks. */
export interface Sample {
  readonly rows: readonly unknown[];
  /** The size of the wide sample, which is for a column that is mostly blank or a guess that a rare value would undo. */
  readonly wideSize: number;
  /** A row of the wide sample. None is read before it is asked for. */
  wideAt(index: number): unknown;
}

/** A sample of just these records. */
export function sampleFrom(rows: readonly unknown[]): Sample {
  return { rows, wideSize: rows.length, wideAt: (index) => rows[index] };
}

/** A sample that is spread over a list of any length. Only the items that it needs go through `rowOf`. */
export function sampleOfList(items: readonly unknown[], rowOf = (item: unknown): unknown => item): Sample {
  if (items.length <= WHOLE_LIMIT) return sampleFrom(Array.from(items, (item) => rowOf(item)));
  const wideSize = Math.min(items.length, WIDE_SIZE);
  const read = new Array<unknown>(wideSize);
  const wideAt = (index: number): unknown =>
    (read[index] ??= rowOf(items[sampleIndex(index, wideSize, items.length)]));
  return {
    rows: Array.from({ length: USUAL_SIZE }, (_, at) => wideAt(sampleIndex(at, USUAL_SIZE, wideSize))),
    wideSize,
    wideAt,
  };
}

/** A sample with some more rows in it. */
export function sampleWith(sample: Sample, more: readonly unknown[]): Sample {
  const { rows, wideSize, wideAt } = sample;
  if (!more.length) return sample;
  return {
    rows: [...rows, ...more],
    wideSize: wideSize + more.length,
    wideAt: (index) => (index < wideSize ? wideAt(index) : more[index - wideSize]),
  };
}

export const isWider = ({ rows, wideSize }: Sample): boolean => wideSize > rows.length;

export function wideRowsOf(sample: Sample): readonly unknown[] {
  return isWider(sample)
    ? Array.from({ length: sample.wideSize }, (_, at) => sample.wideAt(at))
    : sample.rows;
}

/** Whether any row of the wide sample passes a test. The rows are taken from all over it, and not from the top. */
export function someWideRow({ wideSize, wideAt }: Sample, test: (row: unknown) => boolean): boolean {
  for (let start = 0; start < STRIDE; start++)
    for (let index = start; index < wideSize; index += STRIDE) if (test(wideAt(index))) return true;
  return false;
}
