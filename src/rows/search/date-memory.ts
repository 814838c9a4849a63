import { cachedWallClock } from '../../i18n/wall-clock.js';
import { DAY, type Moment } from '../../values/moment.js';

/** A term with no space lies within the day or within the time of day of a date, so each of those is tried once. */
export class DateMemory {
  readonly #wall: (time: number) => number;
  /** The days, and the minutes of the day, of dates that did not hold the term. */
  readonly #days = new Set<number>();
  readonly #minutes = new Set<number>();
  /** Three digits in a row can only be in the year. */
  readonly #inYear: boolean;

  constructor(term: string, timeZone: string | undefined) {
    this.#wall = cachedWallClock(timeZone);
    this.#inYear = /\d{3}/.test(term);
  }

  /** Whether a date holds the term, as `check` says unless that is already known. */
  holds({ kind, time }: Moment, check: () => boolean): boolean {
    const wall = kind === 'instant' ? this.#wall(time) : time;
    // A date alone, and a midnight that may stand for one, are written differently from the rest.
    const form = kind === 'date' ? 0 : time % DAY ? 1 : kind === 'instant' ? 2 : 3;
    const day = Math.floor(wall / DAY);
    const dayKey = (form === 2 ? time / DAY : day) * 4 + form;
    const minuteKey = this.#inYear ? 0 : Math.floor((wall - day * DAY) / 60_000) * 4 + form;
    if (this.#days.has(dayKey) && this.#minutes.has(minuteKey)) return false;
    if (check()) return true;
    this.#days.add(dayKey);
    this.#minutes.add(minuteKey);
    return false;
  }
}
