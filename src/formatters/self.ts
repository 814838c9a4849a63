import type { Formatter } from '../contract/formatter.js';
import { resultIn } from '../dispatch/block.js';

declare module '../contract/options.js' {
  interface Formatters {
    self: object;
  }
}

/** Hands the value to Lit untouched, if Lit can draw it. @example view(12345, 'self') // 12345 */
export const self: Formatter = {
  allowedOptions: [],
  handlesBlank: true,
  prepare: (_, tools) => ({
    raw: true,
    text: (value, place) => resultIn('text', value, place, tools) as string,
    content: (value, place) => resultIn('content', value, place, tools),
    sortKey: (value, place) => tools.plain().sortKey(value, place),
  }),
};
