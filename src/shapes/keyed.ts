import type { AnyRecord } from '../base/any-record.js';
import { guarded } from '../base/fault.js';
import { lazyList } from '../base/lazy-list.js';
import { maskerFor } from '../guess/secrets.js';
import { sampleOf } from '../values/items.js';
import { isObject, isRecord } from '../values/kinds.js';
import { phraseOf } from '../values/words.js';
import { unwrap } from '../values/wrappers.js';
import { ASIDE, CARRIER, DATA_KEY, IDENTITY, TIME_KEY } from '../vocabulary/replies.js';
import { freeName, isOpen } from './reading.js';
import { roleOf } from './roles.js';
import type { Match, Subject } from './shape.js';

/** How many keys at either end are looked at for notes. */
const ENDS = 10;

/** The plain values among keyed records that are about them all, as `date` is among tickers. */
function notesAmong({ value, keysOf }: Subject, recordKey: string): string[] {
  const keys = keysOf(value);
  const isWord = (key: string): boolean => /^[_a-z]|^[A-Z][a-z]/.test(key) && !DATA_KEY.test(key);
  const caseOf = (key: string): number => [/^[a-z]/, /^[A-Z][a-z]/].findIndex((start) => start.test(key));
  const isNote = (key: string): boolean =>
    !isObject(value[key]) &&
    isWord(key) &&
    // Among keys that are written like it, only the name can tell.
    (caseOf(key) !== caseOf(recordKey) ||
      TIME_KEY.test(key) ||
      roleOf([key, value[key] ?? true]) !== 'content');
  return [...new Set([...keys.slice(0, ENDS), ...keys.slice(-ENDS)])].filter(isNote);
}

/** One row a key, but for `notes`. What cannot be copied, such as a presented record, stays whole under `value`. */
function byKey({ value, tools, keysOf }: Subject, notes: readonly string[] = []): Match {
  const keys = notes.length ? keysOf(value).filter((key) => !notes.includes(key)) : keysOf(value);
  return {
    length: keys.length,
    make() {
      const recordAt = (key: string): AnyRecord => {
        const item = maskerFor(key, tools.config)(value[key], value);
        return isOpen(item, tools) ? item : { value: item };
      };
      // The first test is cheap, and spares nearly every record the second.
      const has = (name: string): boolean =>
        keys.some((key) => Object.hasOwn(Object(value[key]), name) && Object.hasOwn(recordAt(key), name));
      const keyField = freeName('key', { has });
      const rowAt = (key: string): AnyRecord => ({ [keyField]: key, ...recordAt(key) });
      const around = notes.length ? Object.fromEntries(notes.map((key) => [key, value[key]])) : undefined;
      return { keyField, around, rows: lazyList(keys.length, (index) => guarded(rowAt, keys[index]!)) };
    },
  };
}

/** `{ u1: { city }, u2: { city } }`: records that are alike, under keys that are not the names of fields. */
export function keyedRecords(subject: Subject): Match | undefined {
  const { entries, keysOf } = subject;
  // A wrapper such as `{ S: 'Oslo' }` is one value. It has three keys at most.
  const records = entries.filter(
    ([, item]) => isRecord(item) && (keysOf(item).length > 3 || unwrap(item) === item),
  );
  const { length } = records;
  const hasFieldName = entries.some(([key, item]) =>
    (isRecord(item) ? [CARRIER, ASIDE] : [IDENTITY]).some((words) => key[1] && words.test(phraseOf(key))),
  );
  const isData = records.every(([key]) => DATA_KEY.test(key) || /\d$|^[A-Z]{1,6}$/.test(key));
  if (!length || (hasFieldName && length < 10)) return;
  const notes = notesAmong(subject, records[0]![0]);
  // Keys that are words may be the fields of a record, whose plain values are its own.
  const counted = entries.length - (isData && length > 2 ? Math.min(notes.length, length) : 0);
  if (length < counted * (isData ? 0.66 : 0.8)) return;
  if (length < (/^\d/.test(records[0]![0]) ? 1 : isData ? 2 : 3)) return;
  const shapes = sampleOf(records, 8).map(([, record]) => keysOf(record as object).slice(0, 100));
  const names = shapes.flat();
  // Records are alike when most of their fields are found in another one too.
  const shared = names.filter((name) => names.indexOf(name) !== names.lastIndexOf(name));
  const isAlike = shared.length > names.length * (isData ? 0.4 : 0.8);
  // The parts of one record may be alike in groups, as its amounts and its addresses are.
  const isInMost = (name: string): boolean =>
    shapes.filter((shape) => shape.includes(name)).length >= shapes.length * 0.75;
  return length < 2 || (isAlike && (isData || shared.some(isInMost))) ? byKey(subject, notes) : undefined;
}

/** `{ AUD: 1.47, BGN: 1.95, … }`: values of one type, under keys of one kind. */
export function keyedValues(subject: Subject): Match | undefined {
  const { entries } = subject;
  const { length } = entries;
  const mostKeys = (kind: RegExp): boolean =>
    entries.filter(([key]) => kind.test(key)).length >= length * 0.9;
  const types = new Set(entries.flatMap(([, item]) => (item == null ? [] : isRecord(item) || typeof item)));
  const isKeyed =
    (length > 2 && [/^\d/, /^[A-Z]{3}$/].some(mostKeys)) ||
    (length > 7 && [DATA_KEY, /^[a-z]{2}$/, /^[a-z]{3}$/, /^[A-Z]{6}$/].some(mostKeys)) ||
    (length > 19 && types.has('number') && mostKeys(/^\p{L}[\p{Ll}]*(?:[ -]\p{L}+)*$/u));
  const isOneType = types.size === 1 || (length > 7 && types.size === 2 && mostKeys(DATA_KEY));
  return isKeyed && isOneType && !types.has(true) ? byKey(subject) : undefined;
}
