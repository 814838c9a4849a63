import { assertOption } from '../base/errors.js';
import { filterOptions, type RawOptions } from '../base/raw-options.js';
import { nearest, unknownNameError } from '../base/spelling.js';
import { isObject, isPlain } from '../values/kinds.js';
import type { Formatter, FormatterTools } from './formatter.js';

/** Options that pass from a formatter to those it prepares, such as a table's cells. */
export const INHERITED_OPTIONS = [
  'locale',
  'timeZone',
  'context',
  'blank',
  'images',
  'guesses',
  'minorUnits',
];
/** Options that every formatter takes. */
export const COMMON_OPTIONS = ['as', 'attrs', ...INHERITED_OPTIONS.filter((name) => name !== 'minorUnits')];

/** A name or options, as options. */
export function optionsOf(as: unknown): RawOptions {
  assertOption(
    as == null || typeof as === 'string' || (isObject(as) && !Array.isArray(as)),
    'as',
    "a formatter's name or options",
  );
  return typeof as === 'string' ? { as } : filterOptions(as as RawOptions);
}

/** The options a formatter takes, or `undefined` if it takes any. */
function optionNames({ allowedOptions, defaults }: Formatter): string[] | undefined {
  return allowedOptions && [...allowedOptions, ...Object.keys(defaults ?? {})];
}

/** The options meant for the formatter itself. */
export function ownOptions(formatter: Formatter, all: RawOptions): RawOptions {
  const names = optionNames(formatter);
  return filterOptions(
    all,
    (name) =>
      (names ? names.includes(name) : !COMMON_OPTIONS.includes(name)) &&
      !formatter.reservedOptions?.includes(name),
  );
}

/**
 * Throws for an option that none of `formatters` takes. Where something else may read it, as a block
 * can from `allOptions`, only a likely misspelling throws.
 */
export function checkOptions(
  name: string,
  formatters: readonly Formatter[],
  options: RawOptions,
  mayBeRead: boolean,
): void {
  const given = Object.keys(options).filter((key) => !COMMON_OPTIONS.includes(key));
  if (!given.length) return;
  const open = formatters.some((formatter) => !formatter.allowedOptions);
  if (open && formatters.length === 1) return;
  const known = new Set([
    ...formatters.flatMap((each) => [...(optionNames(each) ?? []), ...(each.reservedOptions ?? [])]),
    ...COMMON_OPTIONS,
  ]);
  for (const key of given) {
    if (!known.has(key) && (!(mayBeRead || open) || (key.length > 3 && nearest(key, known)))) {
      throw unknownNameError('unknown-option', `"${name}" has no option`, key, known);
    }
  }
}

/** `over` on top of `base` when both are plain objects, else whichever is given, `over` first. */
export function mergeContexts(base: unknown, over: unknown): unknown {
  const both = isObject(base) && isObject(over) && base !== over && isPlain(base) && isPlain(over);
  return both ? { ...base, ...over } : (over ?? base);
}

/** The options that a formatter which only picks another hands to it. The inherited ones get there anyway. */
export function passedOn({ allOptions }: FormatterTools): RawOptions {
  return filterOptions(allOptions, (name) => name !== 'as' && !INHERITED_OPTIONS.includes(name));
}

/** By `allOptions`, those that came from the call and not from defaults, for a formatter whose options overlap. */
export const callOptions = new WeakMap<RawOptions, RawOptions>();
