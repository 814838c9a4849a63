import { DAY, type Moment } from './moment.js';

const [MINUTE, HOUR] = [60_000, 3_600_000];

/** A count of units, and whether words such as "yesterday" and "last month" would be true of it. */
export type Span = [count: number, unit: Intl.RelativeTimeFormatUnit, byCalendar: boolean];

/** How far a moment lies from `now`. `wall` gives the reader's clock, since days begin at their midnight. */
export function spanTo({ kind, time }: Moment, now: number, wall: (time: number) => number): Span {
  const [from, to] = [wall(now), kind === 'instant' ? wall(time) : time];
  const elapsed = kind === 'instant' ? time - now : to - from;
  const size = Math.abs(elapsed);
  if (kind !== 'date' && size < DAY) {
    const [length, unit] =
      size < MINUTE ? [1000, 'second'] : size < HOUR ? [MINUTE, 'minute'] : [HOUR, 'hour'];
    return [Math.trunc(elapsed / length) || 0, unit as Span[1], true];
  }
  const days = Math.floor(to / DAY) - Math.floor(from / DAY);
  if (Math.abs(days) < 7) return [days, 'day', true];
  const [then, today] = [new Date(to), new Date(from)];
  const years = then.getUTCFullYear() - today.getUTCFullYear();
  const months = years * 12 + then.getUTCMonth() - today.getUTCMonth();
  if (Math.abs(days) < 28 || !months) return [Math.trunc(days / 7), 'week', false];
  const wholeMonths = Math.round(days / 30.437);
  if (Math.abs(wholeMonths) < 12) return [wholeMonths, 'month', wholeMonths === months];
  const wholeYears = Math.trunc(wholeMonths / 12);
  return [wholeYears, 'year', wholeYears === years];
}
