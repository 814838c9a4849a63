import { filterOptions, type RawOptions } from '../../base/raw-options.js';
import type { FormatterTools } from '../../contract/formatter.js';
import { isGuessOn, type Guesses, type GuessName } from '../../contract/guesses.js';
import type { FieldDisplay } from '../field.js';
import type { FieldRule } from '../guesses/field-rule.js';
import { FIELD_RULES } from '../guesses/field-rules.js';
import { money } from '../guesses/money.js';

/** Options by which a programmer has said how a field looks, even with no `as`. */
const FORMATS =
  /^(?:precision|delimiter|separator|format|truncate|multiline|each|unit|currency|style|notation)$|Digits$/;

/** How much a field's options leave to guessing. */
interface Leeway {
  /** They say nothing of how it looks. */
  readonly isOpen: boolean;
  readonly formats: RawOptions;
  readonly minorUnits: boolean;
  readonly lines: boolean;
  /** The built-in rules to try. */
  readonly rules: readonly FieldRule[];
  isOn(rule: GuessName): boolean;
}

function workOut({ spec, guessed }: FieldDisplay, tools: FormatterTools): Leeway {
  const formats = filterOptions(spec, (option) => FORMATS.test(option));
  const isGuessed = guessed && (spec.as === 'auto' || tools.config.defaultFormatter === 'auto');
  const isOpen = isGuessed && !Object.keys(formats).length;
  const isOn = (rule: GuessName): boolean =>
    (spec.guesses as Guesses | undefined)?.[rule] ?? isGuessOn(rule, tools);
  const minorUnits = (spec.minorUnits ?? tools.allOptions.minorUnits) === true;
  // Options turn the rules off, but cents must not pass for whole units because of a `precision`.
  const rules = isOpen ? FIELD_RULES : isGuessed && minorUnits ? [money] : [];
  const lines = isOpen && isOn('lines');
  return { isOpen, formats, minorUnits, lines, rules: rules.filter(({ name }) => isOn(name)), isOn };
}

const known = new WeakMap<FieldDisplay, [FormatterTools, Leeway]>();

/** It is remembered, as the field of a nested value is guessed again in every row. */
export function leewayOf(setup: FieldDisplay, tools: FormatterTools): Leeway {
  if (known.get(setup)?.[0] !== tools) known.set(setup, [tools, workOut(setup, tools)]);
  return known.get(setup)![1];
}
