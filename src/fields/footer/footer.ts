import { html, nothing } from 'lit';
import { attempt } from '../../base/errors.js';
import type { Mode } from '../../base/mode.js';
import type { FormatterTools } from '../../contract/formatter.js';
import { isAmount, type Amount } from '../../contract/meaning.js';
import type { Place } from '../../contract/place.js';
import { isolate } from '../../lit/bidi.js';
import { numberCell } from '../../lit/number-cell.js';
import { readNumeric, type Numeric } from '../../values/numeric.js';
import type { Column } from '../column.js';
import { meaningOfCell } from '../type/cell-meaning.js';
import { hasUnit, type Subtotal, type Total } from './tally.js';

/** A cell that is written in the unit that a subtotal has, if a rule gave the column one. */
function cellLike(
  { row, currency }: Subtotal,
  column: Column,
  table: Place,
  tools: FormatterTools,
): Amount | undefined {
  if (!column.type.traits.rule) return undefined;
  const own = meaningOfCell(column.field, column.placeOf(row, undefined, table), tools);
  const isShare = column.type.traits.rule.name === 'percent';
  const cells = hasUnit(own) ? [own] : column.type.contents.typical.filter(isShare ? isAmount : hasUnit);
  return cells.find(({ scale }) => scale.currency === currency);
}

function showSubtotal(
  mode: Mode,
  subtotal: Subtotal,
  column: Column,
  table: Place,
  tools: FormatterTools,
): unknown {
  const { amount, row } = subtotal;
  const { spec, bare, guessed } = column.setup;
  const { footer, precision, delimiter, separator } = spec;
  // A least or greatest value is its own row's cell. Anything else belongs to no record.
  const place = column.placeOf(footer === 'min' || footer === 'max' ? row : undefined, undefined, table);
  if (footer === 'count') return tools.prepareGuess('number')[mode](amount, place);
  const isRuled = tools.rules.some((rule) => attempt(() => rule.test(amount, place, tools)));
  if (!guessed || isRuled || (footer !== 'sum' && footer !== 'average')) return bare[mode](amount, place);
  const scale = cellLike(subtotal, column, table, tools)?.scale;
  if (!scale)
    return tools.prepareGuess({ as: 'number', precision, delimiter, separator })[mode](amount, place);
  const text = ((footer === 'average' && scale.rounded) || scale.text)(amount as Numeric);
  return mode === 'text' ? text : numberCell(text, scale.currency ? '' : String(amount));
}

/** A footer's result in its column's format. Counts, and the totals of columns with no unit, are plain numbers. */
export function showFooter(
  mode: Mode,
  column: Column,
  total: Total | undefined,
  table: Place,
  tools: FormatterTools,
): unknown {
  if (total?.value === undefined) return '';
  const { subtotals } = total;
  if (subtotals.length === 1) return showSubtotal(mode, subtotals[0]!, column, table, tools);
  const texts = subtotals.map((subtotal) => {
    const text = showSubtotal('text', subtotal, column, table, tools) as string;
    const isBare =
      subtotal.currency &&
      readNumeric(subtotal.amount) !== undefined &&
      !cellLike(subtotal, column, table, tools);
    return isBare ? `${text} ${subtotal.currency}` : text;
  });
  return mode === 'text' ? texts.join('; ') : isolate(texts.join('; '));
}

/** The `<tfoot>` cells. Styles show `data-label`, so a reader can tell a total from an average. */
export function footerCells(
  columns: readonly Column[],
  results: readonly (Total | undefined)[],
  table: Place,
  tools: FormatterTools,
): unknown[] {
  return columns.map((column, at) => {
    const { footer } = column.setup.spec;
    const label = typeof footer === 'string' ? tools.t(`footers.${footer}`) : nothing;
    const content = showFooter('content', column, results[at], table, tools);
    return html`<td part="footer-cell" data-field=${column.name}
      data-label=${label} class=${column.align === 'end' ? 'view-end' : nothing}>${content}</td>`;
  });
}
