import { lazy } from '../base/cache.js';
import type { Mode } from '../base/mode.js';
import type { Formatter, Tools } from '../contract/formatter.js';
import type { Place } from '../contract/place.js';
import { mapFields, mapWithinLimit } from '../fields/allowance.js';
import { foldable } from '../fields/foldable.js';
import { itemsOf } from '../fields/items.js';
import { joinLine } from '../fields/line.js';
import { createSelection } from '../fields/selection.js';
import { isolate } from '../lit/bidi.js';

function pairsLine(tools: Tools): (mode: Mode, record: object, place: Place) => unknown {
  const selection = createSelection({}, tools);
  return (mode, record, place) => {
    const [pairs, more] = mapFields(record, selection, place, tools, (field) => {
      const within = place.inside(record, field.name);
      within.record = record;
      within.crowded = true;
      within.traits = place.guessField?.(field, record);
      const shown = field.setup(record).display[mode](field.value(record), within);
      const label = field.label(record);
      return shown === ''
        ? ''
        : mode === 'text'
          ? `${label}: ${shown as string}`
          : [isolate(label), ': ', shown];
    });
    if (more) place.leaveOut();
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
        if (more + cut) place.leaveOut();
        return joinLine(mode, rows.filter(Boolean), () => '; ', more + cut, place.crowded, tools);
      },
    );
  },
};
