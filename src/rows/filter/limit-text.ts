import type { FormatterTools } from '../../contract/formatter.js';
import { isAmount, isTime, type Amount, type Quantity } from '../../contract/meaning.js';
import { Place } from '../../contract/place.js';
import { readNumeric, shiftPoint } from '../../values/numeric.js';
import { Notation, numberToLimit } from './notation.js';
import { areComparable } from './range.js';
import type { Limit } from './restriction.js';
import { draftTime, momentOfText, writeTime } from './time-limits.js';

/* Limits are kept in the data's unit, and are shown and typed in the cells'. `typical` are a column's typical cells. */

/** A box for one end of a range. */
export interface LimitBox {
  readonly type: 'text' | 'date' | 'time';
  /** The unit of a bare number, where the cells have several. */
  readonly unit: string;
  /** What the box holds for a limit. */
  draft(limit: Limit): string;
  /** The limit in what a person entered, if it can be read. */
  read(text: string): Limit | undefined;
}

export function limitBoxFor(typical: readonly Quantity[]): LimitBox {
  const [cell] = typical;
  if (isTime(cell))
    return {
      type: cell.kind === 'time' ? 'time' : 'date',
      unit: '',
      draft: (limit) => (areComparable([limit], cell) ? draftTime(limit, cell) : ''),
      // A year that is still being typed begins with zeros.
      read: (text) => (momentOfText(text) && !/^0\d{3}/.test(text) ? text : undefined),
    };
  const notations = typical.filter(isAmount).map((each) => new Notation(each));
  return {
    type: 'text',
    unit: notations[0]!.unitName,
    draft: (limit) =>
      readNumeric(limit) === undefined ? String(limit) : notations[0]!.draft(readNumeric(limit)!),
    read(text) {
      const amount = notations.map((notation) => notation.read(text)).find((each) => each !== undefined);
      return amount === undefined || !Number.isFinite(Number(amount)) ? undefined : numberToLimit(amount);
    },
  };
}

/** One limit holds for every currency. Where their minor units differ, it is another amount in each. */
function writeAmount(limit: Limit, cells: readonly Amount[], tools: FormatterTools): string {
  const amount = readNumeric(limit)!;
  const byUnit = new Map(cells.toReversed().map((cell) => [cell.scale.units?.[0] ?? 1, cell]));
  if (cells.length === 1 || byUnit.size > 1)
    return cells
      .filter((cell) => [...byUnit.values()].includes(cell))
      .map((cell) => new Notation(cell).write(amount))
      .join(' / ');
  const [unit] = byUnit.keys();
  return tools.prepareGuess('number').text(shiftPoint(amount, -Math.round(Math.log10(unit!))), new Place());
}

/** Limits as the cells would show them. Those that the typical cells have no place for are shown by their type. */
export function writeLimits(
  limits: readonly Limit[],
  typical: readonly Quantity[],
  tools: FormatterTools,
): string[] {
  const cells = typical.filter((cell) => areComparable(limits, cell));
  return limits.map((limit) => {
    if (isTime(cells[0])) return writeTime(limit, cells[0]);
    return cells.length
      ? writeAmount(limit, cells.filter(isAmount), tools)
      : tools.plain().text(limit, new Place());
  });
}
