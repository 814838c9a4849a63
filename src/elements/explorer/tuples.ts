import type { AnyRecord } from '../../base/any-record.js';
import { memo } from '../../base/cache.js';
import type { FormatterTools } from '../../contract/formatter.js';
import { maskerFor } from '../../guess/secrets.js';
import { findRows } from '../../shapes/find-rows.js';

/** A list of tuples, masked as their table is. Their names are in the first of them, or beside them in `holder`. */
export function maskTuples(
  list: readonly unknown[],
  holder: unknown,
  key: string,
  tools: FormatterTools,
): unknown {
  const beside = Array.isArray(holder) ? undefined : findRows(holder, tools, { envelope: false });
  const found = beside?.path[0] === key ? beside : findRows(list, tools, { envelope: false });
  if (found?.rule !== 'tuples') return list;
  const maskerOf = memo((name: string) => maskerFor(name, tools.config));
  const header = list.length - found.rows.length;
  return list.map((tuple, index) => {
    const row = found.rows[index - header] as AnyRecord | undefined;
    if (!row || !Array.isArray(tuple)) return tuple;
    const masks = new Map<unknown, unknown>();
    for (const [name, value] of Object.entries(row)) {
      const masked = maskerOf(name)(value, row);
      if (masked !== value) masks.set(value, masked);
    }
    return masks.size ? tuple.map((cell: unknown) => masks.get(cell) ?? cell) : tuple;
  });
}
