import { attempt } from '../../base/errors.js';
import type { Place } from '../../contract/place.js';
import { isDrawnByApp } from '../../fields/open/opening.js';
import { cachedWallClock } from '../../i18n/wall-clock.js';
import { DAY, type Moment } from '../../values/moment.js';
import { isFloatNoise } from '../../values/numeric.js';
import type { ColumnData } from '../store/column-data.js';
import { skipsSeparators } from './cell-matcher.js';
import { fold, isIsoTerm, ungrouped } from './search-terms.js';
import { termTest } from './term-test.js';

/*
 * A screen rules out values whose text cannot hold a term, without formatting them. It may let
 * through a value that does not hold it, since each one that passes is then checked exactly.
 */

/** Whether a value's text may hold the term. */
export type ValueScreen<V> = (value: V) => boolean;

/** Between them, these have every sign and separator that a number's text can have. NaN shows as a blank. */
const NUMBER_PROBES = [-1234567890.25, 1, 1e21, 1e-13, Infinity, NaN];
/** Every month and every hour of the day, a midnight, and a day alone. */
const dateProbes = (): string[] => [
  ...Array.from({ length: 25 }, (_, at) =>
    new Date(Date.UTC(2024, 0, 3 + at * 14, at, 30)).toISOString().slice(0, 16),
  ),
  '2024-12-28T12:00',
  '2024-12-28T00:00',
  '2024-12-28',
];

/** The folded text of some values, as the column would show them. */
function textOf(
  probes: readonly unknown[],
  { column, store }: ColumnData,
  display = column.setup.bare,
): string {
  const place = (): Place => column.placeOf(undefined, undefined, store.place);
  return fold(probes.map((probe) => display.text(probe, place())).join(' '));
}

/** Whether the text of the probes has every word of a term, and each of its marks. */
function isWrittenWith(probes: readonly unknown[], data: ColumnData, term: string): boolean {
  const { column, store } = data;
  const isTaken = (probe: unknown): boolean =>
    isDrawnByApp(probe, column.placeOf(undefined, undefined, store.place), store.tools);
  // An app's rule would show a probe in its own way, or throw for want of a record.
  if (attempt(() => probes.some(isTaken)) !== false) return true;
  const text = `0123456789 -${textOf(probes, data)}`;
  return (term.match(/\p{L}+|./gsu) ?? []).every((piece) => text.includes(piece));
}

/** Whether the marker for a blank may hold the term. */
export function blankMayHold(data: ColumnData, term: string): boolean {
  const text = textOf([null, undefined, ''], data, data.column.setup.display);
  return text.includes(term) || ungrouped(text).includes(term);
}

/** For text that shows as written. */
export function textScreen({ column }: ColumnData, term: string): ValueScreen<string> {
  // A mask puts dots where the value has none.
  if (term.includes('\0')) return () => true;
  const { inCell } = skipsSeparators(column, term);
  const holds = termTest(term);
  return inCell ? (text) => holds(text) || ungrouped(fold(text)).includes(term) : holds;
}

const isModest = (size: number): boolean => size >= 1e-6 && size < 1e15;

/** For numbers that show in digits. It is missing if none of them can hold the term. */
export function numberScreen(data: ColumnData, term: string): ValueScreen<number> | undefined {
  if (!isWrittenWith(NUMBER_PROBES, data, term)) return undefined;
  if (data.profile.digits !== 'exact') return () => true;
  // Only an exponent, an infinity or a blank has letters.
  if (/\p{L}/u.test(term)) return (number) => number !== 0 && !isModest(Math.abs(number));
  const digits = term.replace(/\D/g, '');
  const least = 10 ** (digits.length - 1);
  return (number) => {
    const size = Math.abs(number);
    if (Number.isInteger(number) && size < 1e15) return (size || 1) >= least && String(size).includes(digits);
    const hasTwoDecimals = size < 1e9 && Math.round(size * 100) / 100 === size;
    if (hasTwoDecimals && Math.max(size, 1) * 100 < least) return false;
    // A whole number becomes text much sooner than a fraction.
    if (hasTwoDecimals && size >= 1) return String(Math.round(size * 100)).includes(digits);
    const isRounded = !isModest(size) || isFloatNoise(size);
    return isRounded || String(size).replace('.', '').includes(digits);
  };
}

/** For dates. A term with no space lies within the day or within the time of day, so each of those is tried once. */
export class DateScreen {
  readonly #wall: (time: number) => number;
  /** The days, and the minutes of the day, of dates that did not hold the term. */
  readonly #days = new Set<number>();
  readonly #minutes = new Set<number>();
  readonly #learns: boolean;
  /** Three digits in a row can only be in the year. */
  readonly #inYear: boolean;

  /** It is missing if no date can hold the term. */
  static for(data: ColumnData, term: string): DateScreen | undefined {
    // Only in a column of numbers are separators skipped, which could join the day to the time.
    const joins = data.column.align === 'end' || isIsoTerm(term) || /\s/.test(term);
    const isTooLong = !joins && /\d{7}/.test(term);
    return isIsoTerm(term) || (!isTooLong && isWrittenWith(dateProbes(), data, term))
      ? new DateScreen(data, !joins, /\d{3}/.test(term))
      : undefined;
  }

  private constructor({ store }: ColumnData, learns: boolean, inYear: boolean) {
    this.#wall = cachedWallClock(store.tools.timeZone);
    this.#learns = learns;
    this.#inYear = inYear;
  }

  /** Whether a date holds the term, as `check` says unless that is already known. */
  holds({ kind, time }: Moment, check: () => boolean): boolean {
    if (!this.#learns) return check();
    const wall = kind === 'instant' ? this.#wall(time) : time;
    // A date alone, and a midnight that may stand for one, are written differently from the rest.
    const form = kind === 'date' ? 0 : time % DAY ? 1 : kind === 'instant' ? 2 : 3;
    const day = Math.floor(wall / DAY);
    const dayKey = (form === 2 ? time / DAY : day) * 4 + form;
    const minuteKey = this.#inYear ? 0 : Math.floor((wall - day * DAY) / 60_000) * 4 + form;
    if (this.#days.has(dayKey) && this.#minutes.has(minuteKey)) return false;
    if (check()) return true;
    this.#days.add(dayKey);
    this.#minutes.add(minuteKey);
    return false;
  }
}
