import { attempt } from '../base/errors.js';
import { nearest, unknownNameError } from '../base/spelling.js';
import { resolve } from '../contract/adapter.js';
import type { FormatterTools } from '../contract/formatter.js';
import { Place } from '../contract/place.js';
import type { PreparedField } from '../fields/field.js';
import { namesOf } from '../fields/read/rows.js';
import { declares, readKey } from '../values/record.js';

/** Tells `onError` of a name that no record has, if it is close to one that some have. No compiler checks markup. */
export function reportMisspelt(
  field: PreparedField,
  sample: readonly unknown[],
  tools: FormatterTools,
): void {
  if (field.setup(undefined).spec.get || sample.some((record) => field.value(record) !== undefined)) return;
  const steps = field.name.split('.');
  let holders = sample;
  for (const [at, step] of steps.entries()) {
    const names = namesOf(holders);
    if (!names.has(step) && !holders.some((holder) => attempt(() => declares(holder, step)))) {
      // `address2` beside `address1` is another field, which these records happen to lack.
      const unnumbered = (name: string): string => name.replace(/\d+/g, '');
      const near = nearest(
        step,
        [...names].filter((name) => name.length < 100 && unnumbered(name) !== unnumbered(step)),
      );
      if (near === undefined) return;
      const error = unknownNameError('unknown-field', 'The records have no field', field.name, [
        steps.with(at, near).join('.'),
      ]);
      return tools.report(error, new Place({ field: field.name }));
    }
    holders = holders.map((holder) => attempt(() => resolve(readKey(holder, step), tools, false)));
  }
}
