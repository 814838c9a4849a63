import { assertOption } from '../base/errors.js';
import { intl } from '../base/intl.js';
import type { Formatter } from '../contract/formatter.js';
import type { Numeric } from '../values/numeric.js';
import { faithfulFormat, NUMBER_OPTIONS, numeric, setsDigits, type NumberOptions } from './parts/numbers.js';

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
  prepare({ unit, format, ...options }, { locale }) {
    if (unit === undefined && format === undefined)
      return numeric(faithfulFormat(locale, { style: 'currency', ...options }));
    assertOption(
      format === undefined || String(format).includes('%n'),
      'format',
      'a pattern with %n, such as "%n %u"',
    );
    const standard = intl(Intl.NumberFormat, locale, { style: 'currency', currency: options.currency });
    const symbol = unit ?? standard.formatToParts(0).find(({ type }) => type === 'currency')!.value;
    const precision = setsDigits(options) ? undefined : standard.resolvedOptions().maximumFractionDigits;
    const digits = faithfulFormat(locale, { precision, ...options });
    return numeric((value) => {
      // The sign goes before a leading unit: -$5, not $-5.
      const [, sign, amount] = /^(\P{N}*)(.*)/u.exec(digits(value))!;
      return sign + (format ?? '%u%n').replace(/%[nu]/g, (slot) => (slot === '%n' ? amount! : symbol));
    });
  },
};
