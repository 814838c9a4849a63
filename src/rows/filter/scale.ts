import { attempt } from '../../base/errors.js';
import { wallClock } from '../../i18n/wall-clock.js';
import type { ColumnData } from '../store/column-data.js';
import { BLANK_KEY, DATE_KEY, NUMBER_KEY } from '../sort/sort-keys.js';
import { DAY, parseIso, readMoment } from '../../values/moment.js';
import { readNumeric } from '../../values/numeric.js';
import { unwrap } from '../../values/wrappers.js';

/** Reads a column's cells as numbers or as times, for ranges and histograms. */
export interface Scale {
  readonly isDate: boolean;
  /** A cell's number, or its time in milliseconds. It is `NaN` for any other cell. */
  at(index: number): number;
  /** A filter's limit as a number on this scale. A day alone reaches to its end if it is the `max`. */
  limit(given: number | string, side: 'min' | 'max'): number;
  /** A number on this scale as a filter's limit. */
  toLimit(number: number): number | string;
}

/** The scale of a column in which most of the sampled cells are numbers, or dates. */
export function scaleOf(data: ColumnData): Scale | undefined {
  const { column, store, profile } = data;
  const keys = data.keys();
  const sample = sampleIndexes(store.size).filter((index) => keys.read(index) !== BLANK_KEY);
  const kind = [NUMBER_KEY, DATE_KEY].find(
    (each) => sample.filter((index) => keys.read(index) === each).length > sample.length / 2,
  );
  if (!kind) return undefined;
  const isDate = kind === DATE_KEY;
  const valueAt = (index: number): unknown => unwrap(column.field.value(store.row(index)));
  const isPlainNumber = !isDate && profile.digits && !profile.epochs;
  const at = (index: number): number => {
    const value = isPlainNumber && data.valueAt(index);
    if (typeof value === 'number') return value;
    if (keys.read(index) !== kind) return NaN;
    // A duration or a size may sort by another unit than the data has, and a filter is in the data's.
    const own = isDate || profile.digits ? undefined : attempt(() => readNumeric(valueAt(index)));
    return Number(own ?? keys.at(index));
  };
  // Days and times with no zone are held as UTC. Any other time is on the day that the reader sees.
  const isZoned =
    isDate &&
    !column.traits.days &&
    sample.some(
      (index) =>
        at(index) % DAY && (attempt(() => readMoment(valueAt(index))?.kind) ?? 'instant') === 'instant',
    );
  const wall = isZoned ? wallClock(store.tools.timeZone) : (time: number) => time;
  const fromWall = (time: number): number => {
    const guess = 2 * time - wall(time);
    return guess + time - wall(guess);
  };
  return {
    isDate,
    at,
    limit(given, side) {
      const moment = isDate && typeof given === 'string' ? parseIso(given) : undefined;
      if (!moment) return Number(given);
      if (moment.kind === 'instant') return moment.time;
      return moment.kind === 'date' && side === 'max'
        ? fromWall(moment.time + DAY) - 0.001
        : fromWall(moment.time);
    },
    toLimit(number) {
      if (!isDate) return number;
      const iso = new Date(Math.floor(number)).toISOString();
      return isZoned ? iso : iso.slice(0, number % DAY ? -1 : 10);
    },
  };
}

/** Up to 256 indexes, spread over the rows. */
export function sampleIndexes(size: number): number[] {
  const count = Math.min(size, 256);
  return Array.from({ length: count }, (_, at) =>
    count === size ? at : Math.floor(((at + ((at * 0.618034) % 1)) * size) / count),
  );
}
