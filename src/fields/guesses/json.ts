import type { Formatter } from '../../contract/formatter.js';
import { shorten } from '../../i18n/shorten.js';
import { isolate } from '../../lit/bidi.js';
import { PREVIEW_LENGTH } from '../open/allowance.js';
import { parseEmbedded } from '../read/embedded-json.js';
import { type FieldRule } from './field-rule.js';

/** Shows JSON text as the value in it. A cell that cannot open would lose the text, so there it stays. */
const embedded: Formatter<string> = {
  prepare(_, tools) {
    const any = tools.prepare();
    return {
      text: (text, place) => (place.closed ? text : any.text(parseEmbedded(text), place.inside(text))),
      content(text, place) {
        if (place.closed) return isolate(text);
        place.leaveOut();
        return isolate(shorten(any.text(parseEmbedded(text), place.preview().inside(text)), PREVIEW_LENGTH));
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
    return values.every(isJson) && ((value) => (parseEmbedded(value) ? AS_VALUE : undefined));
  },
};
