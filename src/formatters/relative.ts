import { intl } from '../base/intl.js';
import type { Formatter } from '../contract/formatter.js';
import type { Formatters } from '../contract/options.js';
import type { Place } from '../contract/place.js';
import { wallClock } from '../i18n/wall-clock.js';
import { isolate } from '../lit/bidi.js';
import { onNextTick } from '../lit/clock.js';
import { live } from '../lit/live.js';
import { readMoment, type Moment } from '../values/moment.js';
import { spanTo } from '../values/time-span.js';
import { checkEpochUnit, type DateOptions } from './parts/dates.js';

declare module '../contract/options.js' {
  interface Formatters {
    relative: Intl.RelativeTimeFormatOptions & Pick<DateOptions, 'unit'>;
  }
}

/** Shows how long ago or ahead, and stays current. @example view(post.createdAt, 'relative') // 3 days ago */
export const relative: Formatter<Moment, Formatters['relative']> = {
  defaults: { numeric: 'auto', style: 'long' },
  allowedOptions: ['unit', 'attrs'],
  prepare({ unit, numeric, style }, tools) {
    checkEpochUnit(unit);
    const { now } = tools.config;
    const wall = wallClock(tools.timeZone);
    const worded = intl(Intl.RelativeTimeFormat, tools.locale, { numeric, style });
    const counted = intl(Intl.RelativeTimeFormat, tools.locale, { style });
    const exact = tools.prepareGuess('datetime');
    const text = (moment: Moment, { refresh }: Pick<Place, 'refresh'>): string => {
      const [count, of, byCalendar] = spanTo(moment, Number(typeof now === 'function' ? now() : now), wall);
      if (refresh) onNextTick(refresh, of === 'second');
      return (byCalendar ? worded : counted).format(count, of);
    };
    return {
      read(value) {
        const moment = readMoment(value, unit);
        return moment?.kind === 'time' ? undefined : moment;
      },
      text,
      content(moment, place) {
        const words = live((mode, refresh) =>
          mode === 'text' ? text(moment, { refresh }) : isolate(text(moment, { refresh })),
        );
        return tools.tag('time', { datetime: moment.iso, title: exact.text(moment.iso, place) }, words);
      },
      sortKey: ({ time }) => new Date(time),
      meaning(moment, place) {
        const meaning = exact.meaning(moment.iso, place);
        return meaning && { ...meaning, moment };
      },
    };
  },
};
