import type { Formatter } from '../core/contract.js';
import { faithfulFormat, NUMBER_OPTIONS, numeric, type NumberOptions } from '../i18n/numbers.js';
import type { Numeric } from '../values/numeric.js';

/** Always groups a number's digits. @example view(1998, 'delimited') // 1,998 */
export const delimited: Formatter<Numeric, NumberOptions> = {
  allowedOptions: NUMBER_OPTIONS,
  prepare: (options, { locale }) => numeric(faithfulFormat(locale, { useGrouping: 'always', ...options })),
};
