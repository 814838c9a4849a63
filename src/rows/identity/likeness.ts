import { attempt } from '../../base/errors.js';
import { labelOf } from '../../guess/label.js';
import type { Settings } from '../../contract/settings.js';
import { isSameData } from '../../lit/table-rows/row-matching.js';
import { keysOf, readKey } from '../../values/record.js';
import { modelOf } from '../../values/description.js';
import { isObject, isPlain } from '../../values/kinds.js';

/** Whether the labels of two records differ. It is missing if neither has one. */
function isRelabelled(a: unknown, b: unknown, config: Settings): boolean | undefined {
  const [first, second] = [a, b].map((record) => attempt(() => labelOf(record as object, config)));
  return (first ?? second) === undefined ? undefined : !isSameData(first, second);
}

/** How many fields of two records with one ID are the same, and how many differ. That ID is not counted. */
function compareFields(a: unknown, b: unknown): [same: number, different: number] {
  const keys = [...new Set([a, b].flatMap((record) => attempt(() => keysOf(record as object)) ?? []))];
  const same = keys.filter((key) => attempt(() => isSameData(readKey(a, key), readKey(b, key)))).length;
  return [same - 1, keys.length - same];
}

/**
 * How likely it is that two records with one ID are one record, before and after a change: 1 for the same
 * data, and 0 if their labels or half of their other fields differ.
 */
export function likeness(a: unknown, b: unknown, config: Settings): number {
  if (a === b || isSameData(a, b)) return 1;
  if (isRelabelled(a, b, config)) return 0;
  const [same, different] = compareFields(a, b);
  return same > different ? same / (same + different + 1) : 0;
}

/** The candidate that is most like a record. There is none if two are equally like it, unless they are copies of it. */
export function closest(record: unknown, candidates: readonly unknown[], config: Settings): unknown {
  const scores = candidates.map((candidate) => likeness(record, candidate, config));
  const best = scores.reduce((most, score) => Math.max(most, score), 0);
  const at = scores.indexOf(best);
  return best === 1 || (best > 0 && at === scores.lastIndexOf(best)) ? candidates[at] : undefined;
}

/** Which of the records with its ID an earlier record now is. A sole one is taken on trust. */
export function successorOf(record: unknown, sharers: readonly unknown[], config: Settings): unknown {
  return sharers.length > 1 ? closest(record, sharers, config) : sharers[0];
}

/** Whether two records with one ID look like two things: they are called differently, or have no label and little in common. */
export function areUnlike(a: unknown, b: unknown, config: Settings): boolean {
  return isRelabelled(a, b, config) ?? !likeness(a, b, config);
}

/** Whether two records with one ID differ by more than an edit would explain: in their labels, and in most else. */
export function areUnrelated(a: unknown, b: unknown, config: Settings): boolean {
  if (!isRelabelled(a, b, config)) return false;
  const [same, different] = compareFields(a, b);
  // The label is one of the fields that differ.
  return different - 1 > same;
}

/** The data of a plain record as text, by which a copy of it is known. */
export function contentOf(record: unknown): string | undefined {
  const model = modelOf(record);
  return isObject(model) && (isPlain(model) || Array.isArray(model))
    ? attempt(() => JSON.stringify(model))
    : undefined;
}
