import { filterOptions } from '../../base/raw-options.js';
import type { Display, FormatterTools, Writing } from '../../contract/formatter.js';
import { isGuessOn } from '../../contract/guesses.js';
import { camelCase } from '../../dispatch/engine.js';
import { engineOf } from '../../dispatch/engine-of.js';
import type { Column } from '../../fields/column.js';
import type { FieldDisplay } from '../../fields/field.js';
import { LINK_OPTIONS } from '../../fields/link/link-target.js';
import { BARE_VALUE_FIELD } from '../../fields/read/rows.js';
import { masksByValue } from '../../guess/secrets.js';
import { guessMoment } from '../../guess/traits.js';
import { isObject } from '../../values/kinds.js';
import { parseIso, readMoment, type Moment } from '../../values/moment.js';
import type { RowStore } from './row-store.js';
import { DEFAULTS } from '../../contract/settings.js';

/**
 * What is known of a column's cells without formatting them, from what its formatters say that they
 * write. Whatever it does not cover goes through the formatter, so it changes speed and never results.
 */
export interface ColumnProfile {
  /** Equal values show the same text, whatever their records. */
  readonly byValue: boolean;
  /** The key that holds the value in a plain row, if nothing but the value itself decides what is masked. */
  readonly key: string | undefined;
  /** That key is in the row's payload. */
  readonly isInPayload: boolean;
  /** The formatters of its plain values, apart from its rule's. It is missing unless each says what it writes. */
  readonly writers: readonly Display[] | undefined;
  /** A string that is no date shows as written, apart from any masks in it. */
  readonly verbatim: boolean;
  /** A number that is no date shows in digits: all of its own, or rounded ones. */
  readonly digits: 'exact' | 'rounded' | undefined;
  /** The moment in a value that shows as a date, or as a date and a time to the minute. */
  readonly momentOf: ((value: unknown) => Moment | undefined) | undefined;
  /** Some of its numbers may be dates. */
  readonly epochs: boolean;
}

/** The formatters that `auto` picks among for a plain value. */
const PICKED = ['text', 'link', 'email', 'identifier', 'number', 'boolean', 'date', 'datetime'];

/** Other formatters whose defaults a search can allow for: it asks them too, or no guess in a cell leads to them. */
const APART = ['duration', 'size', 'currency', 'table', 'definitionList'];

/** Whether some options could run the app's own code, which may look at the record. */
function holdsAppCode(option: unknown, tools: FormatterTools, depth = 0): boolean {
  const { formatters, equipment } = engineOf(tools);
  if (typeof option === 'string')
    return formatters.has(camelCase(option)) && !(camelCase(option) in equipment.formatters);
  if (!isObject(option)) return typeof option === 'function';
  return depth > 6 || Object.values(option).some((inner) => holdsAppCode(inner, tools, depth + 1));
}

/** Whether only built-in formatters show a field's values. A link's target and a table's options are no part of their text. */
function isBuiltIn({ spec, options }: FieldDisplay, tools: FormatterTools): boolean {
  const { formatters, equipment } = engineOf(tools);
  const { defaults, defaultFormatter, defaultListFormatter } = tools.config;
  const own = filterOptions(options, (name) => name === 'text' || !LINK_OPTIONS.includes(name));
  const configured = filterOptions(
    defaults,
    (name) => name === spec.as || !/^(?:table|definitionList)$/.test(name),
  );
  return (
    !spec.block &&
    Object.entries(equipment.formatters).every(([name, builtIn]) => formatters.get(name) === builtIn) &&
    !holdsAppCode([own, configured, defaultFormatter, defaultListFormatter], tools)
  );
}

const plainWriters = new WeakMap<FormatterTools, Display[]>();

function writersOf({ display, options }: FieldDisplay, tools: FormatterTools): Display[] | undefined {
  const own = filterOptions(options, (name) => !LINK_OPTIONS.includes(name));
  const guesses = display.writes && display.writes.includes('guesses');
  const pick = (): Display[] => PICKED.map((as) => tools.prepareGuess({ ...own, as }));
  // Most columns have no options, and share their writers.
  const shared = (): Display[] => plainWriters.get(tools) ?? plainWriters.set(tools, pick()).get(tools)!;
  const writers = !guesses ? [display] : Object.keys(own).length ? pick() : shared();
  // An extension of the locale can choose another calendar, or numerals that are no digits.
  const isUsualLocale = !own.locale && !tools.locale.includes('-u-');
  const hasImages = own.images ?? tools.allOptions.images;
  const { defaults, defaultListFormatter } = tools.config;
  const isAsked = (name: string): boolean => PICKED.includes(name) || APART.includes(name);
  const isUsualGuess =
    defaultListFormatter === DEFAULTS.defaultListFormatter && Object.keys(defaults).every(isAsked);
  return isUsualLocale && isUsualGuess && !hasImages && writers.every(({ writes }) => writes)
    ? writers
    : undefined;
}

export function profileOf(
  { field, setup, type: { traits } }: Column,
  { tools, payload }: RowStore,
): ColumnProfile {
  const isOurs = isBuiltIn(setup, tools) && !setup.spec.narrowed;
  const writers = isOurs ? writersOf(setup, tools) : undefined;
  const guessed = writers?.length !== 1;
  const hasGuessesOn =
    !setup.options.guesses && ['date', 'datetime', 'day', 'epoch'].every((name) => isGuessOn(name, tools));
  const writes = (writing: Writing): boolean =>
    !traits.rule &&
    hasGuessesOn &&
    !!writers?.some((writer) => (writer.writes as Writing[]).includes(writing));
  const { name, key } = field;
  const isInPayload =
    payload !== undefined && name === `${payload}.${key}` && masksByValue(payload, tools.config);
  const isOwnKey =
    !setup.spec.get &&
    (isInPayload || (key === name && name !== payload)) &&
    key !== BARE_VALUE_FIELD &&
    !(key in Object.prototype);
  const momentOf = (value: unknown): Moment | undefined => {
    // A date before the year 1000 may stay as written.
    if (typeof value === 'string') return value[0] === '0' ? undefined : parseIso(value);
    return guessed ? guessMoment(value, traits.epoch) : readMoment(value, setup.options.unit as never);
  };
  return {
    byValue: isOurs && !traits.rule?.usesRecord,
    key: isOwnKey && masksByValue(key, tools.config) ? key : undefined,
    isInPayload,
    writers,
    verbatim: writes('text'),
    digits: writes('rounded') ? 'rounded' : writes('digits') ? 'exact' : undefined,
    momentOf: writes('moments') && !setup.options.timeZone ? momentOf : undefined,
    epochs: guessed && !!traits.epoch,
  };
}
