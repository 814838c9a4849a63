import { memo } from '../core/memo.js';
import type { Place } from '../core/place.js';
import { DAY } from '../i18n/dates.js';
import { isDate } from '../values/kinds.js';
import { parseIso, readMoment, type Moment } from '../values/moment.js';
import { phraseOf } from './words.js';

/** What a field's name, and its column if it has one, say about its values. */
export interface Traits {
  /** Its integers name things and do not count them. */
  readonly identifier: boolean;
  readonly year: boolean;
  /** Its numbers are points in time, whether or not they can be read as such. */
  readonly dated: boolean;
  /** Its numbers are epoch times if they are of the right size. */
  readonly epoch: boolean;
  /** Its midnights are calendar days that went through a timestamp type. */
  readonly days: boolean;
  /** One of its numbers is long enough to be grouped, so all are. */
  readonly grouped: boolean;
}

const COUNTS = /\b(?:per|count|total|sum|(?:number|num|no) of|lines)\b|^(?:num|n) /;
const IDENTIFIER =
  /(?:(?<!pa|\bb|val|iqu|lu|ybr|cov|\ba|\bm|\bgr)ids?|code|codes|\b(?:zip|zip\d|postal|plz|sku|ref|reference|key|pk|fk|fips|isbn|issn|ean|upc|gtin|asin|iban|port|pin|phone|telephone|tel|fax|mobile|version|build|revision|serial|identifier|imei|mmsi|cik)|\w (?:no|nr|num|number|numbers)|^(?:no|nr|number))(?: \d+)?$|^(?:id|fk) /;
const YEAR = /\b(?:year|years|yr|fy)\b|year$/;
const DATED =
  /\w (?:at|on)$|date\b|\b(?:datetime|timestamp|epoch|unixtime|ts|dob|birthday|expires|expiry|exp|iat|nbf|deadline)\b/;
const TIMED =
  /time\b|\b(?:created|updated|modified|edited|deleted|published|posted|started|ended|finished|start|end|since|until|when|dt|due|expiration|seen|login|sunrise|sunset)\b/;
const SPANS =
  /\b(?:duration|elapsed|uptime|runtime|latency|spent|total|cpu|ns|us|nanos|micros|bytes|size|amount|balance|count|by)\b|(?:candi|vali|man)date/;
const DAYS = /(?:\b|birth)(?:date|day|dob)\b|\w on$/;

/** What a name alone says. */
const traitsOfName = memo((name: string | undefined): Traits => {
  // A unit in brackets is not the name's last word: `Order no (internal)`.
  const phrase = phraseOf((name ?? '').slice(-200).replace(/\(.*/, '').replace(/#\s*$/, ' no'));
  const counts = COUNTS.test(phrase);
  const identifier = / id$/.test(phrase) || (IDENTIFIER.test(phrase) && !counts);
  const pointInTime = !identifier && (/ at$/.test(phrase) || !SPANS.test(phrase));
  const dated = pointInTime && !counts && DATED.test(phrase) && !/\b(?:to date|exp)\b/.test(phrase);
  const epoch = pointInTime && !/\bto date\b/.test(phrase) && (DATED.test(phrase) || TIMED.test(phrase));
  return {
    identifier,
    year: YEAR.test(phrase) && !counts,
    dated,
    epoch,
    days: DAYS.test(phrase),
    grouped: false,
  };
}, 2000);

export function traitsAt(place: Place): Traits {
  return place.traits ?? traitsOfName(place.field);
}

const [FROM, UNTIL] = [Date.UTC(2001, 0), Date.UTC(2101, 0)];

/** Whether a number is a time in 2001–2100, counted in seconds or in milliseconds. */
export function isEpoch(value: number): boolean {
  return (value >= FROM && value < UNTIL) || (value * 1000 >= FROM && value * 1000 < UNTIL);
}

/** The moment in a value that is a date by its own form, or by its field. */
export function guessMoment(value: unknown, epoch: boolean): Moment | undefined {
  if (typeof value === 'string') return parseIso(value);
  if (typeof value === 'number') return epoch && isEpoch(value) ? readMoment(value) : undefined;
  return typeof value === 'object' ? readMoment(value) : undefined;
}

/** What a name and a sample of its column say together. */
export function traitsOfColumn(name: string, sample: readonly unknown[]): Traits {
  const named = traitsOfName(name);
  let [positive, times, grouped] = [0, 0, false];
  for (const value of sample) {
    if (typeof value !== 'number' && typeof value !== 'bigint') continue;
    grouped ||= value >= 1e4 || value <= -1e4;
    // Zero and below stand for "never" in columns of times.
    if (value > 0) positive++;
    if (isEpoch(Number(value))) times++;
  }
  const epoch = named.epoch && (named.dated || times >= positive * 0.8);
  const midnights = new Set<number>();
  const allMidnight = sample.every((value) => {
    const time = typeof value !== 'object' || isDate(value) ? guessMoment(value, epoch)?.time : undefined;
    return time === undefined || (time % DAY === 0 && midnights.add(time));
  });
  return { ...named, epoch, grouped, days: allMidnight && (named.days || midnights.size > 1) };
}
