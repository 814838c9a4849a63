import { attempt } from '../../base/errors.js';
import { Fault } from '../../base/fault.js';
import { sampleOf } from '../../values/items.js';
import { isBlank } from '../../values/kinds.js';
import { unwrap } from '../../values/wrappers.js';
import type { PreparedField } from '../field.js';
import { isWider, someWideRow, type Sample } from './sample.js';

/** Text that is written where there is no value. It says nothing about the others. */
const PLACEHOLDER = /^(?:n\/?a|n\.a\.|none|null|nil|nan|unknown|undefined|tbd|[-–—?.]{1,3})$/i;

/** With fewer values than this in the usual sample, the wide one is read until it has given as many. */
const ENOUGH = 24;

/** A value of a field, unwrapped, and the record that has it. */
export interface Example {
  readonly record: unknown;
  readonly value: unknown;
}

export const isPlaceholder = (value: unknown): boolean =>
  typeof value === 'string' && value.length < 10 && PLACEHOLDER.test(value);

/** A value as guessing sees it, or `undefined` if it is blank or throws. */
function exampleValueOf(given: unknown): unknown {
  if (typeof given !== 'object' || !given) return isBlank(given) ? undefined : given;
  return attempt(() => {
    const value = unwrap(given);
    return value instanceof Fault || isBlank(value) ? undefined : value;
  });
}

/** The values that some records have in a field. */
export function examplesIn(records: readonly unknown[], field: PreparedField): Example[] {
  const examples: Example[] = [];
  for (const record of records) {
    const value = exampleValueOf(field.value(record));
    if (value !== undefined) examples.push({ record, value });
  }
  return examples;
}

/** A sample's values in a field: all that are `filled`, and up to 128 `telling` ones, which are no placeholders. */
export function examplesOf(
  sample: Sample,
  field: PreparedField,
): Record<'filled' | 'telling', readonly Example[]> {
  let [filled, telling]: [Example[], Example[]] = [[], []];
  const add = (record: unknown): boolean => {
    const value = exampleValueOf(field.value(record));
    if (value === undefined) return false;
    const example = { record, value };
    filled.push(example);
    return !isPlaceholder(value) && telling.push(example) >= ENOUGH;
  };
  sample.rows.forEach(add);
  if (telling.length < ENOUGH && isWider(sample)) {
    [filled, telling] = [[], []];
    someWideRow(sample, add);
  }
  return { filled, telling: sampleOf(telling) };
}
