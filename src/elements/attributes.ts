import { assertOption, messageOf, ViewError } from '../base/errors.js';
import type { RawOptions } from '../base/raw-options.js';
import { parseJson } from '../load/parse.js';
import { isObject } from '../values/kinds.js';

/*
 * Strings are read when the element draws, and not by a converter. That way a mistake is shown in
 * the element, and frameworks that set strings as properties get the same result.
 */

function readJson(text: string, name: string): unknown {
  try {
    return parseJson(text);
  } catch (cause) {
    throw new ViewError('bad-option', `The attribute "${name}" must be JSON. ${messageOf(cause)}`, { cause });
  }
}

/** Options, given as an object or as JSON. */
export function readOptions(given: unknown): RawOptions {
  const options = typeof given === 'string' ? readJson(given || '{}', 'options') : (given ?? {});
  assertOption(isObject(options) && !Array.isArray(options), 'options', 'an object');
  return options;
}

/** A list, given as an array, as JSON, or with commas between its entries. */
export function readList(given: unknown, name: string): readonly unknown[] | undefined {
  if (given == null || given === '') return undefined;
  if (typeof given !== 'string') {
    assertOption(Array.isArray(given), name, 'an array');
    return given;
  }
  return /^\s*\[/.test(given)
    ? (readJson(given, name) as unknown[])
    : given.split(',').flatMap((entry) => entry.trim() || []);
}
