import { isGuessOn } from '../../contract/guesses.js';
import { areDays, traitsOfName } from '../../guess/traits.js';
import { DAY, parseIso } from '../../values/moment.js';
import { EPOCH_FINER, LOCAL_TIME, MONTH, PERIOD } from '../../vocabulary/fields.js';
import { ifAll, matching, type Addition, type Evidence, type FieldRule, type Reader } from './field-rule.js';
import type { FormatterTools } from '../../contract/formatter.js';
import { Place } from '../../contract/place.js';

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);

/** The number of an English month, from its name or its first three or more letters; 0 for any other word. */
export function monthOf(word: string): number {
  return word.length < 3 ? 0 : MONTHS.findIndex((month) => month.startsWith(word.toLowerCase())) + 1;
}

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6},? /i;

/** Ways to write a day that have one reading. `t` is the time of day, and whatever else follows. */
const FORMS = [
  /^(?<y>\d{4})([/-])(?<m>\d\d?)\2(?<d>\d\d?)(?<t>.*)$/,
  /^(?<d>\d\d?)[ /-](?<m>[a-z]{3,9})[ /-](?<y>\d{4})(?<t>.*)$/i,
  /^(?<m>[a-z]{3,9})\.? +(?<d>\d\d?),? (?<y>\d{4})(?<t>.*)$/i,
  /^(?<m>[a-z]{3}) +(?<d>\d\d?)(?<t> .+) (?<y>\d{4})$/i,
];

/** A zone's name is passed over after an offset. Alone it is not read: `CST` is three different zones. */
const CLOCK =
  /^(?:,? +(?:at )?|[T:])(\d\d?)(:\d\d(?::\d\d(?:\.\d{1,9})?)?)(?:\s?([AP])M)? ?(?:(?:GMT|UTC)?([+-]\d\d:?\d\d)(?: [A-Z]{3,5}| \(.+\)|\[.+\])?|(Z|UTC?|GMT)(?:\[.+\])?)?$/i;

const twoDigits = (part: string | number): string => String(part).padStart(2, '0');

/** A day and the text after it as ISO 8601, if they are a real date and time. */
export function isoOf(year: string, month: string | number, day: string, rest: string): string | undefined {
  let iso = `${year}-${twoDigits(month)}-${twoDigits(day)}`;
  if (rest) {
    const [, hour, minutes, half, offset, utc] = CLOCK.exec(rest) ?? [];
    if (!hour || (half && +hour > 12)) return undefined;
    const hours = half ? (+hour % 12) + (/p/i.test(half) ? 12 : 0) : hour;
    iso += `T${twoDigits(hours)}${minutes}${offset ?? (utc ? 'Z' : '')}`;
  }
  return +year >= 1000 && parseIso(iso) ? iso : undefined;
}

function fromWritten(value: unknown): string | undefined {
  if (typeof value !== 'string' || value.length > 90 || !/\d{4}/.test(value) || parseIso(value))
    return undefined;
  // In .NET's form the count is UTC, whatever offset follows it.
  const count = /^\/Date\((-?\d{1,13})(?:[+-]\d{4})?\)\/$/.exec(value)?.[1];
  if (count) return new Date(+count).toISOString();
  const text = value.replace(WEEKDAY, '');
  for (const form of FORMS) {
    const { y, m, d, t } = form.exec(text)?.groups ?? {};
    if (y) return isoOf(y, +m! || monthOf(m!), d!, t!);
  }
  return undefined;
}

/** Seconds, milliseconds, microseconds or nanoseconds in 2001–2100, which their lengths tell apart. */
export function epochToIso(value: unknown): string | undefined {
  const text = typeof value === 'object' ? '' : String(value);
  if (!/^[1-4]\d{9}(?:\.\d{1,9}|(?:\d{3}){0,3})$/.test(text) || text > '4134') return undefined;
  const digits = text.replace('.', '').padEnd(16, '0');
  return new Date(+digits.slice(0, 13)).toISOString().replace('Z', `${digits.slice(13).replace(/0+$/, '')}Z`);
}

/** Whether digits that have no name are a time. One that is years ahead is more likely a phone number. */
export function isLikelyEpoch(value: unknown): boolean {
  return Date.parse(epochToIso(value)?.slice(0, 10) ?? '') < Date.now() + 500 * DAY;
}

/** Shows dates through their ISO form. As in an ISO column, midnights may all be calendar days. */
function dateReader(
  toIso: (value: unknown) => string | undefined,
  { name, values, tools }: Evidence,
): Reader {
  const isos = values.map((value) => toIso(value) ?? value);
  const days = isGuessOn('day', tools) && areDays(isos, traitsOfName(name));
  return (value) => {
    const iso = toIso(value);
    const moment = iso && parseIso(iso);
    if (!moment) return undefined;
    const isDay = moment.kind === 'date' || (days && moment.time % DAY === 0);
    const datetime = isDay ? new Date(moment.time).toISOString().slice(0, 10) : iso;
    return { as: isDay ? 'date' : 'datetime', value: datetime, datetime };
  };
}

/** Every form of a date starts with a digit, a slash or a short word, and has a year or ten digits. */
export const DATES: Addition = {
  as: 'datetime',
  forValue: (value) =>
    typeof value === 'string'
      ? value.length < 91 && /^(?:[\d/]|[a-z]{3,9}[.,]? ).*\d{3}/i.test(value)
      : value instanceof Date || (typeof value !== 'boolean' && (value as number) >= 9e8),
};

