import { lazy } from '../../base/cache.js';
import { attempt } from '../../base/errors.js';
import { Fault } from '../../base/fault.js';
import { resolve } from '../../contract/adapter.js';
import { itemsOf } from '../../fields/read/items.js';
import { contentsOf, isDrawnByApp } from '../../fields/open/opening.js';
import { MASK } from '../../guess/secrets/text.js';
import type { ColumnData } from '../store/column-data.js';
import { isPrimitive } from '../store/dictionary.js';
import { isBlank, isDate, isList } from '../../values/kinds.js';

/** A value that a filter can list. */
export type Choice = string | number | boolean;

/** One of the values in a cell: the cell's own, or an item of its list. */
export interface CellValue {
  readonly choice: Choice;
  /** Its text, which is made only for the few values that are shown. */
  label(): string;
}

/** A cell that is masked has no values, and is not blank either. */
export const HIDDEN: readonly CellValue[] = [];
export const BLANK: readonly CellValue[] = [];

/** The most items of one list that filters and summaries look at. */
const MAX_ITEMS = 1000;

function choiceOf(value: unknown): Choice | undefined {
  if (isDate(value)) return value.toJSON();
  if (typeof value === 'bigint') return String(value);
  return /string|number|boolean/.test(typeof value) ? (value as Choice) : undefined;
}

type CellReader = (index: number) => readonly CellValue[];

const readers = new WeakMap<ColumnData, CellReader>();

/** Reads a column's cells as filters and summaries see them. They share it, so each distinct value is read once. */
export function cellValuesOf(data: ColumnData): CellReader {
  return readers.get(data) ?? readers.set(data, createReader(data)).get(data)!;
}

function createReader(data: ColumnData): CellReader {
  const { column, store } = data;
  const { tools } = store;
  const item = lazy(() => tools.prepare());
  const read = (index: number): readonly CellValue[] => {
    const row = store.row(index);
    const [given, { display, custom }, place] = [
      column.field.value(row),
      column.field.setup(row),
      column.placeOf(row, index, store.place),
    ];
    const value = contentsOf(given, place, tools);
    if (isBlank(value)) return BLANK;
    if (value === MASK || value instanceof Fault || display.conceals(given, place)) return HIDDEN;
    const entry = (own: unknown, label: () => string): CellValue => ({
      choice: choiceOf(own) ?? label(),
      label,
    });
    if (!isList(value) || custom || column.traits.rule || isDrawnByApp(value, place, tools))
      return [entry(value, () => display.text(given, place))];
    return itemsOf(value, MAX_ITEMS, tools)!.items.flatMap((each) => {
      const within = place.inside(value, place.field, { isItem: true });
      const own = resolve(each, tools, true);
      return isBlank(own) || own === MASK || item().conceals(own, within)
        ? []
        : entry(own, () => item().text(each, within));
    });
  };
  return data.perValue((index) => attempt(() => read(index)) ?? HIDDEN);
}

/** Whether a cell is blank, without formatting the usual ones. */
export function blankTest(data: ColumnData): (index: number) => boolean {
  const valuesAt = cellValuesOf(data);
  return (index) => {
    const value = data.valueAt(index);
    return isPrimitive(value) ? isBlank(value) : valuesAt(index) === BLANK;
  };
}
