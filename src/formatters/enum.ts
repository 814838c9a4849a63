import { assertOption } from '../base/errors.js';
import type { Formatter } from '../contract/formatter.js';
import type { Place } from '../contract/place.js';
import { isObject } from '../values/kinds.js';
import { readKey } from '../values/record.js';
import { humanize } from '../values/words.js';
import { badgeMarkup, badgeText, checkTone, guessTone, type Tone } from './parts/badge.js';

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
  /** Shows the label as a badge. It is on if there are `tones`. */
  badge?: boolean;
  /** The badge's tone by code. Without one, a word with only one meaning, such as `failed`, gets its own. */
  tones?: Readonly<Record<string, Tone>>;
}

/** Shows the label for a code. @example view('in_progress', 'enum') // In progress */
export const enumeration: Formatter<string, EnumOptions> = {
  allowedOptions: ['field', 'labels', 'badge', 'tones'],
  prepare({ field, labels, tones, badge = !!tones }, { lookUp }) {
    assertOption(typeof badge === 'boolean', 'badge', 'true or false');
    assertOption(!tones || isObject(tones), 'tones', 'an object');
    Object.values(tones ?? {}).forEach(checkTone);
    const text = (code: string, place: Place): string => {
      const name = field ?? place.field ?? '';
      const label = readKey(labels, code) ?? lookUp('values', name, code);
      return typeof label === 'string' ? label : badge ? badgeText(code, name) : humanize(code);
    };
    const content = (code: string, place: Place): unknown =>
      badgeMarkup(text(code, place), (readKey(tones, code) as Tone | undefined) ?? guessTone(code));
    return {
      read: (value) => (isObject(value) || typeof value === 'function' ? undefined : String(value)),
      text,
      ...(badge && { content }),
    };
  },
};
