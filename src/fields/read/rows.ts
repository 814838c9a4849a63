import { isViewError } from '../../base/errors.js';
import { Fault } from '../../base/fault.js';
import { adapt, resolve } from '../../contract/adapter.js';
import type { FormatterTools } from '../../contract/formatter.js';
import type { Items } from '../../values/items.js';
import { isBlank, isRecord } from '../../values/kinds.js';
import { keysOf } from '../../values/record.js';
import { itemsOf } from './items.js';

/** The field under which a row that has no fields is shown. */
export const BARE_VALUE_FIELD = 'value';

/** The rows in a value. One that is not a list is a single row. */
export function rowsOf(given: unknown, limit: number, tools: FormatterTools): Items {
  const value = resolve(given, tools, false);
  if (isBlank(value)) return { items: [], more: 0 };
  return itemsOf(value, limit, tools) ?? { items: [value], more: 0 };
}

/** An item of a list, ready for its fields to be read. */
export function rowOf(item: unknown, tools: FormatterTools): unknown {
  try {
    return adapt(item, tools, true);
  } catch (error) {
    if (isViewError(error)) throw error;
    return new Fault(error);
  }
}

export function hasFields(row: unknown): row is object {
  return Array.isArray(row) || (isRecord(row) && !(row instanceof Fault));
}

/** Adds the names of a row's fields to `names`. */
export function addNames(names: Set<string>, row: unknown): void {
  try {
    if (hasFields(row)) for (const name of keysOf(row)) names.add(name);
    else if (!isBlank(row)) names.add(BARE_VALUE_FIELD);
  } catch (error) {
    if (isViewError(error)) throw error;
    // Keep at least one column, so that the error has a cell to show in.
    if (!names.size) names.add(BARE_VALUE_FIELD);
  }
}

/** The union of all rows' keys, in the order they are first seen. */
export function namesOf(rows: readonly unknown[]): Set<string> {
  const names = new Set<string>();
  for (const row of rows) addNames(names, row);
  return names;
}
