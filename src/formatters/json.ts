import { html } from 'lit';
import { assertCount, attempt } from '../base/errors.js';
import type { Formatter } from '../contract/formatter.js';
import type { Formatters } from '../contract/options.js';
import { jsonWriter } from '../fields/read/json-text.js';
import { isOneValue } from '../guess/label-loss.js';
import { ownString } from '../values/kinds.js';
import { readNumeric } from '../values/numeric.js';

declare module '../contract/options.js' {
  interface Formatters {
    json: { indent?: number };
  }
}

/** Shows a value as indented JSON, with secrets masked. @example view({ w: 2 }, 'json') */
export const json: Formatter<unknown, Formatters['json']> = {
  defaults: { indent: 2 },
  allowedOptions: ['attrs'],
  prepare({ indent = 2 }, tools) {
    assertCount(indent, 'indent');
    const write = jsonWriter(indent, tools, (value) =>
      // The fields of a decimal are its internals.
      attempt(() => readNumeric(value) !== undefined && isOneValue(value)) ? ownString(value) : undefined,
    );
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
