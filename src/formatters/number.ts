import { lazy } from '../base/cache.js';
import type { Formatter, Prepared } from '../contract/formatter.js';
import type { Place } from '../contract/place.js';
import { numberCell, paddingOf } from '../lit/number-cell.js';
import { isFloatNoise, type Numeric } from '../values/numeric.js';
import { NUMBER_OPTIONS, numberScale, numeric, type NumberOptions } from './parts/numbers.js';

declare module '../contract/options.js' {
  interface Formatters {
    number: NumberOptions;
  }
}

/** Keeps a number's digits, and groups them from five up. @example view(1998, 'number') // 1998 */
export const number: Formatter<Numeric, NumberOptions> = {
  allowedOptions: NUMBER_OPTIONS,
  prepare(options, { locale }) {
    const grouping = (useGrouping: 'min2' | 'always'): Prepared<Numeric> =>
      numeric(numberScale(locale, { useGrouping, ...options }));
    const [alone, withColumn] = [
      grouping(options.delimiter ? 'always' : 'min2'),
      lazy(() => grouping('always')),
    ];
    const at = (place: Place): Prepared<Numeric> => (place.traits?.grouped ? withColumn() : alone);
    const prepared: Prepared<Numeric> = {
      ...alone,
      text: (value, place) => at(place).text(value, place),
      content: (value, place) => at(place).content!(value, place),
      meaning: (value, place) => at(place).meaning!(value, place),
    };
    if (Object.keys(options).length) return prepared;
    let point: string | undefined;
    return {
      ...prepared,
      writes: ['digits'],
      // With no options only float noise is rounded, which is quicker to test for than lost digits.
      content(value, place) {
        const text = prepared.text(value, place);
        const rounded = place.field && typeof value === 'number' && isFloatNoise(value);
        const decimals = place.traits?.decimals;
        return numberCell(
          text,
          rounded ? String(value) : '',
          decimals ? paddingOf(text, (point ??= alone.text(1.5, place)[1]!), decimals) : '',
        );
      },
    };
  },
};
