import { attempt } from '../../base/errors.js';
import type { FormatterTools } from '../../contract/formatter.js';
import type { Place } from '../../contract/place.js';
import { isPresented, modelOf } from '../../values/description.js';
import { isObject, isRecord } from '../../values/kinds.js';
import { fieldPlace } from './cell-services.js';
import { itemsOf } from '../read/items.js';
import { contentsOf, embeddedIn, hasMore, showCell, type Shown } from './opening.js';
import { createSelection } from '../select/selection.js';

type Cell = [setup: Shown, value: unknown, place: Place];

/** Prepares to list the text of a cell, and then the text of everything that a reader could open in it. Guessed fields inside it are left out unless they are `wanted`. */
export function cellTextsOf(
  tools: FormatterTools,
  isWanted?: (value: unknown, key: string) => boolean,
): (...cell: Cell) => Generator<string, void> {
  const selection = createSelection({}, tools);
  const item: Shown = { display: tools.prepare(), expand: undefined, custom: false };
  // Getters and generators can make values for ever.
  const most = tools.config.limits.values * 10;

  const cellsIn = (value: object, place: Place): Cell[] => {
    if (!isRecord(value)) {
      const at = (): Place => place.cell(value, { field: place.field ?? '', isItem: true });
      return Array.from(itemsOf(value, most, tools)?.items ?? [], (each) => [item, each, at()]);
    }
    return selection
      .select(selection.namesOf([value]), [value], 0, most)
      .fields.filter((field) => !isWanted || isPresented(value) || isWanted(field.value(value), field.key))
      .map((field) => [field.setup(value), field.value(value), fieldPlace(field, value, place, tools, true)]);
  };

  return function* (...cell) {
    const cells = [cell];
    let seen: Set<unknown> | undefined;
    for (let at = 0; at < cells.length && at < most; at++) {
      const [setup, given, place] = cells[at]!;
      if (setup.display.conceals(given, place) || seen?.has(modelOf(given))) continue;
      yield showCell('text', setup, given, place, tools) as string;
      if (place.closed || !hasMore(setup, given, place, tools)) continue;
      const value = embeddedIn(given, place) ?? contentsOf(given, place, tools);
      if (!isObject(value)) yield String(value);
      else if (cells.length < most) {
        (seen ??= new Set()).add(modelOf(given));
        for (const inner of attempt(() => cellsIn(value, place.open())) ?? []) cells.push(inner);
      }
    }
  };
}
