import { intl } from '../base/intl.js';
import type { SortKey } from '../values/sort-key.js';

export type Key = NonNullable<SortKey>;

/** Mixed kinds sort in a fixed order: numbers, dates, booleans, text. */
export function rankOf(key: Key): number {
  return typeof key === 'string' ? 3 : typeof key === 'boolean' ? 2 : typeof key === 'object' ? 1 : 0;
}

/** The locale's order for text, with `item 9` before `item 10`. */
export function textOrder(locale: string): (a: string, b: string) => number {
  return intl(Intl.Collator, locale, { numeric: true }).compare;
}

export function keyOrder(locale: string): (a: Key, b: Key) => number {
  const collate = textOrder(locale);
  return (a, b) =>
    rankOf(a) - rankOf(b) || (typeof a === 'string' ? collate(a, b as string) : a < b ? -1 : a > b ? 1 : 0);
}
