import { lazy, memo } from '../../base/cache.js';
import { isAmount, type Amount, type Quantity, type Time } from '../../contract/meaning.js';
import { DAY, type Moment } from '../../values/moment.js';
import { readNumeric, type Numeric } from '../../values/numeric.js';
import { Sum } from '../../values/sum.js';
import { Notation } from './notation.js';
import type { Limit } from './restriction.js';
import { epochUnitOf, limitsTime, momentOfLimit, stepOf, wallOfLimit, wallReader } from './time-limits.js';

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
function reachOf([given, side]: Bound<Numeric>, notation: Notation): number {
  const limit = Number(given);
  // The first step is wider than the rounding of float noise.
  for (let step = Math.abs(limit) * 1e-5 || 1e-12; step < 1e30; step *= 4) {
    const beyond = +(limit + side * step).toPrecision(10);
    if ((Number(notation.shown(beyond)) - limit) * side > 0) return beyond;
  }
  return side * Infinity;
}

/** An amount passes if it is in the range as it was sent, or as its cell rounds it. */
function amountTest(limits: readonly Bound<Limit>[], cell: Amount): (amount: Numeric) => boolean {
  const bounds = limits.map(([limit, side]): Bound<Numeric> => [readNumeric(limit)!, side]);
  const isInside = (amount: Numeric): boolean =>
    bounds.every(([limit, side]) => compare(amount, limit) !== side);
  const notation = new Notation(cell);
  const ends = (place: (bound: Bound<Numeric>) => number): number[] =>
    [MIN, MAX].map((side) => bounds.filter((bound) => bound[1] === side).map(place)[0] ?? side * Infinity);
  const [least, most] = ends(([limit]) => Number(limit)) as [number, number];
  const [lowest, highest] = ends((bound) => reachOf(bound, notation)) as [number, number];
  const decide = memo((amount: Numeric) => isInside(amount) || isInside(notation.shown(amount)));
  return (amount) => {
    const number = Number(amount);
    return (number > least && number < most) || (number >= lowest && number <= highest && decide(amount));
  };
}

/** A time passes by the day or clock that its cell shows, unless the limit is an instant. */
function timeTest([given, side]: Bound<Limit>, cell: Time): (moment: Moment) => boolean {
  const limit = momentOfLimit(given, cell);
  const wall = lazy(() => wallReader(cell.scale));
  // A limit includes all that shows as it does: a whole day, or a whole minute where cells drop the seconds.
  const step = limit.kind === 'date' ? DAY : stepOf(cell.scale);
  const end = limit.time + (side === MAX && wallOfLimit(limit, cell) % step === 0 ? step - 1 : 0);
  const isInside = (time: number): boolean => (time - end) * side <= 0;
  if (limit.kind === 'instant') return ({ time }) => isInside(time);
  if (limit.kind === 'time')
    return (moment) => moment.kind !== 'date' && isInside(((wall()(moment) % DAY) + DAY) % DAY);
  // No clock is a day from UTC, so only times near the limit need their zone.
  return (moment) => isInside(Math.abs(moment.time - end) > DAY ? moment.time : wall()(moment));
}

/** Prepares to tell whether a cell is in a range. Each cell is judged on its own scale, whatever the others hold. */
export function rangeTest(min: Limit | undefined, max: Limit | undefined): (cell: Quantity) => boolean {
  const bounds = [
    [min, MIN],
    [max, MAX],
  ].filter((bound): bound is [Limit, number] => bound[0] !== undefined);
  const limits = bounds.map(([limit]) => limit);
  const prepare = (like: Quantity): ((cell: Quantity) => boolean) => {
    if (!areComparable(limits, like)) return () => false;
    if (isAmount(like)) {
      const test = amountTest(bounds, like);
      return (cell) => test((cell as Amount).amount);
    }
    const tests = bounds.map((bound) => timeTest(bound, like));
    return (cell) => tests.every((test) => test((cell as Time).moment));
  };
  // A column has few scales, and few forms that its times were sent in.
  const known: { scale: unknown; kind: unknown; unit: number; test: (cell: Quantity) => boolean }[] = [];
  return (cell) => {
    const { scale, moment } = cell as Partial<Time>;
    const [kind, unit] = [moment?.kind, moment ? epochUnitOf(moment) : 0];
    for (const form of known)
      if (form.scale === scale && form.kind === kind && form.unit === unit) return form.test(cell);
    known.push({ scale, kind, unit, test: prepare(cell) });
    return known.at(-1)!.test(cell);
  };
}
