import { adapt, descriptionOf } from '../core/adapter.js';
import type { Bag, Tools } from '../core/contract.js';
import { attempt } from '../core/errors.js';
import type { CommonOptions, FormatterOptions } from '../core/options.js';
import { Place } from '../core/place.js';
import { createField } from '../fields/field.js';
import { evidenceIn, guessColumn } from './column.js';
import { ruleFor, type Rule } from './rules.js';
import { isSensitive, MASK } from './secrets.js';

/** One field's guess. It is also a valid entry of `fields`. */
export type Explanation = { name: string; reason: string } & CommonOptions & FormatterOptions;

/** The rules that take a field's values, the most frequent first. */
function rulesOf(
  field: string,
  sample: readonly unknown[],
  valueOf: (record: unknown) => unknown,
  tools: Tools,
): Rule[] {
  const { traits } = guessColumn(field, sample.map(valueOf), tools);
  const counts = new Map<Rule, number>();
  for (const record of sample) {
    const value = evidenceIn(valueOf(record));
    const place = Object.assign(new Place(), { field, record, traits });
    const rule =
      value !== undefined &&
      attempt(() => ruleFor(adapt(value, tools, false), place, tools, tools.engine.rules));
    if (rule) counts.set(rule, (counts.get(rule) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1]).map(([rule]) => rule);
}

export function explainField(name: string, sample: readonly unknown[], tools: Tools): Bag {
  const { value } = createField({ name }, false, tools);
  // Naming a field shows it, so a secret that is blank in the sample must be masked all the same.
  const known = sample.map((row) => evidenceIn(value(row))).filter((item) => item !== undefined);
  if (isSensitive(name, tools.config) && (!known.length || known.includes(MASK)))
    return { as: 'masked', reason: 'the name says it is a secret' };
  const declared = sample.map((row) => attempt(() => descriptionOf(row)?.field(name)?.as)).find(Boolean);
  if (typeof declared === 'string') return { as: declared, reason: 'its presenter says so' };
  const rules = rulesOf(name, sample, value, tools);
  if (!rules[0]) return { as: 'auto', reason: 'every sampled value is blank' };
  const { options, reason } = rules[0];
  const others = rules.filter((rule) => rule.options.as !== options.as);
  if (others.length)
    return {
      as: 'auto',
      reason: `mixed, so each value is guessed: ${[...new Set(rules.map((rule) => rule.reason))].join('; ')}`,
    };
  return typeof options.as === 'string' ? { ...options, reason } : { as: 'auto', reason };
}
