import { attempt } from '../base/errors.js';
import type { RawOptions } from '../base/raw-options.js';
import { adapt } from '../contract/adapter.js';
import type { FormatterTools } from '../contract/formatter.js';
import type { CommonOptions, FormatterOptions } from '../contract/options.js';
import { Place } from '../contract/place.js';
import type { Rule } from '../contract/rule.js';
import type { PreparedField } from '../fields/field.js';
import { guessField } from '../fields/guesses/guess-field.js';
import { tellingName } from '../fields/guesses/names.js';
import { SPACING } from '../formatters/text.js';
import { sampleValueOf } from '../guess/column.js';
import { ruleFor } from '../guess/rules.js';
import { isSensitive } from '../guess/secrets.js';
import { MASK } from '../guess/secrets/text.js';
import { declaredOptions } from '../values/record.js';

/** One field's guess. It is also a valid entry of `fields`. */
export type Explanation = {
  name: string;
  reason: string;
  shape?: string;
  label?: string;
  expand?: boolean;
} & CommonOptions &
  FormatterOptions;

/** The rules that take a field's values, the most frequent first. */
function rulesOf(field: PreparedField, sample: readonly unknown[], tools: FormatterTools): Rule[] {
  const { traits } = guessField(field, sample, tools);
  const counts = new Map<Rule, number>();
  for (const record of sample) {
    const value = sampleValueOf(field.value(record));
    const place = new Place({ field: field.name, record, traits });
    const rule =
      value !== undefined && attempt(() => ruleFor(adapt(value, tools, false), place, tools, tools.rules));
    if (rule) counts.set(rule, (counts.get(rule) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1]).map(([rule]) => rule);
}

export function explainField(
  field: PreparedField,
  sample: readonly unknown[],
  tools: FormatterTools,
): RawOptions {
  const { key } = field;
  // Naming a field shows it, so a secret that is blank in the sample must be masked all the same.
  const known = sample.map((row) => sampleValueOf(field.value(row))).filter((item) => item !== undefined);
  if (isSensitive(key, tools.config) && known.every((item) => item === MASK))
    return { as: 'masked', reason: 'the name says it is a secret' };
  const declared = sample
    .map((row) => attempt(() => declaredOptions(field.holder(row), key)?.as))
    .find(Boolean);
  if (typeof declared === 'string') return { as: declared, reason: 'its presenter says so' };
  const rules = rulesOf(field, sample, tools);
  if (!rules[0]) return { as: 'auto', reason: 'every sampled value is blank' };
  const { options, reason } = rules[0];
  const others = rules.filter((rule) => rule.options.as !== options.as);
  if (others.length)
    return {
      as: 'auto',
      reason: `mixed, so each value is guessed: ${[...new Set(rules.map((rule) => rule.reason))].join('; ')}`,
    };
  // Three things work only under `auto`: keeping line breaks and spaces,
  const spaced =
    options.as === 'text' && known.some((item) => typeof item === 'string' && SPACING.test(item));
  // reading a midnight as a day under a name in another language,
  const foreign = rules[0].name === 'day' && tellingName(field, known) !== key;
  // and masking the secrets among a field's values.
  const masks =
    isSensitive(key, tools.config) || known.some((item) => typeof item === 'string' && item.includes(MASK));
  return typeof options.as === 'string' && !spaced && !foreign && !masks
    ? { ...options, reason }
    : { as: 'auto', reason };
}
