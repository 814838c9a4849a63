import { lazy, memo } from '../../base/cache.js';
import { assertOption, attempt } from '../../base/errors.js';
import { sameItems } from '../../base/same-items.js';
import type { KeyOf } from '../../lit/table-rows/row-matching.js';
import { modelOf } from '../../values/description.js';
import { isBlank, isObject, ownString } from '../../values/kinds.js';
import { keysOf, readKey } from '../../values/record.js';
import { phraseOf } from '../../values/words.js';
import { unwrap } from '../../values/wrappers.js';
import { OWN_IDS } from '../../vocabulary/records.js';
import { hasFields } from './rows.js';
import type { TableOptions } from '../types.js';

/** A key that a `Map` can compare: an object ID or a date by its text, and a list by its items. */
function comparable(given: unknown): unknown {
  const key = unwrap(given);
  if (isBlank(key)) return undefined;
  if (Array.isArray(key)) return JSON.stringify(key.map((part) => String(comparable(part))));
  return key instanceof Date ? key.toISOString() : isObject(key) ? (ownString(key) ?? key) : key;
}

/** Reads from the model, since a presenter that hides the ID does not change which record it is. */
function keyOfField(name: string): KeyOf {
  const path = name.split('.');
  return (record) => {
    const model = modelOf(record);
    try {
      const own = readKey(model, name);
      // Every row may be asked, and nearly all IDs need no more reading.
      if (typeof own === 'string' ? !isBlank(own) : Number.isInteger(own)) return own;
      return comparable(own ?? path.reduce((holder, key) => readKey(unwrap(holder), key), model));
    } catch {
      return undefined;
    }
  };
}

/** Whether a field, such as `user_id`, may hold the ID of another record. */
export const mayBeForeign = (name: string): boolean => phraseOf(name).endsWith(' id');

/** The fields of a record that may be its ID, the likeliest first. */
function candidatesIn(record: unknown, prefix: string): string[] {
  const keys = hasFields(record) ? keysOf(record).slice(0, 200) : [];
  const own = OWN_IDS.flatMap((word) => keys.filter((key) => phraseOf(key) === word));
  const leading = keys.slice(0, 1).filter(mayBeForeign);
  return [...own, ...leading].map((key) => prefix + key);
}

export function checkRowKey(rowKey: unknown): void {
  assertOption(
    rowKey == null || /string|function/.test(typeof rowKey),
    'rowKey',
    "a field's name or a function",
  );
}

/** The field that a table's earlier rows were known by. */
export interface KeyGuess {
  field?: string | undefined;
  /** The filled fields that it was chosen from. Rows with others are of another kind. */
  among?: readonly string[];
}

/** The field that is likeliest to be the ID of these records. */
function guessField(models: readonly unknown[], payload?: string, earlier: KeyGuess = {}): KeyGuess {
  const names =
    attempt(() => [
      ...candidatesIn(models[0], ''),
      ...(payload === undefined ? [] : candidatesIn(unwrap(readKey(models[0], payload)), `${payload}.`)),
    ]) ?? [];
  const distinctShare = memo((name: string): number => {
    // A row that is not saved yet has no ID, and takes none from the others.
    const keys = models.map(keyOfField(name)).filter((key) => key !== undefined);
    return keys.length && new Set(keys).size / keys.length;
  });
  // A repeat that comes or goes must not change what the other rows are known by.
  const holds = (name: string): boolean =>
    name === earlier.field ? distinctShare(name) > 0.25 : distinctShare(name) === 1;
  const among = names.filter(distinctShare);
  const inOrder = sameItems(among, earlier.among ?? []) ? [earlier.field ?? [], names].flat() : names;
  const field =
    inOrder.find(holds) ?? names.find((name) => distinctShare(name) > (mayBeForeign(name) ? 0.9 : 0.5));
  return field === undefined ? {} : { field, among };
}

/** Each row's ID: `rowKey`, or else a field that few or no rows of `sample` share. The `guess` is kept up to date. */
export function createKeyOf(
  rowKey: TableOptions['rowKey'],
  sample: () => readonly unknown[],
  payload?: string,
  guess: KeyGuess = {},
): KeyOf {
  if (typeof rowKey === 'function') return (record) => attempt(() => comparable(rowKey(record)));
  if (rowKey) return keyOfField(rowKey);
  const guessed = lazy(() => {
    const found = guessField([...new Set(sample().map(modelOf))], payload, guess);
    Object.assign(guess, found);
    return found.field === undefined ? undefined : keyOfField(found.field);
  });
  return (record) => guessed()?.(record);
}

/** Each row's ID, without a guess that may be another record's. Rows can be dropped as repeats by this. */
export function createOwnKeyOf(rowKey: TableOptions['rowKey'], rows: readonly unknown[]): KeyOf {
  if (rowKey) return createKeyOf(rowKey, () => rows);
  const { field } = guessField([...new Set(rows)]);
  return field === undefined || mayBeForeign(field) ? () => undefined : keyOfField(field);
}
