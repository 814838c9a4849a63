import { lazy } from '../../base/cache.js';
import type { ColumnData } from '../store/column-data.js';
import { DAY } from '../../values/moment.js';
import { scaleOf, type Scale } from './scale.js';

/** The rows whose numbers or times fall in one stretch, and the least and greatest of those. */
export interface Bin {
  count: number;
  least: number;
  most: number;
}

export interface Histogram {
  readonly scale: Pick<Scale, 'isDate' | 'toLimit'>;
  readonly bins: readonly Bin[];
  /** The text of the cells with the least and the greatest value. */
  readonly ends: readonly [string, string];
}

const BINS = 16;

/** Bins a column of numbers or dates in two passes of `each`. Any other cell goes to `other`. */
export function* histogramOf(
  data: ColumnData,
  each: (visit: (index: number) => void) => Generator<number, void>,
  other: (index: number) => void,
): Generator<number, Histogram | undefined> {
  const { at, isDate, toLimit } = scaleOf(data)!;
  const { column, store } = data;
  const all = { least: Infinity, most: -Infinity, first: -1, last: -1, whole: true };
  yield* each((index) => {
    const number = at(index);
    if (!Number.isFinite(number)) return other(index);
    if (number < all.least) [all.least, all.first] = [number, index];
    if (number > all.most) [all.most, all.last] = [number, index];
    all.whole &&= Number.isInteger(number);
  });
  if (all.first < 0) return undefined;
  // Whole numbers get bins of a whole width, or some bins would take in more of them than others.
  const span = all.most - all.least;
  const width = all.whole ? Math.ceil((span + 1) / BINS) : span / BINS || 1;
  const count = Math.min(Math.floor(span / width) + 1, BINS) || 1;
  const bins = Array.from({ length: count }, () => ({ count: 0, least: Infinity, most: -Infinity }));
  yield* each((index) => {
    const number = at(index);
    if (!Number.isFinite(number)) return;
    const bin = bins[Math.min(Math.floor((number - all.least) / width), count - 1) || 0]!;
    bin.count++;
    if (number < bin.least) bin.least = number;
    if (number > bin.most) bin.most = number;
  });
  const day = lazy(() => store.tools.prepareGuess('date'));
  const textOf = (index: number, number: number): string => {
    const place = column.placeOf(store.row(index), index, store.place);
    // Over several days, the time of day would only take room.
    return isDate && span > 2 * DAY
      ? day().text(toLimit(number), place)
      : column.setup.bare.text(column.field.value(place.record), place);
  };
  return {
    scale: { isDate, toLimit },
    bins,
    ends: [textOf(all.first, all.least), textOf(all.last, all.most)],
  };
}
