import type { Formatter } from '../contract/formatter.js';
import type { Numeric } from '../values/numeric.js';
import { numberScale, NUMBER_OPTIONS, numeric, type NumberOptions } from './parts/numbers.js';

declare module '../contract/options.js' {
  interface Formatters {
    precision: NumberOptions;
  }
}

/** Shows a fixed number of decimals. @example view(19.99, 'precision') // 19.990 */
export const precision: Formatter<Numeric, NumberOptions> = {
  defaults: { precision: 3 },
  allowedOptions: NUMBER_OPTIONS,
  prepare: (options, { locale }) => numeric(numberScale(locale, options)),
};
