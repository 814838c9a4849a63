import { assertOption } from '../base/errors.js';
import { intl } from '../base/intl.js';
import { callOptions } from '../contract/call-options.js';
import type { Formatter } from '../contract/formatter.js';
import type { Numeric } from '../values/numeric.js';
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
}

/** Shows money. @example view(19.99, { as: 'currency', currency: 'EUR' }) // €19.99 */
export const currency: Formatter<Numeric, CurrencyOptions> = {
  defaults: { currency: 'USD' },
  allowedOptions: [...NUMBER_OPTIONS, 'format'],
  prepare({ unit: named, format, ...options }, { locale, config, allOptions }) {
    const asked = callOptions.get(allOptions) ?? {};
    // A default unit names the default currency, and no other.
    const isOther = asked.currency && asked.currency !== config.defaults.currency?.currency;
    const unit = isOther && asked.unit === undefined ? undefined : named;
    if (unit === undefined && format === undefined)
      return numeric(numberScale(locale, { style: 'currency', ...options }));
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
    return numeric({ ...digits, text, currency: options.currency });
  },
};
