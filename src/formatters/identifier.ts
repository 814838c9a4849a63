import type { Formatter } from '../contract/formatter.js';
import { isList, isObject, ownString } from '../values/kinds.js';
import { isDecimal, numericKey, readNumeric } from '../values/numeric.js';

declare module '../contract/options.js' {
  interface Formatters {
    identifier: object;
  }
}

function read(value: unknown): string | undefined {
  // `String` would write a large number with an exponent.
  if (typeof value === 'number' && Math.abs(value) >= 1e21)
    return value.toLocaleString('en', { useGrouping: false });
  if (isObject(value)) return isList(value) ? undefined : ownString(value);
  return typeof value === 'function' ? undefined : String(value);
}

/** Shows digits and letters exactly as given. @example view(48213, 'identifier') // 48213 */
export const identifier: Formatter<string> = {
  allowedOptions: [],
  prepare(_, { locale }) {
    const scale = { locale, text: String, units: [1] };
    return {
      writes: ['text', 'digits'],
      read,
      text: (code) => code,
      sortKey: (code) => (isDecimal(code) ? numericKey(code) : code),
      meaning: (code) => ({
        kind: 'identifier',
        ...(isDecimal(code) && { amount: readNumeric(code), scale }),
      }),
    };
  },
};
