import { html, nothing } from 'lit';
import { attempt } from '../base/errors.js';
import { Fault } from '../base/fault.js';
import type { Mode } from '../base/mode.js';
import type { RawOptions } from '../base/raw-options.js';
import type { Formatter, FormatterTools, Prepared } from '../contract/formatter.js';
import type { Place } from '../contract/place.js';
import { marker, moreText } from '../dispatch/markers.js';
import { fieldPlace } from '../fields/open/cell-services.js';
import { withMarks } from '../fields/column.js';
import type { PreparedField } from '../fields/field.js';
import { layoutCell } from '../fields/layout-cell.js';
import { showCell } from '../fields/open/opening.js';
import { mapFields } from '../fields/select/record-fields.js';
import { hasFields } from '../fields/read/rows.js';
import { createSelection, FIELDS_OPTIONS } from '../fields/select/selection.js';
import type { ListOptions } from '../fields/types.js';
import { isolate } from '../lit/bidi.js';
import { disclosure } from '../lit/disclosure.js';
import { elementTemplate } from '../safety/templates.js';
import { isBlank, isObject } from '../values/kinds.js';
import { unwrap } from '../values/wrappers.js';
import { overviewFor } from '../fields/overview-seam.js';

declare module '../contract/options.js' {
  interface Formatters {
    definitionList: ListOptions;
  }
}

type Pair<T> = (field: PreparedField, value: unknown, show: (mode: Mode) => unknown) => T;

/** The `<dd>` of a field, with the attributes that the app gave it. */
export function definitionOf(name: string, own: RawOptions, content: unknown): unknown {
  const attrs = withMarks(own, name, { part: 'definition' });
  return elementTemplate('dd', {}, Object.keys(attrs))(Object.values(attrs), content);
}

export function prepareList(options: ListOptions, tools: FormatterTools): Prepared<object> {
  const selection = createSelection(options, tools);
  const layout = options.layout ?? tools.config.layouts.definitionList;
  const skips = (value: unknown): unknown =>
    options.skipBlank && !(value instanceof Fault) && attempt(() => isBlank(unwrap(value)));

  /** The pairs after the first `from`, how many a limit left out, and where those begin. */
  const mapPairs = <T>(record: object, place: Place, pair: Pair<T>, from = 0): [T[], number, number] => {
    const mapField = (field: PreparedField): T[] => {
      const value = field.value(record);
      const show = (mode: Mode): unknown =>
        showCell(mode, field.setup(record), value, fieldPlace(field, record, place, tools), tools);
      return skips(value) ? [] : [pair(field, value, show)];
    };
    const [pairs, more] = mapFields(record, selection, place, tools, mapField, from);
    return [pairs.flat(), more, from + pairs.length];
  };

  const markup = (record: object, place: Place, from: number): unknown => {
    const pair: Pair<unknown> = ({ name, label, setup }, _, show) => {
      const definition = definitionOf(name, setup(record).attrs, show('content'));
      return html`<dt part="term" data-field=${name}>${isolate(label(record))}</dt>${definition}`;
    };
    const [pairs, more, next] = mapPairs(record, place, pair, from);
    const limit = more ? marker('content', 'limit', moreText(more, tools)) : nothing;
    const opens = options.expand ?? !place.closed;
    const rest = opens
      ? disclosure({ summary: limit, build: () => markup(record, place.open(), next) })
      : limit;
    return tools.tag('dl', { class: 'view-definitions', part: 'definitions' }, [
      pairs,
      more ? html`<dt part="term">…</dt><dd part="definition">${rest}</dd>` : nothing,
    ]);
  };

  return {
    nests: true,
    read: (value) => (hasFields(value) || (isObject(value) && !selection.guessed) ? value : undefined),
    text(record, place) {
      const [lines, more] = mapPairs(
        record,
        place,
        (field, _, show) => `${field.label(record)}: ${show('text') as string}`,
      );
      return (more ? [...lines, moreText(more, tools)] : lines).join('\n');
    },
    content(record, place) {
      if (!layout) return markup(record, place, 0);
      const [cells, more] = mapPairs(record, place, (field, value, show) =>
        layoutCell({ name: field.name, label: field.label(record), align: 'start' }, value, show),
      );
      return layout({
        record,
        columns: cells.map(({ column }) => column),
        cells,
        more: more ? marker('content', 'limit', moreText(more, tools)) : undefined,
      });
    },
  };
}

/** Shows one record's fields in a `<dl>`. @example view(post, 'definitionList') */
export const definitionList: Formatter<object, ListOptions> = {
  allowedOptions: [...FIELDS_OPTIONS, 'skipBlank', 'layout', 'attrs'],
  prepare: (options, tools) =>
    (overviewFor(options)?.definitionList ?? prepareList)(options, tools) as Prepared<object>,
};
