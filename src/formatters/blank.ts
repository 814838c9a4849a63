import type { Formatter } from '../contract/formatter.js';
import { blankOf } from '../dispatch/markers.js';

declare module '../contract/options.js' {
  interface Formatters {
    blank: object;
  }
}

/** Shows the blank marker, whatever the value. @example view(1, { as: 'blank', blank: '–' }) // – */
export const blank: Formatter = {
  allowedOptions: [],
  prepare(_, tools) {
    const { text, content } = blankOf(tools);
    return { text: () => text as string, content: () => content, conceals: true };
  },
};
