import { attempt } from '../base/errors.js';
import { Fault } from '../base/fault.js';
import type { FormatterTools } from '../contract/formatter.js';
import { Place } from '../contract/place.js';
import type { Traits } from '../contract/traits.js';
import { sampleOf } from '../values/items.js';
import { isBlank } from '../values/kinds.js';
import { isDecimal } from '../values/numeric.js';
import { unwrap } from '../values/wrappers.js';
import { ruleFor } from './rules.js';
import { traitsOfColumn } from './traits.js';

/** What a sample says about a column. Each cell is still guessed on its own, in the light of `traits`. */
export interface ColumnGuess {
  readonly traits: Traits;
  /** Most of its values are quantities, as numbers or as the strings of a CSV file. */
  readonly numeric: boolean;
  /** The sampled values, unwrapped and without blanks. */
  readonly values: readonly unknown[];
}

/** A value as guessing sees it, or `undefined` if it says nothing about its column. */
export function sampleValueOf(given: unknown): unknown {
  if (typeof given !== 'object') return isBlank(given) ? undefined : given;
  return attempt(() => {
    const value = unwrap(given);
    return value instanceof Fault || isBlank(value) ? undefined : value;
  });
}

const isLong = (value: unknown): boolean =>
  (typeof value === 'number' || typeof value === 'bigint') && (value >= 1e4 || value <= -1e4);

export function guessColumn(name: string, sample: readonly unknown[], tools: FormatterTools): ColumnGuess {
  const values = sampleOf(sample.filter((value) => value != null))
    .map(sampleValueOf)
    .filter((value) => value !== undefined);
  const guessed = attempt(() => traitsOfColumn(name, values)) ?? traitsOfColumn(name, []);
  // A rare long number changes how all the others look, so the whole sample is searched for one.
  const traits = { ...guessed, grouped: sample.some(isLong) || values.some(isLong) };
  const place = new Place({ field: name, traits });
  const isQuantity = (value: unknown): boolean =>
    typeof value === 'string'
      ? isDecimal(value) && !/^0\d|^\+/.test(value) && !traits.identifier && !traits.year
      : (typeof value === 'number' || typeof value === 'bigint') &&
        ruleFor(value, place, tools, []).name === 'number';
  return { traits, values, numeric: values.filter(isQuantity).length > values.length / 2 };
}
