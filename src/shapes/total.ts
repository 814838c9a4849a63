import { attempt } from '../base/errors.js';
import type { FormatterTools } from '../contract/formatter.js';
import { isObject } from '../values/kinds.js';
import { readKey } from '../values/record.js';
import { phraseOf } from '../values/words.js';
import { BILLING, COST_KEY, COUNTING, PAGING_BLOCK, TOTAL_COUNT } from '../vocabulary/replies.js';
import { entriesOf, isOpen, keyLister } from './reading.js';
import type { Entry } from './shape.js';

/** A whole number, which some replies send as text or as `{ value }`. */
export function countOf(value: unknown): number | undefined {
  const count = isObject(value) ? value.value : value;
  return /string|number/.test(typeof count) && /^\d{1,15}$/.test(count as string) ? Number(count) : undefined;
}

/** How many rows there are in all, by the fields beside the list called `name`. */
export function totalOf(
  entries: readonly Entry[],
  name: string,
  tools: FormatterTools,
  depth = 0,
  keysOf = keyLister(),
): number | undefined {
  const fields = entries.map(([key, value]) => [phraseOf(key), value] as const);
  const has = (words: RegExp): boolean => fields.some(([phrase]) => words.test(phrase));
  const counted = (words: RegExp): number | undefined =>
    fields
      .filter(
        ([phrase]) =>
          words.test(phrase) &&
          !/page/.test(phrase) &&
          phraseOf(name).startsWith(phrase.replace(COUNTING, '')),
      )
      // Beside a currency, a bare total is money. In an object called `page`, it counts pages.
      .filter(([phrase]) => phrase !== 'total' || !(has(BILLING) || name === 'page'))
      .map(([, value]) => countOf(value))
      .find((count) => count !== undefined);
  let total = counted(TOTAL_COUNT);
  for (const [phrase, value] of fields) {
    if (depth < 2 && PAGING_BLOCK.test(phrase) && isOpen(value, tools))
      total ??= totalOf(
        entriesOf(value, keysOf(value).slice(0, 30), tools),
        phrase === 'page' ? phrase : name,
        tools,
        depth + 1,
        keysOf,
      );
  }
  // Beside a start, a count is the size of the page that was asked for.
  return total ?? (has(/^start/) ? undefined : counted(/count/));
}

/** Whether a total is what the rows cost together, and so no count. */
export function isSumOf(rows: readonly unknown[], total: number): boolean {
  const [first] = rows;
  if (!isObject(first) || rows.length > 100) return false;
  const sumOf = (key: string): number =>
    rows.reduce((sum: number, row) => sum + (attempt(() => Number(readKey(row, key))) ?? NaN), 0);
  return Object.keys(first).some((key) => COST_KEY.test(key) && Math.abs(sumOf(key) - total) < 0.01);
}
