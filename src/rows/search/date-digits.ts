import { DATES } from '../../fields/guesses/dates.js';
import type { Addition } from '../../fields/guesses/field-rule.js';
import { ungrouped } from './search-terms.js';

/** The year of the sample dates. */
export const SAMPLE_YEAR = 2024;

/** The last hour of 9999 is in the next year east of UTC. */
const LAST_YEAR = 10_000;

/** A count since 1970 is guessed to be a date only within these years. */
const isEpochYear = (year: number): boolean => year > 1650 && year < 2290;
const EPOCH = /^\d{10}|^\/Date/;

/** The years that may show some digits, after up to `lead` of the month's, and their neighbours in other zones. */
function yearsWith(digits: string, lead: number): Set<number> {
  const starts = Array.from({ length: lead }, (_, at) => digits.slice(at + 1));
  const years = new Set<number>();
  for (let year = 0; year <= LAST_YEAR; year++) {
    const text = String(year);
    // A date is also found by its ISO form, where the year has zeros before it.
    if (text.padStart(4, '0').includes(digits) || starts.some((start) => text.startsWith(start)))
      for (const near of [year - 1, year, year + 1]) years.add(near);
  }
  return years;
}

/**
 * The guessed dates that may show three or more digits in a row, if any may. Only a year has so many, though
 * a month may run into it, as in `12.2024`. `samples` is the text of dates in the Gregorian calendar.
 */
export function datesWith(digits: string, samples: string): Addition | undefined {
  const longest = Math.max(...Array.from(ungrouped(samples).matchAll(/\d+/g), ([run]) => run.length));
  const lead = longest - String(SAMPLE_YEAR).length;
  const years = digits.length > lead + String(LAST_YEAR).length ? [] : [...yearsWith(digits, lead)];
  if (!years.length) return undefined;
  const mayBeEpoch = years.some(isEpochYear);
  const inText = new RegExp([...years, ...(mayBeEpoch ? [EPOCH.source] : [])].join('|'));
  // Any other value is a number that may be an epoch, or a `Date`.
  const hasYear = (value: unknown): boolean =>
    typeof value === 'string' ? inText.test(value) : mayBeEpoch || value instanceof Date;
  return { ...DATES, forValue: (value) => hasYear(value) && DATES.forValue!(value) };
}
