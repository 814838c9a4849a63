import { memo } from '../base/cache.js';
import type { Settings } from '../contract/settings.js';
import { isBlank, isMap, isPlain, ownString } from '../values/kinds.js';
import { isDecimal } from '../values/numeric.js';
import { declaredLabel, declaredOptions, keysOf, readKey } from '../values/record.js';
import { wordsOf } from '../values/words.js';
import { unwrap } from '../values/wrappers.js';
import { BOOKKEEPING, MEASURED } from '../vocabulary/records.js';
import { MASK, maskerFor } from './secrets.js';

const joinWords = memo(
  (name: string) => (name.length > 60 ? '' : wordsOf(name).join('').toLowerCase()),
  2000,
);
const snakeCase = memo((name: string) => wordsOf(name).join('_').toLowerCase());
const partsOf = memo((method: string) => method.split('+'));
const namesIn = memo((methods: readonly string[]) => new Set(methods.flatMap(partsOf).map(joinWords)), 20);

/**
 * Reads members by name in any style: `fullName` finds `full_name` and `Full Name`. A method is
 * called, so the names must come from the configuration and never from data.
 */
function membersOf(object: object, config: Settings): (name: string, ...args: unknown[]) => unknown {
  const keys = keysOf(object).slice(0, config.limits.columns);
  const joined = keys.map(joinWords);
  const inherits = !isPlain(object);
  return (name, ...args) => {
    const at = joined.indexOf(joinWords(name));
    const key = at < 0 ? undefined : keys[at];
    if (key === undefined && !inherits) return undefined;
    if (declaredOptions(object, key ?? name)?.as === 'masked') return undefined;
    const member = readKey(object, name) ?? readKey(object, key ?? snakeCase(name));
    const given: unknown = typeof member === 'function' ? member.apply(object, args) : member;
    const value = unwrap(maskerFor(key ?? name, config)(given, object));
    return value === MASK || isBlank(value) ? undefined : value;
  };
}

/** The first of `names` that an object has a value for. */
export function firstMember(
  object: object,
  names: readonly string[],
  config: Settings,
  ...args: unknown[]
): unknown {
  const member = membersOf(object, config);
  for (const name of names) {
    const value = member(name, ...args);
    if (value !== undefined) return value;
  }
  return undefined;
}

/** In `{ date, value: 5 }` the 5 is one field among others, and calling the object by it would lose them. */
function isMeasurement(method: string, value: unknown, object: object): boolean {
  const quantity =
    typeof value === 'number' || typeof value === 'bigint' || (typeof value === 'string' && isDecimal(value));
  if (typeof value !== 'boolean' && !(quantity && MEASURED.test(method))) return false;
  return keysOf(object).some((key) => ![method, ...BOOKKEEPING].includes(joinWords(key)));
}

/** What to call an object, or `undefined`. The label can be any value, another object included. */
export function labelOf(object: object, config: Settings): unknown {
  const declared = declaredLabel(object);
  if (!isBlank(declared)) return declared;
  // A Map is a collection, and `name` just one of its keys.
  if (isMap(object)) return undefined;
  // Most nested objects have none of the names, which is quicker to see from their keys.
  const names = namesIn(config.guessingMethods);
  if (
    isPlain(object) &&
    !keysOf(object)
      .slice(0, config.limits.columns)
      .some((key) => names.has(joinWords(key)))
  )
    return ownString(object);
  const member = membersOf(object, config);
  for (const method of config.guessingMethods) {
    const parts = partsOf(method).map((name) => member(name));
    if (parts.length === 1 && parts[0] !== undefined && !isMeasurement(method, parts[0], object))
      return parts[0];
    if (parts.length > 1 && parts.every((part) => typeof part === 'string')) return parts.join(' ');
  }
  return ownString(object);
}
