import { descriptionOf } from '../core/adapter.js';
import type { Bag, Mode, SortKey, Tools } from '../core/contract.js';
import { attempt } from '../core/errors.js';
import type { Place } from '../core/place.js';
import { guessColumn } from '../guess/column.js';
import type { PreparedField, Setup } from './field.js';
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

/** The attributes that mark a cell, with the field's own added. */
export function cellAttributes(part: string, name: string, { class: given, ...own }: Bag, end = false): Bag {
  const classes = [end && 'view-end', given].filter(Boolean).join(' ');
  return {
    ...own,
    part: own.part ? `${part} ${String(own.part)}` : part,
    'data-field': name,
    ...(classes && { class: classes }),
  };
}

export function createColumn(field: PreparedField, sample: readonly unknown[], tools: Tools): Column {
  const { name } = field;
  const typical = sample.find((row) => attempt(() => descriptionOf(row)?.field(name))) ?? sample[0];
  const setup = field.setup(typical);
  const { traits, numeric } = guessColumn(name, sample, field.value, tools);
  const align = setup.display.align ?? (setup.guessed && numeric ? 'end' : 'start');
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
    attrs: cellAttributes('cell', name, setup.attrs, align === 'end'),
    placeOf,
    show: (mode, row, index, table) =>
      field.setup(row).display[mode](field.value(row), placeOf(row, index, table)),
    sortKey: (row, index, table) =>
      field.setup(row).display.sortKey(field.value(row), placeOf(row, index, table)),
  };
}
