import { intl } from '../base/intl.js';

/** A function that gives what a clock in `timeZone` reads at an instant, as if that were UTC. */
export function wallClock(timeZone: string | undefined): (time: number) => number {
  const format = intl(Intl.DateTimeFormat, 'en-US', { timeZone, timeZoneName: 'longOffset' });
  return (time) => {
    const [, sign, hours, minutes, seconds = 0] =
      /GMT([+−-])(\d+):(\d+)(?::(\d+))?/.exec(format.format(time)) ?? [];
    return sign ? time + (sign === '+' ? 1000 : -1000) * (+hours! * 3600 + +minutes! * 60 + +seconds) : time;
  };
}
