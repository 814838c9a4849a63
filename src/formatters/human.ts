import type { Formatter } from '../contract/formatter.js';
import type { Numeric } from '../values/numeric.js';
import { faithfulFormat, NUMBER_OPTIONS, numeric, threeDigits, type NumberOptions } from './parts/numbers.js';

declare module '../contract/options.js' {
  interface Formatters {
    human: NumberOptions;
  }
}

/** Shows a large number in words. @example view(1234567, 'human') // 1.23 million */
export const human: Formatter<Numeric, NumberOptions> = {
  defaults: { notation: 'compact', compactDisplay: 'long' },
  allowedOptions: NUMBER_OPTIONS,
  prepare: (options, { locale }) => numeric(faithfulFormat(locale, threeDigits(options))),
};
