import { memo } from '../base/cache.js';
import { assertOption } from '../base/errors.js';
import type { Formatter } from '../contract/formatter.js';
import type { Formatters } from '../contract/options.js';
import { isBlob } from '../values/kinds.js';
import { readNumeric, type Numeric } from '../values/numeric.js';
import { readKey } from '../values/record.js';
import { NUMBER_OPTIONS, numberFormat, numeric, threeDigits, type NumberOptions } from './parts/numbers.js';

declare module '../contract/options.js' {
  interface Formatters {
    size: NumberOptions & { base?: 1000 | 1024 };
  }
}

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte', 'petabyte'];
const PREFIXES = ' KMGTPEZY';

/** Shows a count of bytes. @example view(1999, { as: 'size', base: 1024 }) // 1.95 KiB */
export const size: Formatter<Numeric, Formatters['size']> = {
  defaults: { base: 1000 },
  allowedOptions: NUMBER_OPTIONS,
  prepare({ base, ...options }, { locale }) {
    assertOption(base === 1000 || base === 1024, 'base', '1000 or 1024');
    const rounded = threeDigits(options);
    const formatOf = memo((power: number): ((amount: number) => string) => {
      if (!power)
        return numberFormat(locale, {
          style: 'unit',
          unit: 'byte',
          unitDisplay: 'long',
          maximumFractionDigits: options.minimumFractionDigits ?? 0,
          ...options,
          precision: undefined,
        });
      if (base === 1000 && UNITS[power])
        return numberFormat(locale, { style: 'unit', unit: UNITS[power], ...rounded });
      // Intl has no binary units, and none above petabytes.
      const format = numberFormat(locale, rounded);
      return (amount) => `${format(amount)} ${PREFIXES[power]}${base === 1000 ? '' : 'i'}B`;
    });
    formatOf(1);
    const text = (value: Numeric): string => {
      let [amount, power] = [Number(value), 0];
      for (; Math.abs(amount) >= base - 0.5 && power < PREFIXES.length - 1; power++) amount /= base;
      return formatOf(power)(amount);
    };
    const units = Array.from(PREFIXES, (_, power) => base ** power);
    const names = Array.from(PREFIXES, (prefix) => `${prefix}B`);
    return {
      ...numeric({ locale, text, units, names }, 'size'),
      read: (value) => readNumeric(isBlob(value) ? value.size : (readKey(value, 'byteLength') ?? value)),
    };
  },
};
