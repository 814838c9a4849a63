import { attempt } from '../../base/errors.js';
import { modelOf } from '../../values/description.js';
import { sameOptions } from '../../values/same-options.js';

/** Gives what a record is known by across new rows, or `undefined` if it has only its own identity. */
export type KeyOf = (record: unknown) => unknown;

/** Whether two records hold the same data, as a record and its copy from a new request do. */
export function isSameData(a: unknown, b: unknown): boolean {
  return !!attempt(() => sameOptions(modelOf(a), modelOf(b)));
}

/**
 * For each of `records`, the one among `known` that showed it before: the same object, or else the
 * same key. A key that two of them share says nothing.
 */
export function matchRows<Row extends { readonly record: unknown }>(
  known: readonly Row[],
  records: readonly unknown[],
  keyOf: KeyOf | undefined,
): (Row | undefined)[] {
  const byObject = new Map<unknown, Row[]>();
  for (const row of known.toReversed()) {
    const model = modelOf(row.record);
    (byObject.get(model) ?? byObject.set(model, []).get(model)!).push(row);
  }
  const matches = records.map((record) => byObject.get(modelOf(record))?.pop());
  const left = [...byObject.values()].flat();
  if (!keyOf || !left.length || matches.every(Boolean)) return matches;

  const uniquely = <T>(items: readonly T[], recordOf: (item: T) => unknown): Map<unknown, T | undefined> => {
    const byKey = new Map<unknown, T | undefined>();
    for (const item of items) {
      const key = keyOf(recordOf(item));
      if (key !== undefined) byKey.set(key, byKey.has(key) ? undefined : item);
    }
    return byKey;
  };
  const before = uniquely(left, (row) => row.record);
  const unmatched = [...matches.keys()].filter((at) => !matches[at]);
  for (const [key, at] of uniquely(unmatched, (at) => records[at]))
    if (at !== undefined) matches[at] = before.get(key);
  return matches;
}
