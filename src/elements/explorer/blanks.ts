import { html } from 'lit';
import { BLANK_BY_VALUE, type BlankByValue } from '../../dispatch/markers.js';
import { isDate, isList, isObject } from '../../values/kinds.js';

function literalOf(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (!isObject(value) || isDate(value)) return String(value);
  return isList(value) ? '[]' : '{}';
}

/** A `blank` option that writes each blank as JSON does, and leaves a missing value empty. */
export const literalBlanks: BlankByValue = {
  toString: () => '',
  [BLANK_BY_VALUE](value) {
    if (value === undefined) return undefined;
    const text = literalOf(value);
    return { text, content: html`<code class="view-note" dir="ltr">${text}</code>` };
  },
};
