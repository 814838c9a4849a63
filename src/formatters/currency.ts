import { assertOption } from '../base/errors.js';
import { intl } from '../base/intl.js';
import { callOptions } from '../contract/call-options.js';
import type { Formatter } from '../contract/formatter.js';
import type { NumberScale } from '../contract/meaning.js';
import { minorDecimalsOf } from '../values/currencies.js';
import { shiftPoint, type Numeric } from '../values/numeric.js';
import {
  intlOptions,
  NUMBER_OPTIONS,
  numberScale,
  numeric,
  setsDigits,
  type NumberOptions,
} from './parts/numbers.js';

declare module '../contract/options.js' {
  interface Formatters {
    currency: CurrencyOptions;
  }
}

export interface CurrencyOptions extends NumberOptions {
  /** Any name for the money, in place of an ISO 4217 `currency`. */
  unit?: string;
  /** Where the number (`%n`) and the unit (`%u`) go. */
  format?: string;
  /** The amount is in the currency's minor unit, such as cents. */
  minorUnits?: boolean;
}

/** Writes money with a unit or a pattern of the app's own. */
function patternScale(
  locale: string,
  unit: string | undefined,
  format: string | undefined,
  options: NumberOptions,
): NumberScale {
  assertOption(
    format === undefined || String(format).includes('%n'),
    'format',
    'a pattern with %n, such as "%n %u"',
  );
  const standard = intl(Intl.NumberFormat, locale, { style: 'currency', currency: options.currency });
  const whole = intl(Intl.NumberFormat, locale, { style: 'currency', ...intlOptions(options) });
  // A currency's name has a plural, so it is read for each amount.
  const symbolFor = (value: Numeric): string =>
    unit ?? whole.formatToParts(value as number).find(({ type }) => type === 'currency')?.value ?? '';
  const precision = setsDigits(options) ? undefined : standard.resolvedOptions().maximumFractionDigits;
  const digits = numberScale(locale, { precision, ...options });
  const text = (value: Numeric): string => {
    // The sign goes before a leading unit: -$5, not $-5.
    const [, sign, amount] = /^(\P{N}*)(.*)/u.exec(digits.text(value))!;
    return (
      sign + (format ?? '%u%n').replace(/%[nu]/g, (slot) => (slot === '%n' ? amount! : symbolFor(value)))
    );
  };
  return { ...digits, text, currency: options.currency };
}

/** The scale of amounts that are sent in minor units. Where Intl would round those away, they show if there are any. */
function minorScale(scaleWith: (options: NumberOptions) => NumberScale, options: NumberOptions): NumberScale {
  const currency = String(options.currency);
  const decimals = minorDecimalsOf(currency);
  const shown = intl(Intl.NumberFormat, 'en', { style: 'currency', currency }).resolvedOptions()
    .maximumFractionDigits!;
  const rounds = shown < decimals && !setsDigits(options) && options.notation !== 'compact';
  const major = scaleWith(
    rounds ? { precision: decimals, trailingZeroDisplay: 'stripIfInteger', ...options } : options,
  );
  return {
    ...major,
    text: (amount) => major.text(shiftPoint(amount, -decimals)),
    units: major.units!.map((unit) => unit * 10 ** decimals),
  };
}

/** Shows money. @example view(19.99, { as: 'currency', currency: 'EUR' }) // €19.99 */
export const currency: Formatter<Numeric, CurrencyOptions> = {
  defaults: { currency: 'USD' },
  allowedOptions: [...NUMBER_OPTIONS, 'format', 'minorUnits'],
  prepare({ unit: named, format, minorUnits = false, ...options }, { locale, config, allOptions }) {
    assertOption(typeof minorUnits === 'boolean', 'minorUnits', 'true or false');
    const asked = callOptions.get(allOptions) ?? {};
    // A default unit names the default currency, and no other.
    const isOther = asked.currency && asked.currency !== config.defaults.currency?.currency;
    const unit = isOther && asked.unit === undefined ? undefined : named;
    const scaleWith = (digits: NumberOptions): NumberScale =>
      unit === undefined && format === undefined
        ? numberScale(locale, { style: 'currency', ...digits })
        : patternScale(locale, unit, format, digits);
    return numeric(minorUnits ? minorScale(scaleWith, options) : scaleWith(options));
  },
};
