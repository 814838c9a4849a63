import { adapt } from '../core/adapter.js';
import type { Tools } from '../core/contract.js';
import { attempt } from '../core/errors.js';
import { Fault } from '../core/markers.js';
import { Place } from '../core/place.js';
import { isBlank } from '../values/kinds.js';
import { isDecimal } from '../values/numeric.js';
import { ruleFor, type Rule } from './rules.js';
import { traitsAt, traitsOfColumn, type Traits } from './traits.js';
import { unwrap } from './wrappers.js';

/** What a sample says about a column. Each cell is still guessed on its own, in the light of `traits`. */
export interface ColumnGuess {
  readonly traits: Traits;
  /** The rules that took its values, the most frequent first. */
  readonly rules: readonly Rule[];
  /** Most of its values are quantities, as numbers or as the strings of a CSV file. */
  readonly numeric: boolean;
}

export function guessColumn(
  name: string,
  records: readonly unknown[],
  valueOf: (record: unknown) => unknown,
  tools: Tools,
): ColumnGuess {
  const cells = records.flatMap((record) => {
    const read = (): { record: unknown; value: unknown }[] => {
      const value = adapt(unwrap(valueOf(record)), tools, false);
      return value instanceof Fault || isBlank(value) ? [] : [{ record, value }];
    };
    return attempt(read) ?? [];
  });
  const place = Object.assign(new Place(), { field: name });
  const values = cells.map(({ value }) => value);
  const traits = (place.traits = attempt(() => traitsOfColumn(name, values)) ?? traitsAt(place));
  const counts = new Map<Rule, number>();
  let quantities = 0;
  for (const { record, value } of cells) {
    place.record = record;
    const rule = attempt(() => ruleFor(value, place, tools, tools.engine.rules));
    if (!rule) continue;
    counts.set(rule, (counts.get(rule) ?? 0) + 1);
    const written =
      typeof value === 'string' &&
      isDecimal(value) &&
      !/^0\d|^\+/.test(value) &&
      !traits.identifier &&
      !traits.year;
    if (rule.name === 'number' || written || (rule.name === 'custom' && typeof value === 'number'))
      quantities++;
  }
  const rules = [...counts].sort((a, b) => b[1] - a[1]).map(([rule]) => rule);
  return { traits, rules, numeric: quantities > cells.length / 2 };
}
