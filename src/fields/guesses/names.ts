import { memo } from '../../base/cache.js';
import { traitsOfName } from '../../guess/traits.js';
import { phraseOf } from '../../values/words.js';
import { SYNONYMS } from '../../vocabulary/fields.js';
import type { PreparedField } from '../field.js';

function saysAnything(name: string): boolean {
  const { identifier, year, epoch, days } = traitsOfName(name);
  return identifier || year || !!epoch || days;
}

const inEnglish = memo((key: string): string | undefined => {
  const phrase = ` ${phraseOf(key)} `;
  return SYNONYMS.find(([, words]) => words.test(phrase))?.[0];
}, 2000);

/** The name that says most about a field: its key, its whole path, or the English for its key. */
export function tellingName({ key, name }: PreparedField, sample: readonly unknown[]): string {
  if (saysAnything(key)) return key;
  // Names matter only to numbers and dates, so other fields need not compile the patterns.
  const first = sample.find((value) => value != null && value !== '');
  const matters = typeof first === 'string' ? first.charCodeAt(0) < 58 : typeof first !== 'boolean';
  return (matters && !saysAnything(name) && inEnglish(key)) || name;
}
