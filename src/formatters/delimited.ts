import type { Formatter } from '../contract/formatter.js';
import type { Numeric } from '../values/numeric.js';
import { numberScale, NUMBER_OPTIONS, numeric, type NumberOptions } from './parts/numbers.js';

declare module '../contract/options.js' {
  interface Formatters {
    delimited: NumberOptions;
  }
}

/** Always groups a number's digits. @example view(1998, 'delimited') // 1,998 */
export const delimited: Formatter<Numeric, NumberOptions> = {
  allowedOptions: NUMBER_OPTIONS,
  prepare: (options, { locale }) => numeric(numberScale(locale, { useGrouping: 'always', ...options })),
};
