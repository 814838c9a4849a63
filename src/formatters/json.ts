import { html } from 'lit';
import type { Formatter } from '../core/contract.js';
import { needCount } from '../core/errors.js';
import type { Formatters } from '../core/options.js';
import { jsonWriter } from '../fields/json-text.js';

/** Shows a value as indented JSON, with secrets masked. @example view({ w: 2 }, 'json') */
export const json: Formatter<unknown, Formatters['json']> = {
  defaults: { indent: 2 },
  allowedOptions: ['attrs'],
  prepare({ indent = 2 }, tools) {
    needCount(indent, 'indent');
    const write = jsonWriter(indent, tools);
    return {
      raw: true,
      text: write,
      content: (value, place) =>
        tools.tag(
          'pre',
          { class: 'view-json', part: 'json', dir: 'ltr' },
          html`<code>${write(value, place)}</code>`,
        ),
    };
  },
};
