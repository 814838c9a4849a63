import { lazy } from '../../base/cache.js';
import { isAmount, isTime, type Amount, type Meaning, type Quantity } from '../../contract/meaning.js';
import type { Place } from '../../contract/place.js';
import { meaningOfCell } from '../../fields/type/cell-meaning.js';
import { valuesOfCell, type CellValue } from '../../fields/type/cell-values.js';
import { isBlank } from '../../values/kinds.js';
import { DAY, parseIso } from '../../values/moment.js';
import { isDecimal } from '../../values/numeric.js';
import type { ColumnData } from '../store/column-data.js';
import { isPrimitive } from '../store/dictionary.js';
import { attempt } from '../../base/errors.js';
import { contentsOf } from '../../fields/open/opening.js';

/* A column's cells as filters and summaries ask for them, by index. Each distinct value is read once. */

type Reader<T> = (index: number) => T;

/** Prepares something once for each column's data. */
export function perColumn<T>(create: (data: ColumnData) => T): (data: ColumnData) => T {
  const known = new WeakMap<ColumnData, T>();
  return (data) => known.get(data) ?? known.set(data, create(data)).get(data)!;
}

const placeAt = ({ column, store }: ColumnData, index: number): Place =>
  column.placeOf(store.row(index), index, store.place);

export const valuesReader = perColumn((data): Reader<readonly CellValue[]> =>
  data.perValue((index) => valuesOfCell(data.column.field, placeAt(data, index), data.store.tools)),
);

/** Whether a cell is blank, without formatting it. */
export function blankReader(data: ColumnData): Reader<boolean> {
  const { column, store } = data;
  const contentsAt = (index: number): unknown =>
    contentsOf(column.field.value(store.row(index)), store.place, store.tools);
  return (index) => {
    const value = data.valueAt(index);
    return isPrimitive(value) ? isBlank(value) : !!attempt(() => isBlank(contentsAt(index)));
  };
}

const asQuantity = (meaning: Meaning | undefined): Quantity | undefined =>
  isAmount(meaning) || isTime(meaning) ? meaning : undefined;

/** What the formatter says of a value in no row, if the column's cells depend on nothing but their values. */
function probe({ column, store, profile }: ColumnData, value: unknown): Meaning | undefined {
  if (!profile.byValue || store.tools.rules.length) return undefined;
  return column.setup.bare.meaning(value, column.placeOf(undefined, undefined, store.place));
}

/** An amount on the scale that all of a column's plain numbers have, if they share one. */
export function plainAmountOf(data: ColumnData): Amount | undefined {
  const meaning = data.profile.digits && !data.profile.epochs ? probe(data, 0.5) : undefined;
  return isAmount(meaning) ? meaning : undefined;
}

/** The amount or time that a cell stands for. Plain numbers and times share the scale that their formatter gives for one. */
export const quantityReader = perColumn((data): Reader<Quantity | undefined> => {
  const { column, store, profile } = data;
  const ask = data.perValue((index) =>
    asQuantity(meaningOfCell(column.field, placeAt(data, index), store.tools)),
  );
  if (!profile.byValue) return ask;
  const plain = plainAmountOf(data);
  const time = lazy(() => probe(data, '2001-01-01T00:01Z'));
  return (index) => {
    const value = data.valueAt(index);
    if (typeof value === 'number' && plain && value === value)
      return { kind: plain.kind, amount: value, scale: plain.scale };
    if (value == null) return undefined;
    if (typeof value !== 'string') return ask(index);
    const moment = profile.momentOf?.(value);
    // A midnight may stand for a day, which only the formatter knows.
    const like = moment && moment.time % DAY ? time() : undefined;
    if (isTime(like)) return { kind: like.kind, moment: moment!, scale: like.scale };
    return profile.verbatim && !isDecimal(value.trim()) && !parseIso(value) ? undefined : ask(index);
  };
});
