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
/** 400 years, after which the calendar repeats. `Date.UTC` would read the years 0 to 99 as 19xx. */
const CYCLE = 146_097 * DAY;

function daysIn(year: number, month: number): number {
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return month === 2 ? (leap ? 29 : 28) : month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** The two digits at an index. */
const pair = (text: string, at: number): number =>
  (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;

// Read by position, which is several times faster than capturing groups.
function parse(text: string): Moment | undefined {
  if (!ISO.test(text)) return undefined;
  const { length } = text;
  const year = pair(text, 0) * 100 + pair(text, 2);
  const month = pair(text, 5);
  const day = pair(text, 8);
  const hour = length > 10 ? pair(text, 11) : 0;
  const minute = length > 10 ? pair(text, 14) : 0;
  const second = text[16] === ':' ? pair(text, 17) : 0;
  let zone = 16;
  while (zone < length && text[zone] !== 'Z' && text[zone] !== '+' && text[zone] !== '-') zone++;
  const zoneHours = zone + 1 < length ? pair(text, zone + 1) : 0;
  const zoneMinutes = zone + 3 < length ? pair(text, length - 2) : 0;
  if (month < 1 || month > 12 || day < 1 || day > daysIn(year, month)) return undefined;
  if (hour > 23 || minute > 59 || second > 59 || zoneHours > 23 || zoneMinutes > 59) return undefined;
  let milliseconds = 0;
  for (let at = 20; at < 23; at++)
    milliseconds = milliseconds * 10 + (at < zone ? text.charCodeAt(at) - 48 : 0);
  const offset = (text[zone] === '-' ? -1 : 1) * (zoneHours * 60 + zoneMinutes);
  return {
    kind: length === 10 ? 'date' : zone < length ? 'instant' : 'local',
    time: Date.UTC(year + 400, month - 1, day, hour, minute - offset, second, milliseconds) - CYCLE,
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

function instant(time: number, epoch?: number): Moment | undefined {
  return Math.abs(time) <= 8.64e15
    ? { kind: 'instant', time, iso: new Date(time).toISOString(), epoch }
    : undefined;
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

/** A moment's time, with the fraction of a millisecond that its text has. */
export function exactTime({ time, iso }: Moment): number {
  const finer = iso.charCodeAt(23) < 58 && /[.,]\d{3}(\d+)/.exec(iso)?.[1];
  return finer ? time + +`.${finer}` : time;
}

/** A `Date` to sort by. It compares by the microseconds too, which a `Date` cannot hold. */
export function sortableDate(moment: Moment): Date {
  const [date, exact] = [new Date(moment.time), exactTime(moment)];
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