export const writtenDate: FieldRule = {
  name: 'writtenDate',
  reason: 'a date in a form that has one reading',
  adds: DATES,
  match: (evidence) =>
    !traitsOfName(evidence.name).identifier &&
    evidence.values.slice(0, 3).some(fromWritten) &&
    dateReader(fromWritten, evidence),
};

export const epochDigits: FieldRule = {
  name: 'epoch',
  reason: 'an epoch time in a string, or in micro- or nanoseconds, under a time-like name',
  adds: DATES,
  numeric: false,
  match(evidence) {
    const { name, phrase, values } = evidence;
    const fine = EPOCH_FINER.test(phrase);
    const { epoch } = traitsOfName(fine ? phrase.replace(EPOCH_FINER, '') : name);
    // Numbers of seconds and milliseconds have a rule for single values.
    if (
      !epoch ||
      !values.slice(0, 3).some((value) => Number(value) > (typeof value === 'string' ? -1 : 1e14))
    )
      return false;
    const least = fine ? 1e15 : epoch === true ? 0 : 1e12;
    const toIso = (value: unknown): string | undefined => {
      const iso = epochToIso(value);
      return iso && Number(value) >= least ? iso : undefined;
    };
    // Zero and below stand for "never".
    const times = values.filter((value) => Number(value) > 0);
    return (
      times.length > 0 && times.filter(toIso).length >= times.length * 0.8 && dateReader(toIso, evidence)
    );
  },
};

export const leadingEpoch: FieldRule = {
  name: 'series',
  reason: 'epoch times in order, at the start of each tuple',
  adds: DATES,
  numeric: false,
  match(evidence) {
    const { field, records, values } = evidence;
    if (field.key !== '0' || !Array.isArray(records[0]) || values.length < 2 || !values.every(isLikelyEpoch))
      return false;
    // Ten digits before a name are as likely to be its ID, or how many live there.
    if (
      Number(values[0]) < 1e12 &&
      records.some((tuple) => /^\p{L}/u.test(String((tuple as unknown[])[1] ?? '')))
    )
      return false;
    const steps = values.slice(1).map((value, at) => Number(value) - Number(values[at]));
    const isOrdered = steps.every((step) => step >= 0) || steps.every((step) => step <= 0);
    // IDs are in order too, but go up one at a time.
    return isOrdered && steps.some((step) => Math.abs(step) > 1) && dateReader(epochToIso, evidence);
  },
};

/** `20240301`, with or without a time of day: `20240301T083000Z`. */
export function compactToIso(value: unknown): string | undefined {
  const text = typeof value === 'string' ? value : '';
  const [, year, month, day, clock, zone = ''] =
    /^((?:1[89]|2[01])\d\d|9999)(\d\d)(\d\d)(?:T?(\d{4}(?:\d\d(?:\.\d{1,9})?)?)(Z|[+-]\d{4})?)?$/.exec(
      text,
    ) ?? [];
  return (
    year &&
    isoOf(
      year,
      month!,
      day!,
      clock ? `T${clock.replace(/^(..)(..)/, '$1:$2:').replace(/:$/, '')}${zone}` : '',
    )
  );
}

export const compactDate: FieldRule = {
  name: 'compactDate',
  reason: 'a date with no separators, under a time-like name',
  adds: DATES,
  numeric: false,
  match(evidence) {
    const { name, values } = evidence;
    const { identifier, epoch, days } = traitsOfName(name);
    // A `T` leaves no doubt, whatever the name.
    if (identifier || !(epoch || days || (typeof values[0] === 'string' && values[0][8] === 'T')))
      return false;
    // Zero and all nines stand for "never".
    const dates = values.filter((value) => typeof value === 'object' || !/^(?:0+|9+)$/.test(String(value)));
    return dates.length > 0 && dates.every(compactToIso) && dateReader(compactToIso, evidence);
  },
};

const AS_MONTH = { as: 'date', format: { year: 'numeric', month: 'short', calendar: 'gregory' } };
const readMonth = matching(/^(?:1[89]|2[01])\d\d-(?:0[1-9]|1[0-2])$/, ([month]) => ({
  as: AS_MONTH,
  value: `${month}-01`,
  datetime: month,
}));
const mayBeSeason = (text: string): boolean => +text.slice(5) === +text.slice(2, 4) + 1;

/** A month with no day may have another form than in a date. */
export function monthsIn(tools: FormatterTools): string {
  const display = tools.prepareGuess(AS_MONTH);
  return Array.from({ length: 12 }, (_, at) =>
    display.text(`2001-${twoDigits(at + 1)}-01`, new Place()),
  ).join(', ');
}

export const month: FieldRule = {
  name: 'month',
  reason: 'a year and month, under a name for one',
  adds: {
    as: monthsIn,
    forValue: (value) => (value as string | undefined)?.length === 7 && !!readMonth(value),
  },
  match({ name, phrase, values }) {
    const { identifier, epoch, days } = traitsOfName(name);
    if (identifier || !ifAll(values, readMonth)) return false;
    const isDated = (epoch || days || PERIOD.test(phrase)) && !(values as string[]).every(mayBeSeason);
    return (MONTH.test(phrase) || isDated) && readMonth;
  },
};

const readWallClock = matching(/^(.{10}[T ].{5,18}?)(?:Z|\+00:?00)$/, ([, clock]) => {
  const datetime = parseIso(clock!)?.iso;
  return datetime ? { as: 'datetime', value: datetime, datetime } : undefined;
});

export const localTime: FieldRule = {
  name: 'localTime',
  reason: 'the name says that the time is local, so its Z is passed over',
  adds: DATES,
  match: ({ name, phrase, values }) =>
    LOCAL_TIME.test(phrase) && !areDays(values, traitsOfName(name)) && ifAll(values, readWallClock),
};
