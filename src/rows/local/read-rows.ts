import { createKeyOf } from '../../fields/read/row-key.js';
import { rowOf } from '../../fields/read/rows.js';
import { replyRows } from '../../fields/select/reply.js';
import { sampleOfList } from '../../fields/type/sample.js';
import type { TableOptions } from '../../fields/types.js';
import type { RowSet, RowSetOptions } from '../row-set.js';
import { Columns } from '../store/columns.js';
import { RowStore } from '../store/row-store.js';

/** Up to this many rows, work is done at once, so that a small table never shows a half-way state. */
const SYNC_ROW_LIMIT = 1000;

/** Finds the rows in some data, and from a sample their columns and keys. Long rows start from `earlier` columns. */
export function readRows(
  data: unknown,
  options: RowSetOptions,
  earlier: Columns | undefined,
): Pick<RowSet, 'store' | 'columns' | 'size' | 'isLong' | 'more' | 'found' | 'keyOf'> {
  const { tools, selection, envelope } = options;
  const { items, more, found } = replyRows(data, tools.config.limits.elementRows, selection, tools, envelope);
  const size = items.length;
  const isLong = size > SYNC_ROW_LIMIT;
  const rowsOf = (some: readonly unknown[]): unknown[] => Array.from(some, (item) => rowOf(item, tools));
  const columns = new Columns(
    sampleOfList(items, (item) => rowOf(item, tools)),
    options,
    isLong ? earlier : undefined,
  );
  const { sample } = columns;
  const { payload } = columns.selection;
  // Neighbours are the likeliest to share an ID, and a spread sample has none.
  const forKeys = (): readonly unknown[] =>
    isLong
      ? [
          ...rowsOf(items.slice(0, SYNC_ROW_LIMIT)),
          ...sample.slice(Math.ceil((sample.length * SYNC_ROW_LIMIT) / size) + 1),
        ]
      : sample;
  const keyOf = createKeyOf((tools.allOptions as TableOptions).rowKey, forKeys, payload, options.keyGuess);
  return { store: new RowStore(items, payload, tools), columns, size, isLong, more, found, keyOf };
}
