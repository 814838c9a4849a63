import { memo } from '../../base/cache.js';
import { isIsoDuration } from '../../values/iso-duration.js';
import { readNumeric } from '../../values/numeric.js';
import {
  BYTES,
  DURATION,
  FLAG,
  ORDINAL,
  PERCENT,
  PERCENT_SIGN_KEY,
  RATE,
  SHARE_OF_BYTES,
  TIME_UNITS,
} from '../../vocabulary/fields.js';
import type { FieldRule, Reader } from './field-rule.js';
import { phraseOf } from '../../values/words.js';
import { intl } from '../../base/intl.js';

/** Thirty years. A longer count is more likely a time since 1970. */
const LONGEST = 9.5e11;

/** A count as a number. Below zero it stands for "unknown", and is `NaN`. */
function countOf(value: unknown): number {
  const count = Number(readNumeric(value));
  return count >= 0 ? count : NaN;
}

// The unit is given so that a configured default does not apply.
const MILLISECONDS = { as: 'duration', unit: 'millisecond' };

const UNGROUPED = { as: 'number', useGrouping: false };

const timeUnitOf = memo((phrase: string) =>
  TIME_UNITS.find(
    ([word, , doubtful]) => word.test(phrase) && !RATE.test(phrase) && (!doubtful || DURATION.test(phrase)),
  ),
);

export const countedDuration: FieldRule = {
  name: 'duration',
  reason: 'the name gives a unit of time',
  adds: { as: 'duration', forKey: (key) => !!timeUnitOf(phraseOf(key)) },
  byName: true,
  match({ phrase, values }) {
    const length = timeUnitOf(phrase)?.[1];
    if (!length || values.some((value) => countOf(value) * length > LONGEST)) return false;
    return (given) => {
      const value = countOf(given) * length;
      return value <= LONGEST ? { as: MILLISECONDS, value, factor: length } : undefined;
    };
  },
};

export const isoDuration: FieldRule = {
  name: 'duration',
  reason: 'an ISO 8601 duration',
  adds: {
    as: 'duration',
    forValue: (value) => typeof value === 'string' && isIsoDuration(value),
  },
  numeric: true,
  match({ phrase, values }) {
    const suits = (value: unknown): boolean => typeof value === 'string' && isIsoDuration(value);
    // `P2D` alone could be a product's code.
    const certain =
      values.every(suits) && (DURATION.test(phrase) || values.some((value) => /T/.test(value as string)));
    return certain && ((value) => (suits(value) ? { as: 'duration', value } : undefined));
  },
};

export const size: FieldRule = {
  name: 'size',
  reason: 'the name says it counts bytes',
  adds: { as: 'size', forKey: (key) => phraseOf(key).includes('byte') },
  byName: true,
  match: ({ phrase }) =>
    BYTES.test(phrase) &&
    !RATE.test(phrase) &&
    !SHARE_OF_BYTES.test(phrase) &&
    ((value) => (countOf(value) >= 0 ? { as: 'size', value } : undefined)),
};

const AS_PERCENT = { as: 'percentage', ratio: false };

export const percent: FieldRule = {
  name: 'percent',
  reason: 'the name says percent, and the values are too large for ratios',
  adds: {
    as: ({ locale }) => intl(Intl.NumberFormat, locale, { style: 'unit', unit: 'percent' }).format(1),
    forKey: (key) => /per ?cent|pct|%/i.test(key) || PERCENT.test(phraseOf(key)),
  },
  match({ field, phrase, values }) {
    if (!PERCENT.test(phrase) && !PERCENT_SIGN_KEY.test(field.key)) return false;
    const sizes = values.map((value) => Math.abs(Number(readNumeric(value))));
    // 0.5 may be half a percent or fifty, and a ratio may be a little over 1.
    const isHundredths = sizes.some((size) => size > 2) || sizes.every((size) => size > 1);
    return isHundredths && ((value) => (readNumeric(value) === undefined ? undefined : { as: AS_PERCENT }));
  },
};

export const ordinal: FieldRule = {
  name: 'identifier',
  reason: 'the name says it is a place in an order',
  match: ({ phrase, values }) =>
    ORDINAL.test(phrase) &&
    values.every(Number.isInteger) &&
    values.some((value) => (value as number) >= 1e5) &&
    ((value) => (Number.isInteger(value) ? { as: UNGROUPED } : undefined)),
};

const readFlag: Reader = (value) =>
  value === 0 || value === 1 || value === '0' || value === '1' ? { as: 'boolean' } : undefined;

export const flag: FieldRule = {
  name: 'flag',
  reason: 'only 0 and 1, under a name that asks a question',
  adds: { as: 'boolean', forKey: (key) => FLAG.test(phraseOf(key)), forValue: (value) => !!readFlag(value) },
  numeric: false,
  match: ({ phrase, values, hasAny }) =>
    FLAG.test(phrase) &&
    values.every((value) => readFlag(value)) &&
    // A rare 2 makes it a count.
    !hasAny((value) => countOf(value) > 1) &&
    readFlag,
};
