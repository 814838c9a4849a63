import type { AnyRecord } from '../../base/any-record.js';
import { Fault } from '../../base/fault.js';
import { resolve } from '../../contract/adapter.js';
import type { FormatterTools } from '../../contract/formatter.js';
import { maskerFor } from '../../guess/secrets.js';
import { isPresented } from '../../values/description.js';
import { isClass, isObject } from '../../values/kinds.js';
import { declares, readKey } from '../../values/record.js';
import { BARE_VALUE_FIELD, hasFields } from './rows.js';

type Reader = (record: unknown) => unknown;

/** How a name is read. Only a name that the programmer wrote `calls` a method. */
interface Reading {
  readonly isPath: boolean;
  readonly masks: boolean;
  readonly calls?: boolean | undefined;
}

function keyReader(key: string, { masks, calls }: Reading, { config }: FormatterTools): Reader {
  const ordinary = key !== BARE_VALUE_FIELD && !(key in Object.prototype);
  const member: Reader = (record) => {
    // Rows are nearly always plain objects. `record[key]` is slower when no two rows have the same keys.
    if (ordinary && !isPresented(record) && (record as AnyRecord | undefined)?.constructor === Object)
      return Reflect.get(record as object, key);
    if (record instanceof Fault) return record;
    return key === BARE_VALUE_FIELD && !hasFields(record) ? record : readKey(record, key);
  };
  const result: Reader = (record) => {
    const value = member(record);
    // A function that a presenter's field gives is for the app to call.
    const isMethod =
      typeof value === 'function' && isObject(record) && !declares(record, key) && !isClass(value);
    return isMethod ? (value as () => unknown).call(record) : value;
  };
  const read = calls ? result : member;
  if (!masks) return read;
  const mask = maskerFor(key, config);
  return (record) => (declares(record, key) ? read(record) : mask(read(record), record));
}

/** Reads a key or a dotted path. A literal key with a dot wins, and a missing parent is blank. */
export function readerOf(name: string, reading: Reading, tools: FormatterTools): Reader {
  const literal = keyReader(name, reading, tools);
  if (!reading.isPath || !name.includes('.')) return literal;
  const steps = name.split('.').map((key): Reader => {
    const read = keyReader(key, reading, tools);
    // Inside a path, `value` is an ordinary key and not the bare value of a row.
    return (holder) => (key === BARE_VALUE_FIELD && !hasFields(holder) ? readKey(holder, key) : read(holder));
  });
  return (record) => {
    const value = literal(record);
    if (value !== undefined) return value;
    return steps.reduce((holder, step, at) => step(at ? resolve(holder, tools, false) : holder), record);
  };
}
