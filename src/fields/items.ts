import { descriptionOf } from '../core/adapter.js';
import type { Tools } from '../core/contract.js';
import { maskerFor } from '../guess/secrets.js';
import { take, type Items } from '../values/items.js';
import { isList } from '../values/kinds.js';

/** The items of a list, or the pairs of a Map with its secrets masked. */
export function itemsOf(value: unknown, limit: number, { config }: Tools): Items | undefined {
  if (!(value instanceof Map) || descriptionOf(value)) return isList(value) ? take(value, limit) : undefined;
  const { items, more } = take(value, limit);
  const masked = (items as [unknown, unknown][]).map(([key, item]) => [
    key,
    typeof key === 'string' ? maskerFor(key, config)(item, value) : item,
  ]);
  return { items: masked, more };
}
