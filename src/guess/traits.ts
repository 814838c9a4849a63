import { memo } from '../base/cache.js';
import type { Place } from '../contract/place.js';
import type { Traits } from '../contract/traits.js';
import { isDate } from '../values/kinds.js';
import { DAY, parseIso, readMoment, type Moment } from '../values/moment.js';
import { phraseOf } from '../values/words.js';
import {
  CALENDAR_DAY,
  COUNT,
  DATE,
  EPOCH_MILLISECONDS,
  IDENTIFIERS,
  NO_POINT_IN_TIME,
  TIMES,
  YEAR,
} from '../vocabulary/fields.js';

/** What a name alone says. */
export const traitsOfName = memo((name: string | undefined): Traits => {
  // What stands in brackets is not the name's last word: `Order no (internal)`.
  const phrase = phraseOf((name ?? '').slice(-200).replace(/\(.*/, '').replace(/#\s*$/, ' no'));
  const matches = (words: RegExp): boolean => words.test(phrase);
  const counts = COUNT.test(phrase);
  const identifier = phrase.endsWith(' id') || (IDENTIFIERS.some(matches) && !counts);
  const pointInTime = !identifier && (phrase.endsWith(' at') || !NO_POINT_IN_TIME.test(phrase));
  const dated = pointInTime && !counts && DATE.test(phrase);
  const epoch = dated || (pointInTime && TIMES.some(matches));
  return {
    identifier,
    year: YEAR.test(phrase) && !counts,
    dated,
    epoch: epoch && (EPOCH_MILLISECONDS.test(phrase) ? 'milliseconds' : true),
    days: CALENDAR_DAY.test(phrase),
    grouped: false,
  };
}, 2000);

export function traitsAt(place: Place): Traits {
  return place.traits ?? traitsOfName(place.field);
}

const [FROM, UNTIL] = [Date.UTC(2001, 0), Date.UTC(2101, 0)];

/** Whether a number is a time in 2001–2100, counted in seconds or in milliseconds. */
export function isEpoch(value: number, epoch: Traits['epoch']): boolean {
  return (
    !!epoch &&
    ((value >= FROM && value < UNTIL) || (epoch === true && value * 1000 >= FROM && value * 1000 < UNTIL))
  );
}

/** The moment in a value that is a date by its own form, or by its field. */
export function guessMoment(value: unknown, epoch: Traits['epoch']): Moment | undefined {
  if (typeof value === 'string') return parseIso(value);
  if (typeof value === 'number') return isEpoch(value, epoch) ? readMoment(value) : undefined;
  return typeof value === 'object' ? readMoment(value) : undefined;
}

/** Whether the moments among some values are all midnights that stand for calendar days. */
export function areDays(
  values: readonly unknown[],
  { epoch, days }: Pick<Traits, 'epoch' | 'days'>,
): boolean {
  const midnights = new Set<number>();
  const allMidnight = values.every((value) => {
    const time = typeof value !== 'object' || isDate(value) ? guessMoment(value, epoch)?.time : undefined;
    return time === undefined || (time % DAY === 0 && midnights.add(time));
  });
  return allMidnight && (days || midnights.size > 1);
}

/** Whether a moment is a midnight that stands for a calendar day. */
export function isDay({ kind, time }: Moment, place: Place): boolean {
  return time % DAY === 0 && (kind === 'instant' || kind === 'local') && traitsAt(place).days;
}
