import type { Formatter } from '../core/contract.js';
import type { Formatters } from '../core/options.js';
import { faithfulFormat, NUMBER_OPTIONS, numeric } from '../i18n/numbers.js';
import type { Numeric } from '../values/numeric.js';

/** Shows a percentage. @example view(0.25, { as: 'percentage', ratio: true }) // 25% */
export const percentage: Formatter<Numeric, Formatters['percentage']> = {
  allowedOptions: [...NUMBER_OPTIONS, 'ratio'],
  prepare: ({ ratio, ...options }, { locale }) =>
    numeric(
      faithfulFormat(locale, {
        ...(ratio ? { style: 'percent' } : { style: 'unit', unit: 'percent' }),
        ...options,
      }),
    ),
};
