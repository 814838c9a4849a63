import { memo } from '../base/cache.js';
import { adapt } from '../contract/adapter.js';
import type { FormatterTools } from '../contract/formatter.js';
import { Place } from '../contract/place.js';
import { createField } from '../fields/field.js';
import { fillTemplate } from '../safety/fill-template.js';

/** Prepares a `<template>` whose `{{placeholders}}` name fields of a record. `{{.}}` is the value's own text. */
export function preparePlaceholders(
  template: HTMLTemplateElement,
  tools: FormatterTools,
): (record: unknown, own: () => string) => Node[] {
  const fieldOf = memo((name: string) => createField({ name }, true, tools));
  return (given, own) => {
    const record = adapt(given, tools, false);
    const read = (name: string, exact: boolean): string => {
      if (name === '.') return own();
      const field = fieldOf(name);
      const [value, { display }] = [field.value(record), field.setup(record)];
      const place = new Place().cell(record, { record, field: name });
      // A URL needs 48213, not 48,213.
      if (exact && !display.conceals(value, place) && /string|number|bigint/.test(typeof value))
        return String(value);
      return exact && value == null ? '' : display.text(value, place);
    };
    return fillTemplate(template, read, tools.report);
  };
}
