import { descriptionOf } from '../core/adapter.js';
import type { Bag, Mode, SortKey, Tools } from '../core/contract.js';
import { attempt } from '../core/errors.js';
import type { Place } from '../core/place.js';
import { isWords } from '../guess/rules.js';
import { withAttributes } from '../safety/attributes.js';
import { sampleOf } from '../values/items.js';
import type { PreparedField, Setup } from './field.js';
import { guessField } from './guesses/guess-field.js';
import type { LayoutColumn } from './types.js';

/** A field of a table, with what its sample says about it. */
export interface Column extends LayoutColumn {
  readonly field: PreparedField;
  readonly setup: Setup;
  /** The attributes of its cells. */
  readonly attrs: Bag;
  /** Where a cell stands, within the table at `table`. */
  placeOf(row: unknown, index: number | undefined, table: Place): Place;
  show(mode: Mode, row: unknown, index: number, table: Place): unknown;
  sortKey(row: unknown, index: number, table: Place): SortKey;
}

/** A field's own attributes, with its name and our classes or parts added. */
export function withMarks(own: Bag, name: string, marks: Bag): Bag {
  return withAttributes('td', { ...own, 'data-field': name }, marks, console.error);
}

export function createColumn(field: PreparedField, sample: readonly unknown[], tools: Tools): Column {
  const { name } = field;
  const typical =
    attempt(() => sampleOf(sample).find((row) => descriptionOf(row)?.declares(name))) ?? sample[0];
  const setup = field.setup(typical);
  const { traits, numeric } = guessField(field, sample, tools);
  const align = setup.display.align ?? (setup.guessed && numeric ? 'end' : 'start');
  const { customised } = tools.engine;
  let shared: Place | undefined;
  const placeOf: Column['placeOf'] = (row, index, table) => {
    const place = table.cell(row, name, true, index);
    place.traits = traits;
    return place;
  };
  return {
    name,
    label: field.label(typical),
    align,
    field,
    setup,
    attrs: withMarks(setup.attrs, name, { class: align === 'end' ? 'view-end' : undefined }),
    placeOf,
    show: (mode, row, index, table) =>
      field.setup(row).display[mode](field.value(row), placeOf(row, index, table)),
    sortKey(row, index, table) {
      const value = field.value(row);
      const { display, guessed } = field.setup(row);
      if (typeof value === 'object' || !guessed || customised)
        return display.sortKey(value, placeOf(row, index, table));
      // A sort reads every row. To the built-in guess words are their own key, and no primitive needs its record.
      return isWords(value)
        ? value
        : display.sortKey(value, (shared ??= placeOf(undefined, undefined, table)));
    },
  };
}
