import { memo } from '../../base/cache.js';
import { intl } from '../../base/intl.js';
import { filterOptions, type RawOptions } from '../../base/raw-options.js';
import { oneOf } from '../../base/spelling.js';
import type { Formatter, FormatterTools } from '../../contract/formatter.js';
import type { TimeScale } from '../../contract/meaning.js';
import type { Place } from '../../contract/place.js';
import { isDay } from '../../guess/traits.js';
import { wallClock } from '../../i18n/wall-clock.js';
import { isolate } from '../../lit/bidi.js';
import { readMoment, sortableDate, type EpochUnit, type Moment } from '../../values/moment.js';

const STYLES = ['short', 'medium', 'long', 'full'] as const;
type Style = (typeof STYLES)[number];
type Shown = 'date' | 'datetime' | 'time';

export interface DateOptions {
  /** A style, Intl's options, a function, or the name of an entry under `formats` in the translations. */
  format?:
    | Style
    | 'iso'
    | (string & {})
    | Intl.DateTimeFormatOptions
    | ((date: Date, where: { locale: string; timeZone: string | undefined }) => string);
  /** What an epoch number counts. By default, seconds below 100 billion and milliseconds from there. */
  unit?: EpochUnit;
}

function styleOptions(shown: Shown, style: Style, zoned: boolean): Intl.DateTimeFormatOptions {
  // The long time styles name the zone, which a time without one must not claim.
  const timeStyle = style === 'short' || style === 'medium' ? 'short' : zoned ? style : 'medium';
  if (shown === 'date') return { dateStyle: style };
  return shown === 'time' ? { timeStyle } : { dateStyle: style, timeStyle };
}

/** The options of Intl that ask for a part of a date or time. With none of them, Intl shows only the date. */
const PARTS = /Style$|^(?:weekday|year|month|day|dayPeriod|hour|minute|second|fractionalSecondDigits)$/;

/** Intl's options, with the parts that the formatter is for if they name none, and no zone for a value without one. */
function fitted(given: Intl.DateTimeFormatOptions, shown: Shown, zoned: boolean): Intl.DateTimeFormatOptions {
  const options = { ...given };
  if (shown !== 'date' && !Object.keys(filterOptions(given as RawOptions)).some((key) => PARTS.test(key))) {
    Object.assign(options, { hour: 'numeric', minute: '2-digit' });
    if (shown === 'datetime') Object.assign(options, { year: 'numeric', month: 'short', day: 'numeric' });
  }
  if (zoned) return options;
  const namesZone = options.timeStyle === 'long' || options.timeStyle === 'full';
  return { ...options, timeZoneName: undefined, timeStyle: namesZone ? 'medium' : options.timeStyle };
}

function isoFormat(shown: Shown, timeZone: string | undefined): (moment: Moment) => string {
  const wall = wallClock(timeZone);
  return ({ time, kind, iso }) => {
    if (shown === 'datetime') return iso;
    const [date, clock] = new Date(kind === 'instant' ? wall(time) : time).toISOString().split('T');
    return shown === 'date' ? date! : clock!.slice(0, 8);
  };
}

function timeScale(
  shown: Shown,
  asked: DateOptions['format'],
  { locale, timeZone, lookUp }: FormatterTools,
): TimeScale {
  const named = typeof asked === 'string' ? lookUp('formats', asked) : undefined;
  const format = (named ?? asked) as typeof asked;
  if (format === 'iso')
    return { locale, timeZone, asWritten: shown === 'datetime', text: isoFormat(shown, timeZone) };
  // A value with no zone is held as UTC and shown as UTC, so it reads the same everywhere.
  const zoneOf = (kind: Moment['kind']): string | undefined => (kind === 'instant' ? timeZone : 'UTC');
  if (typeof format === 'function') {
    const text = ({ time, kind }: Moment): string =>
      String(format(new Date(time), { locale, timeZone: zoneOf(kind) }));
    return { locale, timeZone, text };
  }
  if (typeof format !== 'object')
    oneOf(format, 'format', [...STYLES, 'iso', ...Object.keys(lookUp('formats') ?? {})]);
  const ownZone = (typeof format === 'object' && format.timeZone) || timeZone;
  const formatFor = memo((kind: Moment['kind']) => {
    const zoned = kind === 'instant';
    const options =
      typeof format === 'object'
        ? fitted(format, kind === 'date' ? kind : shown, zoned)
        : styleOptions(kind === 'date' ? kind : shown, format as Style, zoned);
    return intl(Intl.DateTimeFormat, locale, {
      ...options,
      timeZone: zoned ? ownZone : 'UTC',
    });
  });
  formatFor('instant');
  // Engines disagree on the space before AM, and server and client must not.
  const text = ({ time, kind }: Moment): string => formatFor(kind).format(time).replace('\u202f', ' ');
  return { locale, timeZone: ownZone, text };
}

export function checkEpochUnit(unit: unknown): void {
  if (unit !== undefined) oneOf(unit, 'unit', ['second', 'millisecond']);
}

/** The formatter for dates, for times or for both. */
export function momentFormatter(shown: Shown): Formatter<Moment, DateOptions> {
  return {
    defaults: { format: 'medium' },
    allowedOptions: ['unit', 'attrs'],
    prepare({ format, unit }, tools) {
      checkEpochUnit(unit);
      const scale = timeScale(shown, format, tools);
      const asShown = (moment: Moment, place: Place): Moment =>
        shown === 'date' && isDay(moment, place)
          ? { ...moment, kind: 'date', iso: new Date(moment.time).toISOString().split('T')[0]! }
          : moment;
      const lacking = shown === 'time' ? 'date' : 'time';
      return {
        // A translation can give a style a weekday, or seconds.
        writes: shown !== 'time' && format === 'medium' && !tools.lookUp('formats', format) && ['moments'],
        read(value) {
          const moment = readMoment(value, unit);
          return moment?.kind === lacking ? undefined : moment;
        },
        text: (moment, place) => scale.text(asShown(moment, place)),
        content(given, place) {
          const moment = asShown(given, place);
          const datetime = moment.iso;
          // In a field, the title has what the text drops: the seconds and the zone.
          const titled = place.field && given.kind !== 'date';
          const attrs = titled ? { datetime, title: String(given.epoch ?? given.iso) } : { datetime };
          return tools.tag('time', attrs, isolate(scale.text(moment)));
        },
        sortKey: sortableDate,
        meaning(given, place) {
          const moment = asShown(given, place);
          const isDate = shown === 'date' || moment.kind === 'date';
          return { kind: isDate ? 'day' : shown === 'time' ? shown : 'instant', moment, scale };
        },
      };
    },
  };
}
