import type { Formatter } from '../contract/formatter.js';
import { isBlank } from '../values/kinds.js';

declare module '../contract/options.js' {
  interface Formatters {
    boolean: object;
  }
}

function isTrue(value: unknown): boolean {
  return typeof value === 'string'
    ? !/^(?:false|0|no|off|)$/i.test(value.trim())
    : !!value && !isBlank(value);
}

/** Shows Yes or No. @example view('off', 'boolean') // No */
export const boolean: Formatter = {
  allowedOptions: [],
  handlesBlank: true,
  prepare(_, { t }) {
    const [yes, no] = [t('booleans.true'), t('booleans.false')];
    return {
      writes: ['flags'],
      text: (value) => (isTrue(value) ? yes : no),
      sortKey: isTrue,
      meaning: () => ({ kind: 'boolean' }),
    };
  },
};
