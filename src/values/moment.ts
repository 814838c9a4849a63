import { isDate, isObject, typeOf } from './kinds.js';

export type EpochUnit = 'second' | 'millisecond';

/** A point in time. Every kind but `instant` has no zone, and is held as if it were UTC. */
export interface Moment {
  readonly kind: 'instant' | 'local' | 'date' | 'time';
  readonly time: number;
  /** For `<time datetime>`. */
  readonly iso: string;
}

const ISO =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?(Z|([+-])(\d\d)(?::?(\d\d))?)?)?$/;
const CLOCK = /^\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?$/;
/** 400 years, after which the calendar repeats. `Date.UTC` would read the years 0 to 99 as 19xx. */
const CYCLE = 146_097 * 86_400_000;

function daysIn(year: number, month: number): number {
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return month === 2 ? (leap ? 29 : 28) : month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

function parse(text: string): Moment | undefined {
  const match = ISO.exec(text);
  if (!match) return undefined;
  const part = (group: number): number => +(match[group] ?? 0);
  const [year, month, day] = [part(1), part(2), part(3)];
  if (month < 1 || month > 12 || day < 1 || day > daysIn(year, month)) return undefined;
  if (part(4) > 23 || part(5) > 59 || part(6) > 59 || part(10) > 23 || part(11) > 59) return undefined;
  const offset = (match[9] === '-' ? -1 : 1) * (part(10) * 60 + part(11));
  const milliseconds = match[7] ? +match[7].padEnd(3, '0').slice(0, 3) : 0;
  const time = Date.UTC(year + 400, month - 1, day, part(4), part(5) - offset, part(6), milliseconds) - CYCLE;
  return {
    kind: match[8] ? 'instant' : match[4] ? 'local' : 'date',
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
  if (text !== lastText) [lastText, lastMoment] = [text, parse(text)];
  return lastMoment;
}

function instant(time: number): Moment | undefined {
  return Math.abs(time) <= 8.64e15 ? { kind: 'instant', time, iso: new Date(time).toISOString() } : undefined;
}

function fromEpoch(count: number, unit?: EpochUnit): Moment | undefined {
  return instant((unit ? unit === 'second' : Math.abs(count) < 1e11) ? count * 1000 : count);
}

function fromText(text: string, unit?: EpochUnit): Moment | undefined {
  if (/^\d{9,13}$/.test(text)) return fromEpoch(+text, unit);
  if (!CLOCK.test(text)) return parseIso(text);
  const moment = parse(`1970-01-01T${text}`);
  return moment && { kind: 'time', time: moment.time, iso: text };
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
  const convert = value.toJSDate ?? value.toDate;
  const date: unknown = typeof convert === 'function' ? convert.call(value) : value;
  return isDate(date) ? instant(date.getTime()) : undefined;
}
