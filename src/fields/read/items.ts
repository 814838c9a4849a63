import { attempt } from '../../base/errors.js';
import type { FormatterTools } from '../../contract/formatter.js';
import { maskerFor } from '../../guess/secrets.js';
import { maskItems } from '../../guess/secrets/values.js';
import { isPresented } from '../../values/description.js';
import { sampleOf, take, type Items } from '../../values/items.js';
import { isList, isMap, isRecord } from '../../values/kinds.js';

/** Records are masked field by field. A long list of them is not read here, as it may be made on demand. */
function isManyRecords(items: readonly unknown[]): boolean {
  return items.length > 200 && !!attempt(() => sampleOf(items, 20).every(isRecord));
}

/** The items of a list, or the pairs of a Map, with their secrets masked. */
export function itemsOf(
  value: unknown,
  limit: number,
  { config, allOptions }: FormatterTools,
): Items | undefined {
  if (isMap(value) && !isPresented(value)) {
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
  const asIs = allOptions.each || allOptions.fields || isManyRecords(items);
  return { items: asIs ? items : maskItems(items, '', config), more };
}
