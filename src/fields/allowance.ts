import type { Tools } from '../core/contract.js';
import type { Place } from '../core/place.js';
import type { PreparedField } from './field.js';
import { namesOf } from './rows.js';
import type { Selection } from './selection.js';

/**
 * Maps items until the nested value at `place` has used up its allowance. Returns the results, and
 * how many items that left out.
 */
export function mapWithinLimit<T, U>(
  items: readonly T[],
  place: Place,
  { config }: Tools,
  show: (item: T, index: number) => U,
): [U[], number] {
  const shown: U[] = [];
  while (shown.length < items.length && place.spent < config.limits.values)
    shown.push(show(items[shown.length]!, shown.length));
  return [shown, items.length - shown.length];
}

/** Maps the fields of one record, within the limits. */
export function mapFields<U>(
  record: object,
  selection: Selection,
  place: Place,
  tools: Tools,
  show: (field: PreparedField) => U,
): [U[], number] {
  const { fields, more } = selection.select(namesOf(selection.guessed ? [record] : []), [record]);
  const [shown, cut] = mapWithinLimit(fields, place, tools, show);
  return [shown, more + cut];
}
