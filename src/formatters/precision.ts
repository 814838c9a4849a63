import type { Formatter } from '../core/contract.js';
import { faithfulFormat, NUMBER_OPTIONS, numeric, type NumberOptions } from '../i18n/numbers.js';
import type { Numeric } from '../values/numeric.js';

/** Shows a fixed number of decimals. @example view(19.99, 'precision') // 19.990 */
export const precision: Formatter<Numeric, NumberOptions> = {
  defaults: { precision: 3 },
  allowedOptions: NUMBER_OPTIONS,
  prepare: (options, { locale }) => numeric(faithfulFormat(locale, options)),
};
