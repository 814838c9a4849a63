import { assertCount } from '../base/errors.js';
import type { Formatter } from '../contract/formatter.js';
import type { Formatters } from '../contract/options.js';
import { MASK } from '../guess/secrets.js';

declare module '../contract/options.js' {
  interface Formatters {
    masked: { last?: number };
  }
}

/** Hides a value, or all but its end. @example view('4242424242424242', { as: 'masked', last: 4 }) */
export const masked: Formatter<unknown, Formatters['masked']> = {
  defaults: { last: 0 },
  allowedOptions: [],
  prepare({ last = 0 }) {
    assertCount(last, 'last');
    return {
      conceals: true,
      text(value) {
        const secret =
          last && /string|number|bigint/.test(typeof value) ? [...String(value).slice(-2 * last - 2)] : [];
        // Show no end of a secret that is no longer than `last`.
        return secret.length > last ? MASK + secret.slice(-last).join('') : MASK;
      },
    };
  },
};
