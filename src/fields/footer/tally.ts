import { attempt, ViewError } from '../../base/errors.js';
import { Fault, guarded } from '../../base/fault.js';
import type { FormatterTools } from '../../contract/formatter.js';
import { isAmount, type Amount, type Meaning } from '../../contract/meaning.js';
import type { Place } from '../../contract/place.js';
import { keyOrder, type Key } from '../../i18n/collation.js';
import { isBlank } from '../../values/kinds.js';
import { numericKey, readNumeric, type Numeric } from '../../values/numeric.js';
import type { SortKey } from '../../values/sort-key.js';
import { Sum } from '../../values/sum.js';
import { unwrap } from '../../values/wrappers.js';
import type { Column } from '../column.js';
import type { Money } from '../guesses/money-reader.js';
import { meaningOfCell } from '../type/cell-meaning.js';

/** A footer's result for one currency, or for a column that has none. */
export interface Subtotal {
  readonly amount: unknown;
  readonly currency?: string | undefined;
  /** One of the rows that it was made from. */
  readonly row?: unknown;
}

export interface Total {
  /** What a layout gets: the result, or one for each currency if there are several. */
  readonly value: unknown;
  readonly subtotals: readonly Subtotal[];
}

/** Takes a column's rows one at a time, so that a long table can be summed in slices. */
export interface Tally {
  add(row: unknown, index: number): void;
  result(): Total;
}

/** Whether a cell shows an amount with a unit, which its total must then have too. */
export function hasUnit(meaning: Meaning | undefined): meaning is Amount {
  return isAmount(meaning) && !['number', 'identifier', 'text'].includes(meaning.kind);
}

function totalOf(subtotals: readonly Subtotal[]): Total {
  const each = subtotals.map(({ currency, amount }) => ({ currency, amount }));
  return { value: each.length > 1 ? each : each[0]?.amount, subtotals };
}

/** The least or the greatest value. Amounts in different currencies are not compared. */
function extremeTally(
  column: Column,
  sign: number,
  keyOf: KeyOfRow,
  table: Place,
  tools: FormatterTools,
): Tally {
  const { field, type } = column;
  const [compare, money] = [keyOrder(tools.locale), type.concealed === 'all' ? undefined : type.money];
  const isWritten =
    !!type.traits.rule && type.contents.typical.some((cell) => isAmount(cell) && cell.scale.currency);
  const moneyIn = (row: unknown): Money | undefined => {
    const sent = money && attempt(() => money(unwrap(field.value(row)), row));
    const cell =
      !sent && isWritten ? meaningOfCell(field, column.placeOf(row, undefined, table), tools) : undefined;
    return isAmount(cell) ? { amount: cell.amount, currency: cell.scale.currency } : sent;
  };
  const best = new Map<string | undefined, { key: Key; row: unknown }>();
  return {
    add(row, index) {
      const { amount, currency } = moneyIn(row) ?? {};
      const key = currency ? numericKey(amount!) : keyOf(row, index);
      if (key === undefined || key !== key) return;
      const old = best.get(currency)?.key;
      // Text such as "n/a" sorts after numbers, but is not their maximum.
      const order =
        old === undefined
          ? -1
          : +(typeof key === 'string') - +(typeof old === 'string') || sign * compare(key, old);
      if (order < 0) best.set(currency, { key, row });
    },
    result() {
      const kept = [...best].filter(([, { key }]) => best.size === 1 || typeof key !== 'string');
      return totalOf(kept.map(([currency, { row }]) => ({ currency, row, amount: field.value(row) })));
    },
  };
}

/** The sum or the average in each currency, or the count. */
function sumTally(column: Column, footer: string, table: Place, tools: FormatterTools): Tally {
  const { field, type } = column;
  const sums = new Map<string | undefined, { sum: Sum; count: number; row: unknown }>();
  let [count, skipped] = [0, 0];
  // A length such as `PT1H` is no number, but its cell stands for one.
  const shownAmount = (value: unknown, row: unknown): Numeric | undefined => {
    const meaning = field.setup(row).bare.meaning(value, column.placeOf(row, undefined, table.fork()));
    return hasUnit(meaning) ? meaning.amount : undefined;
  };
  const add = (row: unknown): void => {
    const value = unwrap(field.value(row));
    if (value instanceof Fault || isBlank(value)) return;
    count++;
    if (footer === 'count') return;
    const { amount = readNumeric(value) ?? shownAmount(value, row), currency } =
      type.money?.(value, row) ?? {};
    if (amount === undefined) return void skipped++;
    const total = sums.get(currency) ?? sums.set(currency, { sum: new Sum(), count: 0, row }).get(currency)!;
    total.sum.add(amount);
    total.count++;
  };
  return {
    add: (row) => attempt(() => add(row)),
    result() {
      if (footer === 'count') return totalOf([{ amount: count }]);
      if (skipped)
        tools.report(
          new ViewError('unsuited-value', `The ${footer} leaves out values that are not numbers.`),
          column.placeOf(undefined, undefined, table),
        );
      return totalOf(
        Array.from(sums, ([currency, total]) => ({
          currency,
          row: total.row,
          amount: total.sum.finish(footer === 'sum' ? 1 : total.count),
        })),
      );
    },
  };
}

type KeyOfRow = (row: unknown, index: number) => SortKey;

/** The tally for a column's footer, if it has one. */
export function createTally(
  column: Column,
  table: Place,
  tools: FormatterTools,
  keyOf: KeyOfRow = (row, index) => column.sortKey(row, index, table),
): Tally | undefined {
  const { footer } = column.setup.spec;
  if (!footer) return undefined;
  if (footer === 'min' || footer === 'max')
    return extremeTally(column, footer === 'min' ? 1 : -1, keyOf, table, tools);
  if (typeof footer === 'string') return sumTally(column, footer, table, tools);
  const rows: unknown[] = [];
  return {
    add: (row) => rows.push(row),
    result: () => totalOf([{ amount: guarded(() => footer(rows.map(column.field.value), rows), 0) }]),
  };
}
