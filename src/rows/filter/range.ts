import { lazy, memo } from '../../base/cache.js';
import { isAmount, type Amount, type Quantity, type Time } from '../../contract/meaning.js';
import { DAY, type Moment } from '../../values/moment.js';
import { readNumeric, type Numeric } from '../../values/numeric.js';
import { Sum } from '../../values/sum.js';
import { Notation } from './notation.js';
import type { Limit } from './restriction.js';
import {
  epochUnitOf,
  isInDigits,
  limitsTime,
  momentOfLimit,
  stepOf,
  timeOfDay,
  wallOfLimit,
  wallReader,
} from './time-limits.js';

/** The sides of a range, as the sign of what lies beyond each. */
const [MIN, MAX] = [-1, 1];

type Bound<T> = readonly [limit: T, side: number];

/** Whether limits can be set against a cell at all: a date cannot be against an amount. */
export function areComparable(limits: readonly Limit[], cell: Quantity): boolean {
  return isAmount(cell)
    ? limits.every((limit) => readNumeric(limit) !== undefined)
    : limitsTime(limits, cell);
}

/** The sign of `amount - limit`, to the last digit. A limit that has lost digits in a double counts only as far as that goes. */
function compare(amount: Numeric, limit: Numeric): number {
  const [a, b] = [Number(amount), Number(limit)];
  if (a !== b) return a < b ? -1 : 1;
  const isLossy =
    typeof limit === 'number' &&
    +limit.toPrecision(15) !== limit &&
    !Number.isSafeInteger(Math.abs(limit) - 1);
  if (isLossy || amount === limit) return 0;
  const difference = new Sum();
  difference.add(amount);
  difference.add(
    typeof limit === 'string' ? (limit[0] === '-' ? limit.slice(1) : `-${limit.replace('+', '')}`) : -limit,
  );
  return Math.sign(Number(difference.finish(1)));
}

/** The nearest amount beyond a limit that no cell rounds back into the range. Only amounts before it are formatted. */
function reachOf(limit: number, side: number, notation: Notation): number {
  // The first step is wider than the rounding of float noise.
  for (let step = Math.abs(limit) * 1e-5 || 1e-12; step < 1e30; step *= 4) {
    const beyond = +(limit + side * step).toPrecision(10);
    if ((Number(notation.shown(beyond)) - limit) * side > 0) return beyond;
  }
  return side * Infinity;
}

/** Amounts between `least` and `most` pass, and those beyond `lowest` and `highest` fail. Any other must be asked. */
export interface Thresholds {
  readonly lowest: number;
  readonly least: number;
  readonly most: number;
  readonly highest: number;
}

const boundsOf = (min: Limit | undefined, max: Limit | undefined): Bound<Limit>[] =>
  [
    [min, MIN],
    [max, MAX],
  ].filter((bound): bound is [Limit, number] => bound[0] !== undefined);

/** The thresholds of a range for amounts on the scale of this one. A limit that is no number lets none pass. */
export function thresholdsOf(min: Limit | undefined, max: Limit | undefined, cell: Amount): Thresholds {
  const notation = new Notation(cell);
  const [least, most] = [Number(min ?? -Infinity), Number(max ?? Infinity)];
  const reach = (limit: number, side: number): number =>
    Number.isFinite(limit) ? reachOf(limit, side, notation) : limit;
  return { lowest: reach(least, MIN), least, most, highest: reach(most, MAX) };
}

/** An amount passes if it is in the range as it was sent, or as its cell rounds it. */
function amountTest(
  min: Limit | undefined,
  max: Limit | undefined,
  cell: Amount,
): (amount: Numeric) => boolean {
  const bounds = boundsOf(min, max).map(([limit, side]): Bound<Numeric> => [readNumeric(limit)!, side]);
  const isInside = (amount: Numeric): boolean =>
    bounds.every(([limit, side]) => compare(amount, limit) !== side);
  const notation = new Notation(cell);
  const { lowest, least, most, highest } = thresholdsOf(min, max, cell);
  const decide = memo((amount: Numeric) => isInside(amount) || isInside(notation.shown(amount)));
  return (amount) => {
    const number = Number(amount);
    return (number > least && number < most) || (number >= lowest && number <= highest && decide(amount));
  };
}

/** A time passes by the day or clock that its cell shows, unless the limit is an instant. */
function timeTest([given, side]: Bound<Limit>, cell: Time): (moment: Moment) => boolean {
  if (isInDigits(given, cell.moment)) return ({ epoch }) => (epoch! - Number(given)) * side <= 0;
  const limit = momentOfLimit(given, cell);
  const wall = lazy(() => wallReader(cell.scale));
  // A limit includes all that shows as it does: a whole day, or a whole minute where cells drop the seconds.
  const step = limit.kind === 'date' ? DAY : stepOf(cell.scale);
  const end = limit.time + (side === MAX && wallOfLimit(limit, cell) % step === 0 ? step - 1 : 0);
  const isInside = (time: number): boolean => (time - end) * side <= 0;
  if (limit.kind === 'instant') return ({ time }) => isInside(time);
  if (limit.kind === 'time') return (moment) => isInside(timeOfDay(wall()(moment)));
  // No clock is a day from UTC, so only times near the limit need their zone.
  return (moment) => isInside(Math.abs(moment.time - end) > DAY ? moment.time : wall()(moment));
}

/** Cells that one test serves: those on one scale, and for times those that were sent in one way. */
interface Form {
  readonly scale: unknown;
  readonly kind: unknown;
  readonly unit: number;
  test(cell: Quantity): boolean;
}

const isForm = (form: Form, scale: unknown, kind: unknown, unit: number): boolean =>
  form.scale === scale && form.kind === kind && form.unit === unit;

/** Prepares to tell whether a cell is in a range. Each cell is judged on its own scale, whatever the others hold. */
export function rangeTest(min: Limit | undefined, max: Limit | undefined): (cell: Quantity) => boolean {
  const bounds = boundsOf(min, max);
  const limits = bounds.map(([limit]) => limit);
  const prepare = (like: Quantity): ((cell: Quantity) => boolean) => {
    if (!areComparable(limits, like)) return () => false;
    if (isAmount(like)) {
      const test = amountTest(min, max, like);
      return (cell) => test((cell as Amount).amount);
    }
    const tests = bounds.map((bound) => timeTest(bound, like));
    return (cell) => tests.every((test) => test((cell as Time).moment));
  };
  // A column has few scales, and few forms that its times were sent in. The last is the likeliest to come again.
  const forms: Form[] = [];
  let last: Form | undefined;
  return (cell) => {
    const { scale, moment } = cell as Partial<Time>;
    const kind = moment?.kind;
    const unit = moment ? epochUnitOf(moment) : 0;
    if (!last || !isForm(last, scale, kind, unit)) {
      last = forms.find((form) => isForm(form, scale, kind, unit));
      if (!last) forms.push((last = { scale, kind, unit, test: prepare(cell) }));
    }
    return last.test(cell);
  };
}
