import { memo } from '../base/cache.js';
import { attempt } from '../base/errors.js';
import type { RawOptions } from '../base/raw-options.js';
import { adapt } from '../contract/adapter.js';
import type { Display, Formatted, FormatterTools } from '../contract/formatter.js';
import { Place } from '../contract/place.js';
import { createField } from '../fields/field.js';
import { fillTemplate } from '../safety/fill-template.js';
import { isBlank, isDate } from '../values/kinds.js';
import { unwrap } from '../values/wrappers.js';

/** A value as a machine reads it: 48213 and not 48,213. One with parts has no such form. */
function machineText(given: unknown): string | undefined {
  const value = unwrap(given);
  if (isBlank(value)) return '';
  if (isDate(value)) return value.toISOString();
  return /string|number|bigint|boolean/.test(typeof value) ? String(value) : undefined;
}

/**
 * Prepares a `<template>` whose `{{placeholders}}` name fields of a record. `{{.}}` is the value's own
 * text, or for a machine the raw value of `shown`.
 */
export function preparePlaceholders(
  template: HTMLTemplateElement,
  tools: FormatterTools,
): (record: unknown, own: () => string, shown?: Formatted, field?: string) => Node[] {
  const fieldOf = memo((name: string) => createField({ name }, true, tools));
  const displayOf = memo((options: RawOptions) => tools.prepareGuess(options));
  return (given, own, shown, ownField) => {
    const record = adapt(given, tools, false);
    const raw = (value: unknown, display: Display, place: Place): string | undefined =>
      display.conceals(value, place) ? undefined : attempt(() => machineText(value));
    const read = (name: string, exact: boolean): string => {
      const place = new Place().cell(record, { record, field: name === '.' ? ownField : name });
      if (name === '.')
        return (exact && shown ? raw(shown.value, displayOf(shown.allOptions), place) : undefined) ?? own();
      const field = fieldOf(name);
      const [value, { display }] = [field.value(record), field.setup(record)];
      return (exact ? raw(value, display, place) : undefined) ?? display.text(value, place);
    };
    return fillTemplate(template, read, tools.report);
  };
}
