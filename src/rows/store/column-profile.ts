import { filterOptions, type RawOptions } from '../../base/raw-options.js';
import { isGuessOn } from '../../contract/guesses.js';
import { camelCase } from '../../dispatch/engine.js';
import { engineOf } from '../../dispatch/engine-of.js';
import type { Column } from '../../fields/column.js';
import { BARE_VALUE_FIELD } from '../../fields/read/rows.js';
import { masksByValue } from '../../guess/secrets.js';
import { guessMoment } from '../../guess/traits.js';
import { parseIso, readMoment, type Moment } from '../../values/moment.js';
import type { RowStore } from './row-store.js';

/**
 * What is known of a column's cells without formatting them. It is decided once, from the column's
 * options. Whatever it does not cover goes through the formatter, so it changes speed and never results.
 */
export interface ColumnProfile {
  /** Equal values show the same text, whatever their records. */
  readonly byValue: boolean;
  /** The key that holds the value in a plain row, if nothing but the value itself decides what is masked. */
  readonly key: string | undefined;
  /** A string that is no date shows as written, apart from any masks in it. */
  readonly verbatim: boolean;
  /** A number that is no date shows in digits: all of its own, or rounded ones. */
  readonly digits: 'exact' | 'rounded' | undefined;
  /** The moment in a value that shows as a date, or as a date and a time to the minute. */
  readonly momentOf: ((value: unknown) => Moment | undefined) | undefined;
  /** Some of its numbers may be dates. */
  readonly epochs: boolean;
}

/** Options that leave the text of a value alone. */
const NEUTRAL =
  /^(?:as|name|label|get|attrs|footer|compare|reason|shape|linked|calls|narrowed|expand|to|path|confirm|method|blank|width|pinned|hidden|wrap|sortable|filterable|overview)$/;
const ROUNDING = /^(?:currency|precision|delimiter|separator|ratio)$/;
/** Options through which the app's own code may see the record. */
const NESTING = /^(?:each|fields|overrides|layout)$/;
/** The formatters that `auto` picks among for a primitive or a list of them. */
const GUESSED = 'auto text link email identifier number boolean date datetime'.split(' ');

export function profileOf(
  { field, setup, type: { traits } }: Column,
  { tools, payload }: RowStore,
): ColumnProfile {
  const { config, allOptions } = tools;
  const { formatters, equipment } = engineOf(tools);
  const { spec } = setup;
  const as = camelCase(String((spec.as === 'link' ? undefined : spec.as) ?? config.defaultFormatter));
  const guessed = as === 'auto';
  const used = [as, ...GUESSED, camelCase(config.defaultListFormatter)];
  const options = [spec, ...used.map((name) => (config.defaults as Record<string, RawOptions>)[name])]
    .flatMap((given) => Object.entries(filterOptions(given)))
    .filter(([name]) => !NEUTRAL.test(name));

  const byValue =
    Object.entries(equipment.formatters).every(([name, own]) => formatters.get(name) === own) &&
    [...used, camelCase(config.defaultFormatter)].every((name) => name in equipment.formatters) &&
    !traits.rule?.usesRecord &&
    !spec.narrowed &&
    !options.some(([name, value]) => typeof value === 'function' || NESTING.test(name));
  const isUsual =
    byValue &&
    !traits.rule &&
    !allOptions.images &&
    // Translations can give the default format of dates a weekday, or seconds.
    !tools.lookUp('formats', 'medium') &&
    // An extension of the locale can choose another calendar, or numerals that are no digits.
    !tools.locale.includes('-u-') &&
    ['date', 'datetime', 'day', 'epoch'].every((name) => isGuessOn(name, tools)) &&
    options.every(([name]) => ROUNDING.test(name));
  const is = (names: RegExp): boolean => isUsual && names.test(as);
  const { name } = field;
  const isOwnKey =
    !spec.get &&
    field.key === name &&
    name !== payload &&
    name !== BARE_VALUE_FIELD &&
    !(name in Object.prototype);
  const isExact = is(/^(?:auto|number|delimited|identifier)$/) && !options.length;

  const momentOf = (value: unknown): Moment | undefined => {
    // A date before the year 1000 may stay as written.
    if (typeof value === 'string') return value[0] === '0' ? undefined : parseIso(value);
    return guessed ? guessMoment(value, traits.epoch) : readMoment(value);
  };
  return {
    byValue,
    key: isOwnKey && masksByValue(name, config) ? name : undefined,
    verbatim: is(/^(?:auto|text|email|identifier)$/),
    digits: isExact
      ? 'exact'
      : is(/^(?:auto|number|delimited|precision|currency|percentage)$/)
        ? 'rounded'
        : undefined,
    momentOf: is(/^(?:auto|date|datetime)$/) ? momentOf : undefined,
    epochs: guessed && !!traits.epoch,
  };
}
