import { optionsOf } from '../../contract/call-options.js';
import type { Builder } from '../types.js';

/** The fields that a builder block adds, after those already `given`. With none at all they are guessed. */
export function fieldsFromBuilder(build: Builder, given: unknown): unknown {
  const fields = [...((given as unknown[] | undefined) ?? [])];
  build({
    view(name: string, as?: unknown, block?: unknown) {
      fields.push(typeof as === 'function' ? { name, block: as } : { block, ...optionsOf(as), name });
    },
  });
  return fields.length ? fields : undefined;
}
