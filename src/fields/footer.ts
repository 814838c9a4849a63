import { html, nothing } from 'lit';
import type { Mode, Tools } from '../core/contract.js';
import { attempt, ViewError } from '../core/errors.js';
import { Fault } from '../core/markers.js';
import type { Place } from '../core/place.js';
import { unwrap } from '../guess/wrappers.js';
import { keyOrder } from '../i18n/collation.js';
import { isBlank } from '../values/kinds.js';
import { readNumeric } from '../values/numeric.js';
import { Sum } from '../values/sum.js';
import type { Column } from './column.js';
import { guarded } from './rows.js';

/** Takes a column's rows one at a time, so that a long table can be summed in slices. */
export interface Tally {
  add(row: unknown, index: number): void;
  result(): unknown;
}

export function createTally(column: Column, table: Place, tools: Tools): Tally | undefined {
  const { footer } = column.setup.spec;
  if (!footer) return undefined;
  const valueOf = column.field.value;
  if (typeof footer === 'function') {
    const rows: unknown[] = [];
    return { add: (row) => rows.push(row), result: () => guarded(() => footer(rows.map(valueOf), rows), 0) };
  }
  if (footer === 'min' || footer === 'max') {
    const compare = keyOrder(tools.locale);
    const sign = footer === 'min' ? 1 : -1;
    let best: { key: Parameters<typeof compare>[0]; row: unknown } | undefined;
    return {
      add(row, index) {
        const key = column.sortKey(row, index, table);
        if (key === undefined) return;
        // Text such as "n/a" sorts after numbers, but is not their maximum.
        const words = best ? +(typeof key === 'string') - +(typeof best.key === 'string') : -1;
        if ((words || sign * compare(key, best!.key)) < 0) best = { key, row };
      },
      result: () => best && valueOf(best.row),
    };
  }
  const sum = new Sum();
  let [count, skipped] = [0, 0];
  return {
    add: (row) =>
      attempt(() => {
        const value = unwrap(valueOf(row));
        if (value instanceof Fault || isBlank(value)) return;
        const number = footer === 'count' ? 0 : readNumeric(value);
        if (number === undefined) {
          skipped++;
          return;
        }
        sum.add(number);
        count++;
      }),
    result() {
      if (skipped)
        tools.report(
          new ViewError('unsuited-value', `The ${footer} leaves out values that are not numbers.`),
          column.placeOf(undefined, undefined, table),
        );
      return footer === 'count' ? count : count ? sum.finish(footer === 'sum' ? 1 : count) : undefined;
    },
  };
}

/** A footer's result in its column's format. Counts, and the totals of guessed columns, are plain numbers. */
export function showFooter(mode: Mode, column: Column, result: unknown, table: Place, tools: Tools): unknown {
  if (result === undefined) return '';
  const { spec, bare, guessed } = column.setup;
  const { precision, delimiter, separator } = spec as {
    precision?: number;
    delimiter?: string;
    separator?: string;
  };
  const place = column.placeOf(undefined, undefined, table);
  if (spec.footer === 'count') return tools.prepare('number')[mode](result, place);
  const ruled = tools.engine.rules.some((rule) => attempt(() => rule.test(result, place, tools)));
  const total = guessed && !ruled && (spec.footer === 'sum' || spec.footer === 'average');
  return (total ? tools.prepare({ as: 'number', precision, delimiter, separator }) : bare)[mode](
    result,
    place,
  );
}

/** The `<tfoot>` cells. Styles show `data-label`, so a reader can tell a total from an average. */
export function footerCells(
  columns: readonly Column[],
  results: readonly unknown[],
  table: Place,
  tools: Tools,
): unknown[] {
  return columns.map((column, at) => {
    const { footer } = column.setup.spec;
    const label = typeof footer === 'string' ? tools.t(`footers.${footer}`) : nothing;
    const content = showFooter('content', column, results[at], table, tools);
    return html`<td part="footer-cell" data-field=${column.name} data-label=${label} class=${column.align === 'end' ? 'view-end' : nothing}>${content}</td>`;
  });
}
