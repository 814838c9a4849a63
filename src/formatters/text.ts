import { html } from 'lit';
import type { Formatter, Tools } from '../core/contract.js';
import { needCount } from '../core/errors.js';
import type { Place } from '../core/place.js';
import { isolate } from '../i18n/bidi.js';
import { shorten } from '../i18n/intl.js';
import { isDate, isList, isMarkup, isObject, isRecord, ownString, typeOf } from '../values/kinds.js';
import { isDecimal, numericKey } from '../values/numeric.js';

export interface TextOptions {
  /** The most characters to show, the ellipsis included. The whole text is in the `title`. */
  truncate?: number;
  /** Keeps line breaks. */
  multiline?: boolean;
}

function wholeText(value: unknown, place: Place, tools: Tools): string {
  if (typeof value === 'function') return `ƒ ${typeof value.name === 'string' ? value.name : ''}()`;
  if (!isObject(value)) return String(value);
  if (isRecord(value) || isList(value) || isMarkup(value) || isDate(value))
    return tools.plain().text(value, place);
  return ownString(value) ?? typeOf(value);
}

/** Shows a value as written. @example view('Spring sale', { as: 'text', truncate: 7 }) // Spring… */
export const text: Formatter<unknown, TextOptions> = {
  allowedOptions: ['truncate', 'multiline'],
  prepare({ truncate = Infinity, multiline }, tools) {
    needCount(truncate, 'truncate', 1);
    return {
      text: (value, place) => shorten(wholeText(value, place, tools), truncate),
      content(value, place) {
        if (typeof value === 'string' && truncate === Infinity && !multiline) return isolate(value);
        const whole = wholeText(value, place, tools);
        const shown = shorten(whole, truncate);
        const lines = multiline
          ? shown.split(/\r\n?|\n/).map((line, at) => (at ? html`<br>\n${isolate(line)}` : isolate(line)))
          : isolate(shown);
        return shown === whole ? lines : html`<span title=${whole}>${lines}</span>`;
      },
      sortKey(value, place) {
        if (typeof value !== 'string')
          return typeof value === 'number' ? value : wholeText(value, place, tools);
        return isDecimal(value) ? numericKey(value) : value;
      },
    };
  },
};
