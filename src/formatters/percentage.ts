import type { Formatter } from '../contract/formatter.js';
import type { Formatters } from '../contract/options.js';
import type { Numeric } from '../values/numeric.js';
import { numberScale, NUMBER_OPTIONS, numeric, type NumberOptions } from './parts/numbers.js';

declare module '../contract/options.js' {
  interface Formatters {
    percentage: NumberOptions & { ratio?: boolean };
  }
}

/** Shows a percentage. @example view(0.25, { as: 'percentage', ratio: true }) // 25% */
export const percentage: Formatter<Numeric, Formatters['percentage']> = {
  allowedOptions: [...NUMBER_OPTIONS, 'ratio'],
  prepare: ({ ratio, ...options }, { locale }) =>
    numeric(
      numberScale(locale, {
        ...(ratio ? { style: 'percent' } : { style: 'unit', unit: 'percent' }),
        ...options,
      }),
    ),
};
