import { assertOption } from '../base/errors.js';
import type { Formatter } from '../contract/formatter.js';
import type { Numeric } from '../values/numeric.js';
import {
  faithfulFormat,
  NUMBER_OPTIONS,
  numberScale,
  numeric,
  threeDigits,
  type NumberFormat,
  type NumberOptions,
} from './parts/numbers.js';

declare module '../contract/options.js' {
  interface Formatters {
    human: HumanOptions;
  }
}

export interface HumanOptions extends NumberOptions {
  /** Your own units and their sizes, in place of thousands and millions: `{ ml: 1, l: 1000 }`. */
  units?: Readonly<Record<string, number>>;
  /** With `units`, where the number (`%n`) and the unit (`%u`) go. */
  format?: string;
}

/** Shows a large number in words. @example view(1234567, 'human') // 1.23 million */
export const human: Formatter<Numeric, HumanOptions> = {
  defaults: { notation: 'compact', compactDisplay: 'long' },
  allowedOptions: [...NUMBER_OPTIONS, 'units', 'format'],
  prepare({ units, format, ...options }, { locale }) {
    assertOption(
      format === undefined || (units && String(format).includes('%n')),
      'format',
      'a pattern with %n, beside "units"',
    );
    if (!units) return numeric(numberScale(locale, threeDigits(options)));
    const sizes = Object.entries(units).sort((a, b) => b[1] - a[1]);
    const areSizes = sizes.length && sizes.every(([, size]) => Number.isFinite(size) && size > 0);
    assertOption(areSizes, 'units', 'names with their sizes, such as { ml: 1, l: 1000 }');
    const digits = faithfulFormat(locale, threeDigits({ ...options, notation: 'standard' }));
    const text: NumberFormat = (value) => {
      // An amount that rounds up to a unit is given in that unit. Zero is given in the unit of the values.
      const amount = Math.abs(Number(value)) || 1;
      const [unit, size] = sizes.find((entry) => amount >= entry[1] * 0.9995) ?? sizes.at(-1)!;
      return (format ?? '%n %u').replace(/%[nu]/g, (slot) =>
        slot === '%n' ? digits(Number(value) / size) : unit,
      );
    };
    const rising = sizes.toReversed();
    return numeric({
      locale,
      text,
      units: rising.map(([, size]) => size),
      names: rising.map(([name]) => name),
    });
  },
};
