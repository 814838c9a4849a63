import { attempt } from '../../base/errors.js';
import { Fault, guarded } from '../../base/fault.js';
import type { RawOptions } from '../../base/raw-options.js';
import { adapt } from '../../contract/adapter.js';
import { optionsOf } from '../../contract/call-options.js';
import type { FormatterTools } from '../../contract/formatter.js';
import type { Place } from '../../contract/place.js';
import { fault, nestingLimitText } from '../../dispatch/dispatch.js';
import { moreText } from '../../dispatch/markers.js';
import { maskKey } from '../../guess/secrets/text.js';
import { isBlank, isDate, isList, isRecord } from '../../values/kinds.js';
import { mapWithinLimit } from '../open/allowance.js';
import type { PreparedField } from '../field.js';
import { itemsOf } from './items.js';
import { mapFields } from '../select/record-fields.js';
import { createSelection } from '../select/selection.js';

const quote = JSON.stringify;

/** Whether options keep some of a value's fields or items out of sight. */
function hidesParts(options: RawOptions, value: unknown, place: Place, tools: FormatterTools): boolean {
  const { fields, except, overrides, each } = options;
  if (fields ?? except ?? overrides) return true;
  if (!each) return false;
  const { conceals } = tools.prepareGuess(optionsOf(each));
  const { items } = itemsOf(value, tools.config.limits.values, tools) ?? { items: [value] };
  return items.some((item) => conceals(item, place) || hidesParts(optionsOf(each), item, place, tools));
}

/** A field's value, or its text if its presenter hides all or part of it. */
function visibleIn(field: PreparedField, record: unknown, place: Place, tools: FormatterTools): unknown {
  const value = field.value(record);
  const { display, spec, custom } = field.setup(record);
  const within = place.fork().inside(record, field.name);
  const hidden =
    display.conceals(value, within) ||
    (attempt(() => !isBlank(value) && hidesParts(spec, value, within, tools)) ?? custom);
  return hidden ? display.text(value, within) : value;
}

/** Prepares to write values as JSON, within the limits and with secrets masked. `textOf` may stand in for an object. */
export function jsonWriter(
  indent: number,
  tools: FormatterTools,
  textOf?: (value: object, place: Place) => string | undefined,
): (value: unknown, place: Place) => string {
  const selection = createSelection({}, tools);
  const gap = ' '.repeat(Math.min(indent, 10));

  // JSON.stringify would throw on cycles and bigints, call `toJSON`, and know no limit.
  const writeValue = (given: unknown, place: Place, margin: string): string => {
    const value = adapt(given, tools, place.isItem);
    if (typeof value === 'bigint') return String(value);
    if (value instanceof Fault) throw value.error;
    if (value == null || /string|number|boolean/.test(typeof value)) return quote(value ?? null);
    if (isDate(value)) return quote(new Date(value.getTime()));
    const text = textOf?.(value, place);
    if (text !== undefined) return quote(text);
    const listed = isList(value);
    if (!listed && !isRecord(value)) return quote(tools.plain().text(value, place));
    const stop = nestingLimitText(value, place, tools);
    if (stop) return quote(stop);
    const inner = gap && margin + gap;
    const member = (item: unknown, name?: string): string =>
      write(item, place.inside(value, name, { isItem: listed }), inner);
    const taken = listed ? itemsOf(value, tools.config.limits.values, tools) : undefined;
    const [members, cut] = taken
      ? mapWithinLimit(taken.items, place, tools, (item) => member(item))
      : mapFields(
          value as object,
          selection,
          place,
          tools,
          (field) =>
            `${quote(maskKey(field.name, tools.config))}:${gap && ' '}${member(visibleIn(field, value, place, tools), field.name)}`,
        );
    const more = cut + (taken?.more ?? 0);
    if (more) members.push((listed ? '' : '"…": ') + quote(moreText(more, tools)));
    const body = members.length ? inner + members.join(`,${inner}`) + (gap && margin) : '';
    return listed ? `[${body}]` : `{${body}}`;
  };
  const write = (value: unknown, place: Place, margin = '\n'): string => {
    const written = guarded((given) => writeValue(given, place, margin), value);
    return written instanceof Fault ? quote(fault('text', written.error, tools, place)) : (written as string);
  };

  return write;
}
