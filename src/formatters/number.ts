import type { Formatter } from '../core/contract.js';
import { lazy } from '../core/memo.js';
import { faithfulFormat, NUMBER_OPTIONS, numeric, type NumberOptions } from '../i18n/numbers.js';
import type { Numeric } from '../values/numeric.js';

/** Keeps a number's digits, and groups them from five up. @example view(1998, 'number') // 1998 */
export const number: Formatter<Numeric, NumberOptions> = {
  allowedOptions: NUMBER_OPTIONS,
  prepare(options, { locale }) {
    const grouping = (useGrouping: 'min2' | 'always'): NumberOptions => ({ useGrouping, ...options });
    const alone = faithfulFormat(locale, grouping(options.delimiter ? 'always' : 'min2'));
    const withColumn = lazy(() => faithfulFormat(locale, grouping('always')));
    return numeric((value, place) => (place.traits?.grouped ? withColumn() : alone)(value));
  },
};
