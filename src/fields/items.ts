import { descriptionOf } from '../core/adapter.js';
import type { Tools } from '../core/contract.js';
import { maskerFor } from '../guess/secrets.js';
import { maskItems } from '../guess/secrets/values.js';
import { take, type Items } from '../values/items.js';
import { isList, isMap } from '../values/kinds.js';

/** The items of a list, or the pairs of a Map, with their secrets masked. */
export function itemsOf(value: unknown, limit: number, { config, allOptions }: Tools): Items | undefined {
  if (isMap(value) && !descriptionOf(value)) {
    const { items, more } = take(value, limit);
    const masked = (items as [unknown, unknown][]).map(([key, item]) => [
      key,
      maskerFor(typeof key === 'string' ? key : '', config)(item, value),
    ]);
    return { items: masked, more };
  }
  if (!isList(value)) return undefined;
  const { items, more } = take(value, limit);
  // Items that were given a formatter or fields are shown as asked.
  return { items: allOptions.each || allOptions.fields ? items : maskItems(items, '', config), more };
}
