import { attempt } from '../../base/errors.js';
import type { FormatterTools } from '../../contract/formatter.js';
import { isGuessOn, type Guesses, type GuessName } from '../../contract/guesses.js';
import { guessColumn, type ColumnGuess } from '../../guess/column.js';
import { decimalsOf, isDecimal, isFloatNoise } from '../../values/numeric.js';
import { phraseOf } from '../../values/words.js';
import type { PreparedField } from '../field.js';
import { epochDigits, writtenDate } from './dates.js';
import { chosenRule, type FieldRule } from './field-rule.js';
import { html } from './html.js';
import { label } from './label.js';
import { money } from './money.js';
import { tellingName } from './names.js';
import { amounts, hashes, months, slashDates, version } from './orders.js';
import { pairs } from './pairs.js';
import { position, series } from './tuples.js';
import { countedDuration, flag, isoDuration, size } from './units.js';

/** The first rule that matches a field is its rule. */
const FIELD_RULES: readonly FieldRule[] = [
  version,
  money,
  epochDigits,
  countedDuration,
  size,
  flag,
  writtenDate,
  isoDuration,
  html,
  pairs,
  series,
  position,
  label,
  slashDates,
  amounts,
  months,
  hashes,
];

/** Options by which a programmer has said how a field looks, even with no `as`. */
const FORMATS =
  /^(?:precision|delimiter|separator|format|truncate|multiline|each|unit|currency|style|notation)$|Digits$/;

/** The most decimals that one of the values shows, leaving out those too long to pad the others to. */
function mostDecimals(values: readonly unknown[]): number {
  let most = 0;
  for (const value of values) {
    if (typeof value === 'string' ? !isDecimal(value) : typeof value !== 'number' || !(value % 1)) continue;
    const decimals = typeof value === 'number' && isFloatNoise(value) ? 6 : decimalsOf(String(value));
    if (decimals > most && decimals < 10) most = decimals;
  }
  return most;
}

/** Decides once how a field is guessed, from a sample of its records. Its `traits` go on each cell's place. */
export function guessField(
  field: PreparedField,
  records: readonly unknown[],
  tools: FormatterTools,
): ColumnGuess {
  const { spec, guessed } = field.setup(records[0]);
  const open =
    guessed &&
    (spec.as === 'auto' || tools.config.defaultFormatter === 'auto') &&
    !Object.keys(spec).some((option) => FORMATS.test(option));
  const sample = records.map(field.value);
  if (!open) return guessColumn(field.name, sample, tools);

  const isOn = (rule: GuessName): boolean =>
    (spec.guesses as Guesses | undefined)?.[rule] ?? isGuessOn(rule, tools);
  const name = tellingName(field, sample);
  const { traits, numeric, values } = guessColumn(name, sample, tools);
  const evidence = { field, records, phrase: phraseOf(field.key), name, values, tools };
  const lines = isOn('lines');
  for (const rule of values.length ? FIELD_RULES : []) {
    const reader = isOn(rule.name) && attempt(() => rule.match(evidence));
    if (reader)
      return {
        traits: { ...traits, lines, rule: chosenRule(rule, reader) },
        numeric: rule.numeric ?? numeric,
        values,
      };
  }
  const decimals = numeric && values.length > 1 ? mostDecimals(values) : 0;
  return { traits: { ...traits, lines, decimals }, numeric, values };
}
