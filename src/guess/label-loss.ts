import type { AnyRecord } from '../base/any-record.js';
import { attempt } from '../base/errors.js';
import { isPresented } from '../values/description.js';
import { isBlank, isPlain, ownString } from '../values/kinds.js';
import { readNumeric } from '../values/numeric.js';
import { keysOf, readKey } from '../values/record.js';

/** An instance such as a decimal or an object ID, whose text is all of it and whose fields are internals. */
export function isOneValue(record: object): boolean {
  return (
    !isPlain(record) &&
    !isPresented(record) &&
    !!ownString(record) &&
    (typeof (record as AnyRecord).toJSON === 'function' || readNumeric(record) !== undefined)
  );
}

/** Whether a record has a value that is in none of the texts that are `shown` for it. */
export function hidesFields(record: object, ...shown: unknown[]): boolean {
  const isShown = (value: unknown): boolean =>
    isBlank(value) ||
    typeof value === 'function' ||
    shown.some(
      (text) =>
        text === value ||
        (typeof text === 'string' &&
          typeof value === 'string' &&
          (text.startsWith(`${value} `) || text.endsWith(` ${value}`))),
    );
  // A getter that throws is a field too, and opening shows its fault.
  const hides = (): boolean =>
    !isOneValue(record) && !keysOf(record).every((key) => isShown(readKey(record, key)));
  return attempt(hides) ?? true;
}
