import type { Formatter } from '../../contract/formatter.js';
import { shorten } from '../../i18n/shorten.js';
import { isolate } from '../../lit/bidi.js';
import { PREVIEW_LENGTH } from '../open/allowance.js';
import { parseEmbedded } from '../read/embedded-json.js';
import type { FieldRule } from './field-rule.js';

/** Shows JSON text as the value in it. Where nothing can be opened, as in an export, the text stays, so none of it is lost. */
const embedded: Formatter<string> = {
  prepare(_, tools) {
    const any = tools.prepare();
    return {
      text(text, place) {
        // A search follows what a cell would open to.
        if (!place.previewing) place.leaveOut();
        return text;
      },
      content(text, place) {
        const value = !place.closed && parseEmbedded(text);
        const line = value && any.text(value, place.preview().inside(text));
        if (!line) return isolate(text);
        place.leaveOut();
        return isolate(shorten(line, PREVIEW_LENGTH));
      },
    };
  },
};

const AS_VALUE = { as: { as: embedded } };

export const json: FieldRule = {
  name: 'json',
  reason: 'JSON in a text, shown as its fields',
  match({ values }) {
    const isJson = (value: unknown): boolean => value === '{}' || value === '[]' || !!parseEmbedded(value);
    return (
      values.every(isJson) &&
      ((value) => (typeof value === 'string' && /^\s*[{[]/.test(value) ? AS_VALUE : undefined))
    );
  },
};
