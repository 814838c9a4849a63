import { attempt } from '../base/errors.js';
import { sameItems } from '../base/same-items.js';
import { unknownNameError } from '../base/spelling.js';
import { adapt } from '../contract/adapter.js';
import type { FormatterTools } from '../contract/formatter.js';
import { maskKey } from '../guess/secrets/text.js';
import { isObject } from '../values/kinds.js';
import { keysOf, readKey } from '../values/record.js';

/** The keys of a dotted path. A key in double quotes is read as JSON, so it may hold dots or be empty. */
export function readPath(path: string): string[] {
  return Array.from(
    path.matchAll(/("(?:[^"\\]|\\.)*")(?![^.])|[^.]+/g),
    ([key, quoted]) => (quoted ? attempt(() => JSON.parse(quoted) as string) : key) ?? key,
  );
}

/** The path that `readPath` reads as these keys. */
export function writePath(keys: readonly string[]): string {
  return keys.map((key) => (/^[^\s."]+$/.test(key) ? key : JSON.stringify(key))).join('.');
}

/** The error for a path that leads to a record which lacks its next key. */
export function missingStep(
  path: string,
  key: string,
  known: readonly string[],
  { config }: FormatterTools,
): Error {
  const choices = known.slice(0, 20).map((choice) => maskKey(choice, config));
  return unknownNameError('bad-option', `The path "${path}" finds no`, key, choices);
}

function follow(data: unknown, keys: readonly string[], path: string, tools: FormatterTools): unknown {
  return keys.reduce((given: unknown, key) => {
    const holder = adapt(given, tools, false);
    const value = readKey(holder, key);
    if (value !== undefined || !isObject(holder)) return value;
    throw missingStep(path, key, keysOf(holder), tools);
  }, data);
}

/** The keys of a path into `data`. Keys that are empty, or have quotes of their own, may also be written bare. */
export function keysInto(data: unknown, path: string, tools: FormatterTools): string[] {
  const [keys, bare] = [readPath(path), path.split('.')];
  return !sameItems(keys, bare) && attempt(() => [follow(data, bare, path, tools)]) ? bare : keys;
}

/** The part of `data` at a path. A missing step is a mistake, and a null one is blank. */
export function partAt(data: unknown, path: string, tools: FormatterTools): unknown {
  return follow(data, keysInto(data, path, tools), path, tools);
}
