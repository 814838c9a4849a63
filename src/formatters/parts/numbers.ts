import { memo } from '../../base/cache.js';
import { assertCount } from '../../base/errors.js';
import { intl } from '../../base/intl.js';
import type { Prepared } from '../../contract/formatter.js';
import type { Amount, NumberScale } from '../../contract/meaning.js';
import { numberCell } from '../../lit/number-cell.js';
import { decimalsOf, isFloatNoise, numericKey, readNumeric, type Numeric } from '../../values/numeric.js';

export interface NumberOptions extends Intl.NumberFormatOptions {
  /** Digits after the decimal separator. */
  precision?: number;
  /** What goes between groups of digits. */
  delimiter?: string;
  /** What goes before the decimals. */
  separator?: string;
}

const DIGIT_OPTIONS = [
  'minimumFractionDigits',
  'maximumFractionDigits',
  'minimumSignificantDigits',
  'maximumSignificantDigits',
] as const;

export const NUMBER_OPTIONS = [
  ...DIGIT_OPTIONS,
  ...`precision delimiter separator style currency currencyDisplay currencySign unit unitDisplay notation
    compactDisplay signDisplay useGrouping numberingSystem minimumIntegerDigits roundingMode roundingPriority
    roundingIncrement trailingZeroDisplay localeMatcher`.split(/\s+/),
];

/** The most decimals that Intl takes on Node 20. */
const MOST_DECIMALS = 20;

export type NumberFormat = (value: Numeric) => string;

/** Whether the caller chose how to round. */
export function setsDigits(options: NumberOptions): boolean {
  return options.precision !== undefined || DIGIT_OPTIONS.some((name) => options[name] !== undefined);
}

/** Unless the caller chose how to round: three digits, but never fewer than the whole part has. */
export function threeDigits(options: NumberOptions): NumberOptions {
  return setsDigits(options)
    ? options
    : {
        maximumSignificantDigits: 3,
        maximumFractionDigits: 0,
        roundingPriority: 'morePrecision',
        ...options,
      };
}

/** The options as Intl takes them. */
export function intlOptions({
  precision,
  delimiter,
  separator,
  ...rest
}: NumberOptions): Intl.NumberFormatOptions {
  assertCount(precision, 'precision');
  const fixed =
    precision === undefined
      ? {}
      : {
          minimumFractionDigits: Math.min(precision, rest.maximumFractionDigits ?? precision),
          maximumFractionDigits: Math.max(precision, rest.minimumFractionDigits ?? precision),
        };
  return { signDisplay: 'negative', ...fixed, ...rest };
}

/** Intl's number format, with `precision`, `delimiter` and `separator`. `tail` follows the decimals. */
export function numberFormat(locale: string, options: NumberOptions, tail = ''): NumberFormat {
  const { delimiter, separator } = options;
  const format = intl(Intl.NumberFormat, locale, intlOptions(options));
  const marks: Record<string, string | undefined> = { group: delimiter, decimal: separator };
  const plain = delimiter === undefined && separator === undefined;
  return (value) =>
    plain && !tail
      ? format.format(value as number)
      : format
          .formatToParts(value as number)
          .map(({ type, value: text }) => marks[type] ?? (type === 'fraction' ? text + tail : text))
          .join('');
}

/**
 * Writes positive numbers without a call to Intl, which is most of the cost of a table of them. The
 * marks are learnt from `format`, and a locale that does anything more than group by three keeps it.
 */
function withFastPath(format: NumberFormat): NumberFormat {
  const [, group, point] = /^1(\D)234(?:\1)567(\D)5$/.exec(format(1234567.5)) ?? [];
  const shortest = format(1234).length > 4 ? 4 : 5;
  if (!group) return format;
  return (value) => {
    if (typeof value !== 'number' || !(value >= 1e-6 && value < 1e15)) return format(value);
    const digits = String(value);
    const dot = digits.indexOf('.');
    let end = dot < 0 ? digits.length : dot;
    let text = dot < 0 ? '' : point + digits.slice(dot + 1);
    if (end >= shortest) for (; end > 3; end -= 3) text = group + digits.slice(end - 3, end) + text;
    return digits.slice(0, end) + text;
  };
}

/** Keeps the digits a number was written with, and rounds only float noise. */
export function faithfulFormat(locale: string, options: NumberOptions): NumberFormat {
  const rounded = setsDigits(options) || options.notation === 'compact' || options.style === 'currency';
  if (rounded) return numberFormat(locale, options);
  const variant = (digits: NumberOptions, tail?: string): NumberFormat =>
    numberFormat(locale, { ...digits, ...options }, tail);
  const byIntl = variant({ maximumFractionDigits: MOST_DECIMALS });
  const exact = Object.keys(options).join() === 'useGrouping' ? withFastPath(byIntl) : byIntl;
  const noisy = memo((small: boolean) =>
    variant(small ? { maximumSignificantDigits: 6 } : { maximumFractionDigits: 6 }),
  );
  const significant = memo((scientific: boolean) =>
    variant({ maximumSignificantDigits: 21, notation: scientific ? 'scientific' : 'standard' }),
  );
  const written = memo((decimals: number) =>
    variant({ minimumFractionDigits: decimals, maximumFractionDigits: MOST_DECIMALS }),
  );
  const digit = memo((text: string) =>
    numberFormat(locale, { numberingSystem: options.numberingSystem })(text),
  );

  return (value) => {
    if (typeof value === 'bigint') return exact(value);
    if (typeof value === 'string') {
      const decimals = decimalsOf(value);
      const extra = decimals - MOST_DECIMALS;
      if (extra <= 0) return written(options.style === 'percent' ? 0 : decimals)(value);
      const tail = value.slice(-extra).replace(/\d/g, digit);
      return variant(
        { minimumFractionDigits: MOST_DECIMALS, signDisplay: 'auto' },
        tail,
      )(value.slice(0, -extra));
    }
    const size = Math.abs(value);
    const extreme = size >= 1e21 || (size < 1e-12 && size > 0);
    if (isFloatNoise(value))
      return extreme ? significant(true)(+value.toPrecision(6)) : noisy(size < 1)(value);
    return extreme || (size < 1e-6 && size > 0) ? significant(extreme)(value) : exact(value);
  };
}

const significantDigits = (text: string): string =>
  /[1-9](?:\d*[1-9])?/.exec(text.replace(/\D/g, ''))?.[0] ?? '';

/** A formatter for numbers, bigints and decimal strings, from its scale. In a field, a rounded one has a `title`. */
export function numeric(
  scale: NumberScale,
  kind: Amount['kind'] = scale.currency ? 'money' : 'number',
): Prepared<Numeric> {
  const { text } = scale;
  const content: Prepared<Numeric>['content'] = (value, place) => {
    const [shown, sent] = [text(value), String(value)];
    return numberCell(shown, place.field && significantDigits(shown) !== significantDigits(sent) ? sent : '');
  };
  const meaning = (amount: Numeric): Amount => ({ kind, amount, scale });
  return {
    read: readNumeric,
    text,
    content,
    meaning,
    sortKey: numericKey,
    align: 'end',
    writes: ['rounded'],
  };
}

/** The scale of a number with these options. Languages differ in which powers of ten have a compact form. */
export function numberScale(locale: string, options: NumberOptions): NumberScale {
  const { style, notation, currency } = options;
  const length = notation === 'compact' ? 15 : 1;
  return {
    locale,
    text: faithfulFormat(locale, options),
    units: Array.from({ length }, (_, power) => 10 ** power / (style === 'percent' ? 100 : 1)),
    currency: style === 'currency' ? currency : undefined,
  };
}
