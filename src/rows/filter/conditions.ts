import { lazy } from '../../base/cache.js';
import { attempt } from '../../base/errors.js';
import { unknownNameError } from '../../base/spelling.js';
import { isAmount } from '../../contract/meaning.js';
import { BLANK, choiceKey } from '../../fields/type/cell-values.js';
import { isList } from '../../values/kinds.js';
import { termsOf } from '../search/search-terms.js';
import { termNarrower } from '../search/term-narrower.js';
import { CHUNK } from '../store/chunks.js';
import type { ColumnData } from '../store/column-data.js';
import { blankReader, plainAmountOf, quantityReader, valuesReader } from './cells.js';
import { rangeTest, thresholdsOf, type Thresholds } from './range.js';
import type { ColumnFilter, Limit, Narrow, Restriction } from './restriction.js';
import { isTimeLike } from './time-limits.js';

/** Rows that are tested between two looks at the clock, where each may have to be formatted. */
const BATCH = 128;

function narrowBy(test: (index: number) => boolean): Narrow {
  const apply = (from: number, states: Uint8Array, start: number): void => {
    for (let at = start, end = Math.min(start + BATCH, states.length); at < end; at++)
      if (states[at] && !test(from + at)) states[at] = 0;
  };
  return function* (chunk, states) {
    for (let start = 0; start < states.length; start += BATCH) yield apply(chunk * CHUNK, states, start);
  };
}

/** Whether a cell has one of some values. */
function listTest(values: readonly unknown[], blank: boolean, data: ColumnData): (index: number) => boolean {
  const { column, store } = data;
  const wanted = new Set(values.map(choiceKey));
  const valuesAt = valuesReader(data);
  // A stored filter may name a list that has a formatter by its whole text.
  const hasText = (index: number, row = store.row(index)): boolean =>
    column.setup.custom &&
    !!attempt(() => isList(column.field.value(row))) &&
    wanted.has(column.show('text', row, index, store.place) as string);
  return data.perValue((index) => {
    const cell = valuesAt(index);
    return cell === BLANK
      ? blank
      : cell.some(({ choice }) => wanted.has(String(choice))) || (cell.length > 0 && hasText(index));
  });
}

/** Rules out the plain numbers that are beyond a range, and lists the rows that must be asked. */
function screen(
  values: readonly unknown[],
  states: Uint8Array,
  { lowest, least, most, highest }: Thresholds,
): number[] {
  const unsure: number[] = [];
  for (let at = 0; at < states.length; at++) {
    const value = values[at];
    if (!states[at]) continue;
    if (typeof value !== 'number') unsure.push(at);
    else if (!(value >= lowest && value <= highest)) states[at] = 0;
    else if (!(value > least && value < most)) unsure.push(at);
  }
  return unsure;
}

function narrowToRange(min: Limit | undefined, max: Limit | undefined, data: ColumnData): Narrow {
  const [quantityAt, isInRange] = [quantityReader(data), rangeTest(min, max)];
  // Among epoch times, zero and below stand for "never", which is before no time.
  const skipsNever = data.column.type.traits.epoch && [min ?? 0, max ?? 0].some(isTimeLike);
  const passes = (index: number): boolean => {
    const cell = quantityAt(index);
    return !!cell && !(skipsNever && isAmount(cell) && Number(cell.amount) <= 0) && isInRange(cell);
  };
  const plain = plainAmountOf(data);
  if (!plain) return narrowBy(passes);
  const thresholds = thresholdsOf(min, max, plain);
  return function* (chunk, states) {
    for (const [count, at] of screen(data.valuesOf(chunk), states, thresholds).entries()) {
      if (count % BATCH === BATCH - 1) yield;
      if (!passes(chunk * CHUNK + at)) states[at] = 0;
    }
  };
}

/** Each condition of one filter. */
function conditionsOf({ values, min, max, contains, blank }: ColumnFilter, data: ColumnData): Narrow[] {
  const conditions: Narrow[] = [];
  if (values) conditions.push(narrowBy(listTest(values, !!blank, data)));
  else if (blank !== undefined) {
    const isBlankAt = blankReader(data);
    conditions.push(narrowBy((index) => isBlankAt(index) === blank));
  }
  if (min !== undefined || max !== undefined) conditions.push(narrowToRange(min, max, data));
  for (const term of termsOf(contains ?? '')) conditions.push(termNarrower(term, [data]));
  return conditions;
}

/** Filters that can be applied. Only a column of the table can be filtered, so no other field can be probed. */
export function restrictionOf(filters: readonly ColumnFilter[]): Restriction {
  return {
    filters,
    prepare(store, { list }) {
      const conditions = lazy(() =>
        filters.flatMap((filter) => {
          const column = list.find(({ name }) => name === filter.field);
          if (column) return conditionsOf(filter, store.column(column));
          const names = list.map(({ name }) => name);
          store.tools.report(
            unknownNameError('unknown-field', 'Cannot filter by', filter.field, names.slice(0, 50)),
          );
          return [];
        }),
      );
      return function* (chunk, states) {
        for (const condition of conditions()) yield* condition(chunk, states);
      };
    },
  };
}
