import { memo } from '../base/cache.js';
import { intl } from '../base/intl.js';
import { oneOf } from '../base/spelling.js';
import type { Formatter } from '../contract/formatter.js';
import type { NumberScale } from '../contract/meaning.js';
import { ISO_DURATION } from '../values/iso-duration.js';
import { isObject, typeOf } from '../values/kinds.js';
import { readNumeric, type Numeric } from '../values/numeric.js';

declare module '../contract/options.js' {
  interface Formatters {
    duration: DurationOptions;
  }
}

/** Milliseconds in each unit. Years and months have no fixed length, so theirs only serve sorting. */
const LENGTHS = {
  year: 31_556_952_000,
  month: 2_629_746_000,
  week: 604_800_000,
  day: 86_400_000,
  hour: 3_600_000,
  minute: 60_000,
  second: 1000,
  millisecond: 1,
};
type Unit = keyof typeof LENGTHS;
const UNITS = Object.keys(LENGTHS) as Unit[];
const FIXED = UNITS.slice(2);
/** The units that a count is shown in, the smallest first. */
const COUNTED_IN = UNITS.slice(3).reverse();

export interface DurationOptions {
  /** What a number counts. */
  unit?: Exclude<Unit, 'year' | 'month'> | `${Exclude<Unit, 'year' | 'month'>}s`;
  style?: 'long' | 'short' | 'narrow';
}

/** The amount of each of the `UNITS`. */
interface Duration {
  readonly sign: number;
  readonly amounts: readonly number[];
  /** @internal The number that it was read from. */
  readonly count?: Numeric;
}

const millisecondsIn = ({ sign, amounts }: Duration): number =>
  sign * amounts.reduce((total, amount, at) => total + amount * LENGTHS[UNITS[at]!], 0);

function fromIso(text: string): Duration | undefined {
  const match = ISO_DURATION.exec(text);
  return match
    ? {
        sign: match[1] === '-' ? -1 : 1,
        amounts: match.slice(2).map((amount = '0') => +amount.replace(',', '.')),
      }
    : undefined;
}

function fromCount(count: Numeric, length: number): Duration | undefined {
  const total = Number(count) * length;
  // Rounded to microseconds, so that float noise does not turn an hour into 59 minutes.
  let left = Math.abs(total) < 1 ? Math.abs(total) : Math.round(Math.abs(total) * 1000) / 1000;
  const amounts = UNITS.map((unit) => {
    if (LENGTHS[unit] > LENGTHS.day) return 0;
    const amount = unit === 'millisecond' ? left : Math.floor(left / LENGTHS[unit]);
    left %= LENGTHS[unit];
    return amount;
  });
  return Number.isFinite(total) ? { sign: Math.sign(total), amounts, count } : undefined;
}

/** Shows a length of time. @example view('PT1H30M', 'duration') // 1 hr, 30 min */
export const duration: Formatter<Duration, DurationOptions> = {
  defaults: { unit: 'millisecond', style: 'short' },
  allowedOptions: [],
  prepare({ unit: given, style }, { locale }) {
    const counted = oneOf(String(given).replace(/s$/, ''), 'unit', FIXED);
    // Built from parts that every engine has, so a server without Intl.DurationFormat says the same.
    const list = intl(Intl.ListFormat, locale, { type: 'unit', style });
    const formatOf = memo((unit: Unit) =>
      intl(Intl.NumberFormat, locale, { style: 'unit', unit, unitDisplay: style, maximumFractionDigits: 6 }),
    );
    const read = (value: unknown): Duration | undefined => {
      const count = readNumeric(value);
      if (count !== undefined) return fromCount(count, LENGTHS[counted]);
      return typeof value === 'string' || (isObject(value) && typeOf(value) === 'Temporal.Duration')
        ? fromIso(String(value))
        : undefined;
    };
    const text = ({ sign, amounts }: Duration): string => {
      const used = UNITS.map((unit, at) => ({ unit, amount: amounts[at] })).filter(({ amount }) => amount);
      if (!used.length) return formatOf(counted === 'millisecond' ? 'second' : counted).format(0);
      return list.format(
        used.map(({ unit, amount }, at) => formatOf(unit).format(at ? amount! : sign * amount!)),
      );
    };
    const scale: NumberScale = {
      locale,
      text(count) {
        const length = read(count);
        return length ? text(length) : String(count);
      },
      units: COUNTED_IN.map((unit) => LENGTHS[unit] / LENGTHS[counted]),
      names: COUNTED_IN,
    };
    return {
      align: 'end',
      writes: ['lengths'],
      read,
      text,
      sortKey: millisecondsIn,
      meaning: (length) => ({
        kind: 'duration',
        amount: length.count ?? millisecondsIn(length) / LENGTHS[counted],
        scale,
      }),
    };
  },
};
