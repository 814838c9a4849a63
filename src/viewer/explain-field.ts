import { attempt } from '../base/errors.js';
import type { RawOptions } from '../base/raw-options.js';
import type { FormatterTools } from '../contract/formatter.js';
import type { CommonOptions, FormatterOptions } from '../contract/options.js';
import { createColumn } from '../fields/column.js';
import type { PreparedField } from '../fields/field.js';
import { tellingName } from '../fields/guesses/names.js';
import { examplesIn } from '../fields/type/examples.js';
import { wideRowsOf, type Sample } from '../fields/type/sample.js';
import { SPACING } from '../formatters/text.js';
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
  overview?: boolean | 'title';
} & CommonOptions &
  FormatterOptions;

/** A column's type, written as the options that would show it the same way. */
export function explainField(field: PreparedField, sample: Sample, tools: FormatterTools): RawOptions {
  const { key } = field;
  const { type } = createColumn(field, sample, tools);
  const rows = wideRowsOf(sample);
  const known = examplesIn(rows, field).map(({ value }) => value);
  // Naming a field shows it, so a secret that is blank in the sample must be masked all the same.
  if (type.concealed === 'all' && isSensitive(key, tools.config))
    return { as: 'masked', reason: 'the name says it is a secret' };
  const declared = rows
    .map((row) => attempt(() => declaredOptions(field.holder(row), key)?.as))
    .find(Boolean);
  if (typeof declared === 'string') return { as: declared, reason: 'its presenter says so' };
  const { rules } = type;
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
