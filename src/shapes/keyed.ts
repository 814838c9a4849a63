import type { AnyRecord } from '../base/any-record.js';
import { guarded } from '../base/fault.js';
import { lazyList } from '../base/lazy-list.js';
import { maskerFor } from '../guess/secrets.js';
import { sampleOf } from '../values/items.js';
import { isRecord } from '../values/kinds.js';
import { phraseOf } from '../values/words.js';
import { unwrap } from '../values/wrappers.js';
import { ASIDE, CARRIER, DATA_KEY, IDENTITY } from '../vocabulary/replies.js';
import { freeName, isOpen } from './reading.js';
import type { Match, Subject } from './shape.js';

/** One row a key. What cannot be copied, such as a presented record, stays whole under `value`. */
function byKey({ value, tools, keysOf }: Subject): Match {
  const keys = keysOf(value);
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
      return { keyField, rows: lazyList(keys.length, (index) => guarded(rowAt, keys[index]!)) };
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
  const isData = records.every(([key]) => DATA_KEY.test(key) || /\d$/.test(key));
  if (!length || length < entries.length * (isData ? 0.66 : 0.8) || (hasFieldName && length < 10)) return;
  if (length < (/^\d/.test(records[0]![0]) ? 1 : isData ? 2 : 3)) return;
  const shapes = sampleOf(records, 8).map(([, record]) => keysOf(record as object).slice(0, 100));
  const names = shapes.flat();
  // Records are alike when most of their fields are found in another one too.
  const shared = names.filter((name) => names.indexOf(name) !== names.lastIndexOf(name));
  return length < 2 || shared.length > names.length * (isData ? 0.4 : 0.8) ? byKey(subject) : undefined;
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
