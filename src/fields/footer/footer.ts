import { html, nothing } from 'lit';
import { attempt, ViewError } from '../../base/errors.js';
import { Fault, guarded } from '../../base/fault.js';
import type { Mode } from '../../base/mode.js';
import type { FormatterTools } from '../../contract/formatter.js';
import { isGuessOn, type Guesses } from '../../contract/guesses.js';
import type { Place } from '../../contract/place.js';
import { keyOrder } from '../../i18n/collation.js';
import { isolate } from '../../lit/bidi.js';
import { isBlank } from '../../values/kinds.js';
import { readNumeric } from '../../values/numeric.js';
import type { SortKey } from '../../values/sort-key.js';
import { Sum } from '../../values/sum.js';
import { unwrap } from '../../values/wrappers.js';
import type { Column } from '../column.js';
import { asMoney, moneyReader, type Money, type MoneyReader } from '../guesses/money.js';

/** Takes a column's rows one at a time, so that a long table can be summed in slices. */
export interface Tally {
  add(row: unknown, index: number): void;
  result(): unknown;
}

/** The result for a column in several currencies, which cannot be added to each other. */
class Totals extends Array<Money> {}

/** The currency of a column's latest result. It is kept aside, as layouts get the result as a plain number. */
const currencies = new WeakMap<Column, string | undefined>();

/** Reads a column's amounts with their currencies, if it has any and was not given one by the programmer. */
function amountsOf({ field, setup: { spec } }: Column, tools: FormatterTools): MoneyReader {
  const on = (spec.guesses as Guesses | undefined)?.money ?? isGuessOn('money', tools);
  let read: MoneyReader | false | undefined = on && spec.as !== 'currency' ? undefined : false;
  return (value, row) => {
    read ??= moneyReader(field, row, value) ?? false;
    const money = read && read(value, row);
    if (money) return money;
    const amount = readNumeric(value);
    return amount === undefined ? undefined : { amount, currency: undefined };
  };
}

export function createTally(
  column: Column,
  table: Place,
  tools: FormatterTools,
  keyOf = (row: unknown, index: number): SortKey => column.sortKey(row, index, table),
): Tally | undefined {
  const { footer } = column.setup.spec;
  if (!footer) return undefined;
  const valueOf = column.field.value;
  if (typeof footer === 'function') {
    const rows: unknown[] = [];
    return { add: (row) => rows.push(row), result: () => guarded(() => footer(rows.map(valueOf), rows), 0) };
  }
  const amountOf = amountsOf(column, tools);
  if (footer === 'min' || footer === 'max') {
    const compare = keyOrder(tools.locale);
    const sign = footer === 'min' ? 1 : -1;
    let best: { key: Parameters<typeof compare>[0]; row: unknown } | undefined;
    return {
      add(row, index) {
        const key = keyOf(row, index);
        if (key === undefined) return;
        // Text such as "n/a" sorts after numbers, but is not their maximum.
        const words = best ? +(typeof key === 'string') - +(typeof best.key === 'string') : -1;
        if ((words || sign * compare(key, best!.key)) < 0) best = { key, row };
      },
      result() {
        const value = best && valueOf(best.row);
        currencies.set(column, best && attempt(() => amountOf(value, best!.row)?.currency));
        return value;
      },
    };
  }
  const sums = new Map<string | undefined, { sum: Sum; count: number }>();
  let [count, skipped] = [0, 0];
  return {
    add: (row) =>
      attempt(() => {
        const value = unwrap(valueOf(row));
        if (value instanceof Fault || isBlank(value)) return;
        count++;
        if (footer === 'count') return;
        const money = amountOf(value, row);
        if (!money) {
          skipped++;
          return;
        }
        const total = sums.get(money.currency) ?? { sum: new Sum(), count: 0 };
        sums.set(money.currency, total);
        total.sum.add(money.amount);
        total.count++;
      }),
    result() {
      if (skipped)
        tools.report(
          new ViewError('unsuited-value', `The ${footer} leaves out values that are not numbers.`),
          column.placeOf(undefined, undefined, table),
        );
      if (footer === 'count') return count;
      const totals = new Totals();
      for (const [currency, total] of sums)
        totals.push({ currency, amount: total.sum.finish(footer === 'sum' ? 1 : total.count) });
      currencies.set(column, totals[0]?.currency);
      return totals.length > 1 ? totals : totals[0]?.amount;
    },
  };
}

/** A footer's result in its column's format. Counts, and the totals of guessed columns, are plain numbers. */
export function showFooter(
  mode: Mode,
  column: Column,
  result: unknown,
  table: Place,
  tools: FormatterTools,
): unknown {
  if (result === undefined) return '';
  const { spec, bare, guessed } = column.setup;
  const { precision, delimiter, separator } = spec as {
    precision?: number;
    delimiter?: string;
    separator?: string;
  };
  const place = column.placeOf(undefined, undefined, table);
  if (spec.footer === 'count') return tools.prepareGuess('number')[mode](result, place);
  const guess = place.traits?.rule?.name;
  const show = (as: Mode, value: unknown, currency: string | undefined): unknown => {
    const ruled = tools.rules.some((rule) => attempt(() => rule.test(value, place, tools)));
    const amount = guess === 'money' && !ruled ? readNumeric(value) : undefined;
    if (currency && amount !== undefined) {
      const money = asMoney(column.field, amount, currency);
      // An average has more decimals than money does.
      const options = spec.footer === 'average' ? { ...money.as, rounds: true } : money.as;
      return tools.prepareGuess(options)[as](money.value, place);
    }
    const total = guessed && !ruled && (spec.footer === 'sum' || spec.footer === 'average');
    const plain = total && guess !== 'duration' && guess !== 'size';
    return (plain ? tools.prepareGuess({ as: 'number', precision, delimiter, separator }) : bare)[as](
      value,
      place,
    );
  };
  if (!(result instanceof Totals)) return show(mode, result, currencies.get(column));
  const text = Array.from(result, ({ amount, currency }) => {
    const shown = show('text', amount, currency) as string;
    return currency && guess !== 'money' ? `${shown} ${currency}` : shown;
  }).join('; ');
  return mode === 'text' ? text : isolate(text);
}

/** The `<tfoot>` cells. Styles show `data-label`, so a reader can tell a total from an average. */
export function footerCells(
  columns: readonly Column[],
  results: readonly unknown[],
  table: Place,
  tools: FormatterTools,
): unknown[] {
  return columns.map((column, at) => {
    const { footer } = column.setup.spec;
    const label = typeof footer === 'string' ? tools.t(`footers.${footer}`) : nothing;
    const content = showFooter('content', column, results[at], table, tools);
    return html`<td part="footer-cell" data-field=${column.name} data-label=${label} class=${column.align === 'end' ? 'view-end' : nothing}>${content}</td>`;
  });
}
