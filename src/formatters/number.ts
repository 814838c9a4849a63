import { lazy } from '../base/cache.js';
import type { Formatter } from '../contract/formatter.js';
import { numberCell, paddingOf } from '../lit/number-cell.js';
import { isFloatNoise, type Numeric } from '../values/numeric.js';
import { faithfulFormat, NUMBER_OPTIONS, numeric, type NumberOptions } from './parts/numbers.js';

declare module '../contract/options.js' {
  interface Formatters {
    number: NumberOptions;
  }
}

/** Keeps a number's digits, and groups them from five up. @example view(1998, 'number') // 1998 */
export const number: Formatter<Numeric, NumberOptions> = {
  allowedOptions: NUMBER_OPTIONS,
  prepare(options, { locale }) {
    const grouping = (useGrouping: 'min2' | 'always'): NumberOptions => ({ useGrouping, ...options });
    const alone = faithfulFormat(locale, grouping(options.delimiter ? 'always' : 'min2'));
    const withColumn = lazy(() => faithfulFormat(locale, grouping('always')));
    const prepared = numeric((value, place) => (place.traits?.grouped ? withColumn() : alone)(value));
    if (Object.keys(options).length) return prepared;
    const point = lazy(() => alone(1.5)[1]!);
    return {
      ...prepared,
      // With no options only float noise is rounded, which is quicker to test for than lost digits.
      content(value, place) {
        const text = prepared.text(value, place);
        const rounded = place.field && typeof value === 'number' && isFloatNoise(value);
        const decimals = place.traits?.decimals;
        return numberCell(
          text,
          rounded ? String(value) : '',
          decimals ? paddingOf(text, point(), decimals) : '',
        );
      },
    };
  },
};
