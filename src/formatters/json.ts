import { html } from 'lit';
import { adapt } from '../core/adapter.js';
import type { Formatter } from '../core/contract.js';
import { fault, obstacle } from '../core/dispatch.js';
import { needCount } from '../core/errors.js';
import { Fault, moreText } from '../core/markers.js';
import type { Formatters } from '../core/options.js';
import type { Place } from '../core/place.js';
import { mapFields, mapWithinLimit } from '../fields/allowance.js';
import type { PreparedField } from '../fields/field.js';
import { itemsOf } from '../fields/items.js';
import { guarded } from '../fields/rows.js';
import { createSelection } from '../fields/selection.js';
import { isDate, isList, isRecord } from '../values/kinds.js';

const quote = JSON.stringify;

/** A field's value, or its mask if it has one. */
function visibleIn(field: PreparedField, record: unknown, place: Place): unknown {
  const [value, { display }, within] = [
    field.value(record),
    field.setup(record),
    place.fork().inside(record, field.name),
  ];
  return display.conceals(value, within) ? display.text(value, within) : value;
}

/** Shows a value as indented JSON, with secrets masked. @example view({ w: 2 }, 'json') */
export const json: Formatter<unknown, Formatters['json']> = {
  defaults: { indent: 2 },
  allowedOptions: ['attrs'],
  prepare({ indent = 2 }, tools) {
    needCount(indent, 'indent');
    const selection = createSelection({}, tools);
    const gap = ' '.repeat(Math.min(indent, 10));

    // JSON.stringify would throw on cycles and bigints, call `toJSON`, and know no limit.
    const writeValue = (given: unknown, place: Place, margin: string): string => {
      const value = adapt(given, tools, place.listed);
      if (typeof value === 'bigint') return String(value);
      if (value instanceof Fault) throw value.error;
      if (value == null || /string|number|boolean/.test(typeof value)) return quote(value ?? null);
      if (isDate(value)) return quote(new Date(value.getTime()));
      const listed = isList(value);
      if (!listed && !isRecord(value)) return quote(tools.plain().text(value, place));
      const stop = obstacle(value, place, tools);
      if (stop) return quote(stop);
      const inner = gap && margin + gap;
      const member = (item: unknown, name?: string): string =>
        write(item, Object.assign(place.inside(value, name), { listed }), inner);
      const taken = listed ? itemsOf(value, tools.config.limits.values, tools) : undefined;
      const [members, cut] = taken
        ? mapWithinLimit(taken.items, place, tools, (item) => member(item))
        : mapFields(
            value as object,
            selection,
            place,
            tools,
            (field) =>
              `${quote(field.name)}:${gap && ' '}${member(visibleIn(field, value, place), field.name)}`,
          );
      const more = cut + (taken?.more ?? 0);
      if (more) members.push((listed ? '' : '"…": ') + quote(moreText(more, tools)));
      const body = members.length ? inner + members.join(`,${inner}`) + (gap && margin) : '';
      return listed ? `[${body}]` : `{${body}}`;
    };
    const write = (value: unknown, place: Place, margin = '\n'): string => {
      const written = guarded((given) => writeValue(given, place, margin), value);
      return written instanceof Fault
        ? quote(fault('text', written.error, tools, place))
        : (written as string);
    };

    return {
      raw: true,
      text: write,
      content: (value, place) =>
        tools.tag(
          'pre',
          { class: 'view-json', part: 'json', dir: 'ltr' },
          html`<code>${write(value, place)}</code>`,
        ),
    };
  },
};
