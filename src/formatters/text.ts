import { html } from 'lit';
import { assertCount } from '../base/errors.js';
import type { Formatter, FormatterTools } from '../contract/formatter.js';
import type { Place } from '../contract/place.js';
import { shorten } from '../i18n/shorten.js';
import { isolate } from '../lit/bidi.js';
import { numberCell, paddingOf } from '../lit/number-cell.js';
import { elementTemplate } from '../safety/templates.js';
import { isDate, isList, isMarkup, isObject, isRecord, ownString, typeOf } from '../values/kinds.js';
import { isDecimal, numericKey } from '../values/numeric.js';

declare module '../contract/options.js' {
  interface Formatters {
    text: TextOptions;
  }
}

export interface TextOptions {
  /** The most characters to show, the ellipsis included. The whole text is in the `title`. */
  truncate?: number;
  /** Keeps line breaks. */
  multiline?: boolean;
}

function wholeText(value: unknown, place: Place, tools: FormatterTools): string {
  if (typeof value === 'function') return `ƒ ${typeof value.name === 'string' ? value.name : ''}()`;
  if (!isObject(value)) return String(value);
  if (isRecord(value) || isList(value) || isMarkup(value) || isDate(value))
    return tools.plain().text(value, place);
  return ownString(value) ?? typeOf(value);
}

const BREAK = /\r\n?|\n/;
/** White space that a page would collapse. */
export const SPACING = /[\n\r\t]| {2}/;

const spaced = elementTemplate('bdi', { class: 'view-spaces' });

function withBreaks(lines: string[], show: (line: string) => unknown = isolate): unknown {
  return lines.map((line, at) => (at ? html`<br>\n${show(line)}` : show(line)));
}

/** Keeps a guessed field's lines and spaces. Text that would make its row tall runs on, and its cell opens. */
function keepSpacing(text: string, place: Place): unknown {
  const most = place.inline ? 6 : 200;
  const lines = text.split(BREAK, most + 1);
  if (place.traits?.lines && lines.length <= most)
    return withBreaks(lines, (line) => (/\t|^ | {2}/.test(line) ? spaced([], line) : isolate(line)));
  place.leaveOut();
  return isolate(text);
}

function asWritten(text: string, place: Place): unknown {
  const decimals = place.traits?.decimals;
  if (decimals && isDecimal(text)) return numberCell(text, '', paddingOf(text, '.', decimals));
  return place.field && SPACING.test(text) ? keepSpacing(text, place) : isolate(text);
}

/** Shows a value as written. @example view('Spring sale', { as: 'text', truncate: 7 }) // Spring… */
export const text: Formatter<unknown, TextOptions> = {
  allowedOptions: ['truncate', 'multiline'],
  prepare({ truncate = Infinity, multiline }, tools) {
    assertCount(truncate, 'truncate', 1);
    return {
      writes: truncate === Infinity && ['text'],
      text: (value, place) => shorten(wholeText(value, place, tools), truncate),
      content(value, place) {
        if (typeof value === 'string' && truncate === Infinity && !multiline) return asWritten(value, place);
        const whole = wholeText(value, place, tools);
        const shown = shorten(whole, truncate);
        const lines = multiline ? withBreaks(shown.split(BREAK)) : isolate(shown);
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
