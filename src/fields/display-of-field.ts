import { memo } from '../base/cache.js';
import type { DeclaredDisplay } from '../contract/adapter.js';
import type { FormatterTools } from '../contract/formatter.js';
import { createField, type PreparedField } from './field.js';

const fields = new WeakMap<FormatterTools, (name: string) => PreparedField>();

/** Prepares a declared field for an object that is shown on one line. */
export function displayOfField(record: unknown, name: string, tools: FormatterTools): DeclaredDisplay {
  if (!fields.has(tools))
    fields.set(
      tools,
      memo((key: string) => createField({ name: key }, false, tools)),
    );
  const { setup, label } = fields.get(tools)!(name);
  return { display: setup(record).display, label: label(record) };
}
