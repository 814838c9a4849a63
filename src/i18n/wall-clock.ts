import { intl } from '../base/intl.js';
import { DAY } from '../values/moment.js';

/** A function that gives what a clock in `timeZone` reads at an instant, as if that were UTC. */
export function wallClock(timeZone: string | undefined): (time: number) => number {
  const format = intl(Intl.DateTimeFormat, 'en-US', { timeZone, timeZoneName: 'longOffset' });
  return (time) => {
    const [, sign, hours, minutes, seconds = 0] =
      /GMT([+−-])(\d+):(\d+)(?::(\d+))?/.exec(format.format(time)) ?? [];
    return sign ? time + (sign === '+' ? 1000 : -1000) * (+hours! * 3600 + +minutes! * 60 + +seconds) : time;
  };
}

/** The same, for many times. It asks Intl for the offset once a day, and for each time only on a day when the clocks change. */
export function cachedWallClock(timeZone: string | undefined): (time: number) => number {
  const wall = wallClock(timeZone);
  const offsets = new Map<number, number>();
  const offsetOn = (day: number): number => {
    const start = Math.min(day * DAY, 8.64e15);
    return offsets.get(day) ?? offsets.set(day, wall(start) - start).get(day)!;
  };
  return (time) => {
    const day = Math.floor(time / DAY);
    const offset = offsetOn(day);
    return offset === offsetOn(day + 1) ? time + offset : wall(time);
  };
}
