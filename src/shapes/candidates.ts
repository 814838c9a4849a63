import { sampleOf } from '../values/items.js';
import { isObject, isPlain } from '../values/kinds.js';
import { phraseOf } from '../values/words.js';
import {
  CARRIER,
  COUNT_KEY,
  LINE_DETAIL_KEY,
  LINES,
  QUANTITY_KEY,
  REFERENCE_ENDING,
  ROW_COUNT_KEY,
} from '../vocabulary/replies.js';
import type { Entry } from './shape.js';
import { countOf } from './total.js';
import { roleOf } from './roles.js';

/** A field that might hold the rows. */
export interface Candidate {
  readonly key: string;
  readonly value: unknown;
  /** A list of records or tuples, a list of other values, rows made from another shape, or one record. */
  readonly holds: 'records' | 'values' | 'made' | 'one';
  readonly length: number;
  /** About how many values are in it. */
  readonly leaves: number;
  /** The rows are further inside the field. */
  readonly isNested: boolean;
  /** The keys of its first row, if it is a list of records. */
  readonly fields: readonly string[];
}

export const isCarrier = (key: string): boolean => CARRIER.test(phraseOf(key));

const holdsRows = ({ holds }: Candidate): boolean => holds === 'records' || holds === 'made';

/** Whether the rows are the lines of an order: so much of something. */
export function isLines({ key, fields }: Candidate): boolean {
  const has = (name: RegExp): boolean => fields.some((field) => name.test(field));
  const [isNamed, isPriced] = [LINES.test(phraseOf(key)), has(LINE_DETAIL_KEY)];
  return has(QUANTITY_KEY)
    ? isNamed || isPriced
    : isPriced && ((isNamed && has(COUNT_KEY)) || /lines?$|^line/i.test(key));
}

/** Whether a field beside the list has its length. */
export function isCounted({ length }: Candidate, entries: readonly Entry[]): boolean {
  return length > 0 && entries.some(([name, value]) => ROW_COUNT_KEY.test(name) && countOf(value) === length);
}

/** Whether the rows of one list point into another, by a name such as `user_id` or by an ID that is there. */
function refersTo(from: Candidate, { key, value }: Candidate): boolean {
  const rowsIn = (list: unknown, count: number): Record<string, unknown>[] =>
    Array.isArray(list) ? sampleOf(list, count).filter(isObject).filter(isPlain) : [];
  const ids = new Set<unknown>(rowsIn(value, 100).map(({ id }) => id ?? NaN));
  // Small numbers are IDs in every list, and match by chance.
  const isThere = (id: unknown): boolean => ids.has(id) && !(Number(id) < 100);
  return from.fields.some((field) => {
    const stem = phraseOf(field).replace(REFERENCE_ENDING, '');
    if (stem === phraseOf(field)) return false;
    return (
      phraseOf(key).startsWith(stem.replace(/y$/, '')) ||
      rowsIn(from.value, 3).some((row) => isThere(row[field]))
    );
  });
}

const isAlike = ({ fields }: Candidate, other: Candidate): boolean =>
  fields.length > 0 && fields.filter((field) => other.fields.includes(field)).length > fields.length * 0.8;

/** The most fields of one object that are compared with each other. */
const MOST_COMPARED = 8;

/**
 * The field that is likeliest to hold the rows, and the lists that are only there to be looked up from it.
 * There is none if another field could as well, since choosing one would hide the other.
 */
export function chooseAmong<T extends Candidate>(
  all: readonly T[],
  entries: readonly Entry[],
): { best: T; lookUps: readonly T[] } | undefined {
  const largest = all.toSorted((a, b) => b.leaves - a.leaves).slice(0, MOST_COMPARED);
  const serves = (list: T, main: T): boolean =>
    main !== list && main.length * 2 >= list.length && refersTo(main, list) && !refersTo(list, main);
  // A name such as `results` counts even if the list is empty, but not for a scrap deep inside it.
  const isNamed = ({ key, leaves, isNested }: T): boolean =>
    (isCarrier(key) || /^items$/i.test(key)) && (!isNested || leaves * 3 >= largest[0]!.leaves);
  const ranks = new Map(
    all.map((one) => {
      const isLookUp = largest.includes(one) && largest.some((main) => serves(one, main));
      return [
        one,
        (isNamed(one) ? 8 : 0) + (holdsRows(one) ? 4 : 0) + Math.sign(one.length) * 2 + (isLookUp ? 0 : 1),
      ];
    }),
  );
  const [best, ...others] = all.toSorted((a, b) => ranks.get(b)! - ranks.get(a)! || b.leaves - a.leaves);
  if (!best) return undefined;
  // A list that is further inside, or beside a page, is likelier to be there for look-ups.
  const isPaged = entries.some((entry) => roleOf(entry) === 'paging');
  const rivals = others.filter(
    (other) =>
      holdsRows(other) &&
      (other.length > 1 || best.length < 2 || isAlike(best, other)) &&
      ranks.get(other) === ranks.get(best) &&
      (other.leaves * ((other.isNested || isPaged) && !best.isNested ? 2 : 6) >= best.leaves ||
        isAlike(best, other)),
  );
  const counted = [best, ...rivals].filter((one) => isCounted(one, entries));
  const chosen = rivals.length ? counted.length === 1 && counted[0]! : best;
  return chosen ? { best: chosen, lookUps: largest.filter((list) => serves(list, chosen)) } : undefined;
}
