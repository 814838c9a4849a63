import { attempt } from '../base/errors.js';
import type { FormatterTools } from '../contract/formatter.js';
import { isGuessOn } from '../contract/guesses.js';
import { sampleOf } from '../values/items.js';
import { isBlank, isObject } from '../values/kinds.js';
import { unwrap } from '../values/wrappers.js';
import { DATA_KEY, ERRORS_KEY, PAYLOAD_KEY, REFERENCE_KEY, SHELL_KEY } from '../vocabulary/replies.js';
import { entriesOf, isOpen, keyLister } from './reading.js';

const ROWS_READ = 6;
/** A row with more fields is no thin shell. */
const MAX_SHELL = 12;
/** An object with more keys is a collection, and would make too many columns to read. */
const MAX_FIELDS = 200;

function find(sample: readonly unknown[], tools: FormatterTools): string | undefined {
  const rows = sampleOf(sample, ROWS_READ).filter(isObject);
  /** For each key, the names inside it, in all the rows. */
  const inside = new Map<string, string[]>();
  const keysOf = keyLister();
  const spoiled = new Set<string>();
  for (const row of rows) {
    if (!isOpen(row, tools)) return;
    const keys = Object.keys(row);
    if (keys.length > MAX_SHELL) return;
    for (const [key, given] of entriesOf(row, keys, tools)) {
      const names = inside.get(key) ?? inside.set(key, []).get(key)!;
      const value = isOpen(given, tools) && (keysOf(given).length > 3 ? given : unwrap(given));
      if (isOpen(value, tools)) names.push(...keysOf(value).slice(0, MAX_FIELDS));
      else if (!isBlank(given)) spoiled.add(key);
    }
  }
  const keys = [...inside.keys()];
  const sizeOf = (key: string): number => inside.get(key)!.length / rows.length;
  const isPayload = (key: string): boolean => {
    const names = inside.get(key)!;
    const others = keys.filter((other) => other !== key && !SHELL_KEY.test(other));
    if (!names.length || sizeOf(key) >= MAX_FIELDS || spoiled.has(key) || ERRORS_KEY.test(key)) return false;
    // An object that only says what the row is and where it lives is a note on the row.
    if (names.every((name) => REFERENCE_KEY.test(name))) return false;
    // A literal `data.x` would have the same name as the spread field.
    if (keys.some((other) => other.startsWith(`${key}.`))) return false;
    const isData = names.filter((name) => DATA_KEY.test(name)).length > names.length * 0.7;
    if (isData || new Set(names).size > Math.max(sizeOf(key) * 4, 12)) return false;
    // An object of similar size beside it makes the two peers, like a request and its response.
    const shell = others.reduce((sum, other) => sum + Math.max(sizeOf(other) * 0.6, 1), 0);
    return PAYLOAD_KEY.test(key)
      ? sizeOf(key) >= shell && !(others.length && sizeOf(key) < 3)
      : sizeOf(key) >= Math.max(6, shell * 2.5) && !SHELL_KEY.test(key);
  };
  return keys.filter(isPayload).sort((a, b) => sizeOf(b) - sizeOf(a))[0];
}

/** The key of the one object that these rows are a thin shell around, if there is one. */
export function payloadOf(sample: readonly unknown[], tools: FormatterTools): string | undefined {
  return isGuessOn('payload', tools) ? attempt(() => find(sample, tools)) : undefined;
}
