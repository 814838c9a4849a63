import { attempt } from '../base/errors.js';
import type { FormatterTools } from '../contract/formatter.js';
import { maskKey } from '../guess/secrets/text.js';
import { modelOf } from '../values/description.js';
import { isObject, isPlain } from '../values/kinds.js';
import { humanize } from '../values/words.js';

/** A record's GraphQL type, or else its class's name. */
export function typeNameOf(record: unknown): string | undefined {
  const model = modelOf(record);
  if (!isObject(model)) return undefined;
  const name = model.__typename ?? (isPlain(model) ? undefined : model.constructor?.name);
  return typeof name === 'string' ? name : undefined;
}

/** The translation `fields.<model>.<name>`, else `fields.<name>`, else the name made readable. */
export function headingOf(
  name: string,
  record: unknown,
  { lookUp, allOptions, config }: FormatterTools,
): string {
  const model = (allOptions.model as string | undefined) ?? attempt(() => typeNameOf(record));
  for (const scope of model ? [[model], [model[0]!.toLowerCase() + model.slice(1)], []] : [[]])
    for (const path of [[name], name.split('.', 20)]) {
      const entry = lookUp('fields', ...scope, ...path);
      if (typeof entry === 'string') return entry;
    }
  return humanize(maskKey(name, config));
}
