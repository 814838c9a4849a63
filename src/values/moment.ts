import { memo } from '../base/cache.js';
import { codeAt } from '../base/code-at.js';
import { isDate, isObject, typeOf } from './kinds.js';
import { readKey } from './record.js';

export type EpochUnit = 'second' | 'millisecond';

/** A point in time. Every kind but `instant` has no zone, and is held as if it were UTC. */
export interface Moment {
  readonly kind: 'instant' | 'local' | 'date' | 'time';
  readonly time: number;
  /** For `<time datetime>`. */
  readonly iso: string;
  /** The epoch number that it was read from. */
  readonly epoch?: number;
}

export const DAY = 86_400_000;

const ISO = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:[.,]\d{1,9})?)?(?:Z|[+-]\d\d(?::?\d\d)?)?)?$/;
const CLOCK = /^\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?$/;

/** The numbers in a text, in the order that `ISO` has them. The offset of its zone is one number, as 530 for +05:30. */
const fields = new Int32Array(8);
const FRACTION = 6;
const OFFSET = 7;

function daysIn(year: number, month: number): number {
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return month === 2 ? (leap ? 29 : 28) : month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** Days since 1970. Years are counted from March, so that a leap day is the last of its year. */
function daysSinceEpoch(year: number, month: number, day: number): number {
  // 400 years more keeps the year positive, and the calendar repeats after them.
  const years = year + (month < 3 ? 399 : 400);
  const leapDays = (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0);
  return years * 365 + leapDays + (((((month + 9) % 12) * 153 + 2) / 5) | 0) + day - 865_566;
}

/**
 * The time of strict ISO 8601 text, or `NaN`. With `exact`, it keeps the fraction of a millisecond.
 * A sort reads a whole column through this, so it is one loop that makes no object.
 */
export function isoTime(text: string, exact?: boolean): number {
  if (!ISO.test(text)) return NaN;
  const { length } = text;
  let field = 0;
  let number = 0;
  let nanos = 1e9;
  let zone = length;
  fields[3] = fields[4] = fields[5] = fields[FRACTION] = fields[OFFSET] = 0;
  for (let at = 0; at < length; at++) {
    const code = codeAt(text, at);
    if (code > 47 && code < 58) {
      fields[field] = number = number * 10 + code - 48;
      if (field === FRACTION) nanos = (nanos / 10) | 0;
    } else if (field < OFFSET) {
      number = 0;
      // After the date, a plus or a minus starts the offset.
      if (at > 10 && (code === 43 || code === 45)) zone = at;
      field = zone === at ? OFFSET : field + 1;
    }
  }
  const year = fields[0]!;
  const month = fields[1]!;
  const day = fields[2]!;
  const offset = fields[OFFSET]! * (length - zone === 3 ? 100 : 1);
  if (month < 1 || month > 12 || day < 1 || day > daysIn(year, month)) return NaN;
  if (fields[3]! > 23 || fields[4]! > 59 || fields[5]! > 59 || offset > 2359 || offset % 100 > 59) return NaN;
  const ahead = ((offset / 100) | 0) * 60 + (offset % 100);
  const minutes = fields[3]! * 60 + fields[4]! - (ahead && codeAt(text, zone) === 45 ? -ahead : ahead);
  nanos *= fields[FRACTION]!;
  const time =
    daysSinceEpoch(year, month, day) * DAY + (minutes * 60 + fields[5]!) * 1000 + ((nanos / 1e6) | 0);
  return exact ? time + (nanos % 1e6) / 1e6 : time;
}

function parse(text: string): Moment | undefined {
  const time = isoTime(text);
  if (time !== time) return undefined;
  const isZoned = text.endsWith('Z') || text.includes('+') || text.includes('-', 10);
  return {
    kind: text.length === 10 ? 'date' : isZoned ? 'instant' : 'local',
    time,
    iso: text[10] === ' ' ? text.replace(' ', 'T') : text,
  };
}

let lastText = '';
let lastMoment: Moment | undefined;

/** Reads strict ISO 8601, with a space allowed for the `T`. `Date.parse` would find a date in `Room 12`. */
export function parseIso(text: string): Moment | undefined {
  if (text[4] !== '-' || text.length > 40) return undefined;
  // A cell is read twice in a row: to guess its formatter, and to format it.
  if (text !== lastText) lastMoment = parse((lastText = text));
  return lastMoment;
}

/** An epoch is read several times in a row too. */
const isoOf = memo((time: number) => new Date(time).toISOString(), 1);

function instant(time: number, epoch?: number): Moment | undefined {
  return Math.abs(time) <= 8.64e15 ? { kind: 'instant', time, iso: isoOf(time), epoch } : undefined;
}

/** The moment of a Firestore or protobuf timestamp, whose `iso` keeps what is finer than a millisecond. */
export function fromTimestamp(seconds: number, nanos: number): Moment | undefined {
  const moment =
    Number.isInteger(nanos) && nanos >= 0 && nanos < 1e9
      ? instant(seconds * 1000 + Math.floor(nanos / 1e6))
      : undefined;
  const finer = String(1e9 + nanos)
    .slice(4)
    .replace(/(?:000)+$/, '');
  return moment && { ...moment, iso: moment.iso.replace('Z', `${finer}Z`) };
}

function fromEpoch(count: number, unit?: EpochUnit): Moment | undefined {
  // A year, a day written as 20240301, or a count of microseconds would give a date that is nonsense.
  if (!unit && (Math.abs(count) >= 1e14 || /^(?:19|20)\d\d(?:[01]\d[0-3]\d)?$/.test(String(count))))
    return undefined;
  return instant((unit ? unit === 'second' : Math.abs(count) < 1e11) ? count * 1000 : count, count);
}

function fromText(text: string, unit?: EpochUnit): Moment | undefined {
  if (/^\d{9,13}$/.test(text)) return fromEpoch(+text, unit);
  if (!CLOCK.test(text)) return parseIso(text);
  const moment = parse(`1970-01-01T${text}`);
  return moment && { kind: 'time', time: moment.time, iso: text };
}

/** A `Date` to sort by. It compares by the microseconds too, which a `Date` cannot hold. */
export function sortableDate(moment: Moment): Date {
  const [date, exact] = [
    new Date(moment.time),
    codeAt(moment.iso, 23) < 58 ? isoTime(moment.iso, true) : NaN,
  ];
  return exact % 1 ? Object.assign(date, { valueOf: () => exact }) : date;
}

/** Reads a `Date`, an ISO string, an epoch number, a Temporal object, or one with `toDate` or `toJSDate`. */
export function readMoment(value: unknown, unit?: EpochUnit): Moment | undefined {
  if (typeof value === 'string') return parseIso(value) ?? fromText(value.trim(), unit);
  if (typeof value === 'number' || typeof value === 'bigint') return fromEpoch(Number(value), unit);
  if (!isObject(value)) return undefined;
  if (typeOf(value).startsWith('Temporal.')) {
    const time = value.epochMilliseconds;
    return typeof time === 'number' ? instant(time) : fromText(String(value).replace(/\[.*/, ''));
  }
  const convert = readKey(value, 'toJSDate') ?? readKey(value, 'toDate');
  if (convert && typeof value.seconds === 'number' && typeof value.nanoseconds === 'number')
    return fromTimestamp(value.seconds, value.nanoseconds);
  const date: unknown = typeof convert === 'function' ? convert.call(value) : value;
  return isDate(date) ? instant(date.getTime()) : undefined;
}
