import { html } from 'lit';
import { passedOn } from '../core/call-options.js';
import type { Display, Formatter, Mode, Prepared, Tools } from '../core/contract.js';
import { lazy } from '../core/memo.js';
import type { Place } from '../core/place.js';
import { mapFields, mapWithinLimit } from '../fields/allowance.js';
import { itemsOf } from '../fields/items.js';
import { createSelection } from '../fields/selection.js';
import { isolate } from '../i18n/bidi.js';
import { shorten } from '../i18n/intl.js';
import { joinLine } from './parts/line.js';

const LONG = 60;

/**
 * Shows a nested value in full as `whole` where there is room. In a cell or sentence it takes one
 * line, which opens to the whole when it is long.
 */
function foldable<V>(
  whole: string,
  needsLine: (place: Place) => boolean,
  tools: Tools,
  line: (mode: Mode, value: V, place: Place) => unknown,
): Prepared<V> {
  const options = { ...passedOn(tools), as: whole };
  const full = lazy((): Display => tools.engine.prepare(options, { parent: tools, guessed: true }));
  return {
    nests: true,
    text: (value, place) =>
      needsLine(place) ? (line('text', value, place) as string) : full().text(value, place),
    content(value, place) {
      if (!needsLine(place)) return full().content(value, place);
      // Only the outermost value on a line folds.
      const text = place.crowded ? '' : (line('text', value, place.fork()) as string);
      if (text.length <= LONG)
        return tools.allOptions.attrs
          ? tools.tag('span', {}, line('content', value, place))
          : line('content', value, place);
      return html`<details class="view-details" part="details"><summary>${isolate(shorten(text, LONG))}</summary>${full().content(value, place)}</details>`;
    },
  };
}

function pairsLine(tools: Tools): (mode: Mode, record: object, place: Place) => unknown {
  const selection = createSelection({}, tools);
  return (mode, record, place) => {
    const [pairs, more] = mapFields(record, selection, place, tools, (field) => {
      const within = place.inside(record, field.name);
      within.record = record;
      within.crowded = true;
      const shown = field.setup(record).display[mode](field.value(record), within);
      const label = field.label(record);
      return shown === ''
        ? ''
        : mode === 'text'
          ? `${label}: ${shown as string}`
          : [isolate(label), ': ', shown];
    });
    return joinLine(mode, pairs.filter(Boolean), () => ', ', more, place.crowded, tools);
  };
}

/** An object with no label: a definition list at the top, and `W: 2, H: 3` inside something else. */
export const compactRecord: Formatter<object> = {
  allowedOptions: ['attrs'],
  prepare: (_, tools) => foldable('definitionList', (place) => place.depth > 0, tools, pairsLine(tools)),
};

/** A list of records with no labels: a table, and `W: 2, H: 3; W: 4, H: 5` inside a cell or sentence. */
export const compactRows: Formatter<Iterable<unknown>> = {
  allowedOptions: ['attrs'],
  prepare(_, tools) {
    const each = lazy(() => tools.prepare());
    return foldable(
      'table',
      (place) => place.inline,
      tools,
      (mode, list, place) => {
        const { items, more } = itemsOf(list, tools.config.limits.items, tools)!;
        const [rows, cut] = mapWithinLimit(items, place, tools, (item) => {
          const within = place.inside(list);
          within.listed = true;
          return each()[mode](item, within);
        });
        return joinLine(mode, rows.filter(Boolean), () => '; ', more + cut, place.crowded, tools);
      },
    );
  },
};
