import { memo } from '../base/cache.js';
import { ID_OR_LABEL, PAIR_NAMES, PAIR_VALUE } from '../vocabulary/records.js';
import { isRecord } from './kinds.js';
import { keysOf, readKey } from './record.js';

const stripSeparators = memo(
  (key: string) => (key.length > 60 ? '' : key.toLowerCase().replace(/[\s_.@$-]/g, '')),
  2000,
);

/** For a key that can hold a pair's value, what stands before that word: `parameter` for `ParameterValue`. */
export function valuePrefixOf(key: string): string | undefined {
  const prefix = PAIR_VALUE.exec(stripSeparators(key))?.[1];
  // In `interval` and `approval`, `val` is no word of its own.
  return prefix && /[a-z]val$|[A-Z]VAL$/.test(key) ? undefined : prefix;
}

/** Whether a key could name the value beside it, in any spelling: `name`, `ParameterKey`, `env_var`. */
export function isNameKey(key: string): boolean {
  return PAIR_NAMES.some((word) =>
    word.length > 2 ? stripSeparators(key).endsWith(word) : stripSeparators(key) === word,
  );
}

/** The keys that may name a value whose key has this prefix, the likeliest first. */
function nameKeysAmong(keys: readonly string[], prefix: string): string[] {
  const rank = (key: string): number => {
    const stripped = stripSeparators(key);
    return stripped.startsWith(prefix) ? PAIR_NAMES.indexOf(stripped.slice(prefix.length) || 'name') : -1;
  };
  return keys.filter((key) => stripSeparators(key) && rank(key) >= 0).sort((a, b) => rank(a) - rank(b));
}

/**
 * The keys of a name and value pair, such as `{ Key, Value }` or `{ option_name, option_value }`.
 * The name is text. The record may have other fields too.
 */
export function pairKeysOf(record: unknown): [nameKey: string, valueKey: string] | undefined {
  const keys = isRecord(record) ? keysOf(record).slice(0, 50) : [];
  for (const valueKey of keys) {
    const prefix = valuePrefixOf(valueKey);
    if (prefix === undefined) continue;
    // `{ id, value }` is a measurement, and `{ label, value }` a choice.
    const nameKey = nameKeysAmong(keys, prefix).find(
      (key) => !ID_OR_LABEL.test(stripSeparators(key)) && typeof readKey(record, key) === 'string',
    );
    if (nameKey) return [nameKey, valueKey];
  }
  return undefined;
}
