import type { Formatter } from '../contract/formatter.js';
import { isObject } from '../values/kinds.js';
import { readKey } from '../values/record.js';
import { humanize } from '../values/words.js';

declare module '../contract/options.js' {
  interface Formatters {
    enum: EnumOptions;
  }
}

export interface EnumOptions {
  /** The `<field>` in the translation `values.<field>.<code>`. In a table or list, the field's own name. */
  field?: string;
  /** Labels by code, ahead of the translations. */
  labels?: Readonly<Record<string, string>>;
}

/** Shows the label for a code. @example view('in_progress', 'enum') // In progress */
export const enumeration: Formatter<string, EnumOptions> = {
  allowedOptions: ['field', 'labels'],
  prepare: ({ field, labels }, { lookUp }) => ({
    read: (value) => (isObject(value) || typeof value === 'function' ? undefined : String(value)),
    text(code, place) {
      const label = readKey(labels, code) ?? lookUp('values', field ?? place.field ?? '', code);
      return typeof label === 'string' ? label : humanize(code);
    },
  }),
};
