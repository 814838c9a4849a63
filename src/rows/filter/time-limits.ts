import { attempt } from '../../base/errors.js';
import { intl } from '../../base/intl.js';
import type { Time, TimeScale } from '../../contract/meaning.js';
import { isEpoch } from '../../guess/traits.js';
import { cachedWallClock } from '../../i18n/wall-clock.js';
import { DAY, isoTime, readMoment, type Moment } from '../../values/moment.js';
import { isDecimal } from '../../values/numeric.js';
import type { Limit } from './restriction.js';
import { compactToIso } from '../../fields/guesses/dates.js';

/* Limits on dates and times. A "wall" time is what a cell's clock reads, held as if that were UTC. */

const MINUTE = 60_000;

/** The moment in an ISO 8601 date, time or both. */
export function momentOfText(text: string): Moment | undefined {
  return isDecimal(text.trim()) ? undefined : readMoment(text);
}

function momentAt(kind: 'instant' | 'local' | 'date', given: number): Moment {
  // A limit may lie beyond the years that a `Date` has.
  const time = Math.max(Math.min(given, 8.6e15), -8.6e15);
  const iso = new Date(time).toISOString();
  return { kind, time, iso: kind === 'instant' ? iso : iso.slice(0, kind === 'date' ? -14 : -1) };
}

/** A time as a limit: an instant, or a wall time with no zone. */
export function timeToLimit(time: number, isInstant: boolean): Limit {
  return momentAt(isInstant ? 'instant' : time % DAY ? 'local' : 'date', time).iso;
}

export const timeOfDay = (wall: number): number => ((wall % DAY) + DAY) % DAY;

/** Prepares to give the wall time that a scale shows for a moment. */
export function wallReader({ timeZone, asWritten }: TimeScale): (moment: Moment) => number {
  const wall = cachedWallClock(timeZone);
  return ({ kind, time, iso }) => {
    if (kind !== 'instant') return time;
    const written = asWritten ? isoTime(iso.replace(/(?:Z|[+-]\d\d:?\d*)$/, '')) : NaN;
    return written === written ? written : wall(time);
  };
}

/** The milliseconds in one of what a cell's epoch number counts, or 0 if it was not sent as a number. */
export function epochUnitOf({ epoch, time }: Moment): number {
  return epoch === undefined ? 0 : epoch ? 1000 ** Math.round(Math.log10(time / epoch) / 3) : 1000;
}

/** A number counts what the cell's own does, unless its size shows that it counts milliseconds. */
function timeOfCount(count: number, unit: number): number {
  if (!unit) return isEpoch(count, true) && count < 1e11 ? count * 1000 : count;
  const fits = unit > 1 ? Math.abs(count) < 1e11 : Math.abs(count) >= 1e14;
  return fits ? count * unit : count;
}

/** Whether a limit is a date, or a number that is too large to be anything but an epoch time. */
export const isTimeLike = (limit: Limit): boolean => !(Math.abs(Number(limit)) < 9e8);

/** Whether limits are meant for a cell that is a time. A small number is meant for amounts, and a day has no time of day. */
export function limitsTime(limits: readonly Limit[], { moment }: Time): boolean {
  if (moment.kind === 'date' && limits.some((limit) => momentOfText(String(limit))?.kind === 'time'))
    return false;
  return moment.epoch !== undefined || limits.some(isTimeLike);
}

/** Whether a limit is written as a cell was sent, in digits such as `20240301`. It need not be a real date. */
export function isInDigits(limit: Limit, { epoch }: Moment): boolean {
  return (
    isDecimal(String(limit)) && String(limit).length === String(epoch).length && !!compactToIso(String(epoch))
  );
}

/** A limit as a moment to set against cells like this one. */
export function momentOfLimit(limit: Limit, { moment, scale }: Time): Moment {
  const compact = isInDigits(limit, moment) ? compactToIso(String(limit)) : undefined;
  const given =
    momentOfText(compact ?? String(limit)) ??
    momentAt('instant', timeOfCount(Number(limit), epochUnitOf(moment)));
  // A calendar day has no instant, so a limit that has one goes by the day on the reader's clock.
  const isOnClock = moment.kind === 'date' && given.kind === 'instant' && given.time % DAY !== 0;
  return isOnClock ? momentAt('local', wallReader(scale)(given)) : given;
}

/** The wall time that cells like this one would show for a limit. Times with no zone are held as UTC. */
export function wallOfLimit(limit: Moment, { moment, scale }: Time): number {
  return moment.kind === 'instant' ? wallReader(scale)(limit) : limit.time;
}

/** The finest unit of time that a scale shows, in milliseconds. */
export function stepOf(scale: TimeScale): number {
  const start = Date.UTC(2001, 0, 2);
  const textAt = (time: number): string => scale.text(momentAt('local', time));
  return attempt(() => [DAY, MINUTE, 1000].find((step) => textAt(start) === textAt(start + step - 1))) ?? 1;
}

/** A limit as cells like this one are written, or in full where those would drop a part of it. */
export function writeTime(limit: Limit, cell: Time): string {
  if (isInDigits(limit, cell.moment) && !compactToIso(String(limit))) return String(limit);
  const { scale } = cell;
  const moment = momentOfLimit(limit, cell);
  const wall = wallOfLimit(moment, cell);
  const isDate = moment.kind === 'date' || (cell.kind === 'day' && wall % DAY === 0);
  const isTimeOfDay = moment.kind === 'time';
  const textAt = (time: number): string | undefined =>
    attempt(() => scale.text(momentAt(isDate ? 'date' : 'local', time)));
  const fits = isDate
    ? cell.kind !== 'time' && ![wall - DAY, wall + DAY].map(textAt).includes(textAt(wall))
    : wall % stepOf(scale) === 0 && isTimeOfDay === (cell.kind === 'time');
  const text = fits && textAt(wall);
  if (text) return text;
  const dateStyle = isTimeOfDay || cell.moment.kind === 'time' ? undefined : 'medium';
  const timeStyle = isDate && dateStyle ? undefined : wall % MINUTE ? 'medium' : 'short';
  return intl(Intl.DateTimeFormat, scale.locale, { dateStyle, timeStyle, timeZone: 'UTC' })
    .format(wall)
    .replace('\u202f', ' ');
}

/** A limit as a date box holds it, or a time box for cells that show only the time of day. */
export function draftTime(limit: Limit, cell: Time): string {
  const [date, clock] = momentAt('local', wallOfLimit(momentOfLimit(limit, cell), cell)).iso.split('T');
  return cell.kind === 'time' ? clock!.slice(0, 5) : date!;
}
