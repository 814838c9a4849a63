import { memo } from '../../base/cache.js';
import { intl } from '../../base/intl.js';
import type { RawOptions } from '../../base/raw-options.js';
import type { Formatter } from '../../contract/formatter.js';
import { traitsOfName } from '../../guess/traits.js';
import { sampleOf } from '../../values/items.js';
import { POSITION } from '../../vocabulary/fields.js';
import { DATES, epochToIso, isLikelyEpoch } from './dates.js';
import { ifAll, type FieldRule } from './field-rule.js';

const joinedBy = memo((mark: string): RawOptions => ({
  as: 'sentence',
  wordsConnector: mark,
  twoWordsConnector: mark,
  lastWordConnector: mark,
}));

const isPoint = (item: unknown): item is [unknown, unknown] =>
  Array.isArray(item) &&
  item.length === 2 &&
  (typeof item[0] === 'number' ? !!epochToIso(item[0]) : isLikelyEpoch(item[0])) &&
  (item[1] === null || typeof item[1] !== 'object');

/** A time and the value at it. */
const point: Formatter = {
  prepare(_, tools) {
    const [time, any] = [tools.prepareGuess('datetime'), tools.plain()];
    // The formatter reads numbers of seconds and milliseconds by itself, and keeps them for its title.
    const timeOf = ([count]: unknown[]): unknown =>
      typeof count === 'number' && count < 1e13 ? count : epochToIso(count);
    return {
      text(item, place) {
        const within = place.inside(undefined);
        return isPoint(item)
          ? `${time.text(timeOf(item), within)}: ${any.text(item[1], within)}`
          : any.text(item, within);
      },
      content(item, place) {
        const within = place.inside(undefined);
        return isPoint(item)
          ? [time.content(timeOf(item), within), ': ', any.content(item[1], within)]
          : any.content(item, within);
      },
    };
  },
};

const POINT = { as: point };
const POINTS = { ...joinedBy('; '), each: POINT };

export const series: FieldRule = {
  name: 'series',
  reason: 'pairs of an epoch time and a value',
  adds: DATES,
  match: ({ name, values }) =>
    Array.isArray(values[0]) &&
    !traitsOfName(name).identifier &&
    ifAll(values, (value) => {
      // Two numbers alone could be anything.
      if (isPoint(value))
        return typeof value[1] === 'string' && !epochToIso(value[1]) ? { as: POINT } : undefined;
      return Array.isArray(value) && sampleOf(value, 8).every(isPoint) ? { as: POINTS } : undefined;
    }),
};

const isNumbers = (value: unknown): value is number[] =>
  Array.isArray(value) &&
  value.length > 1 &&
  value.length < 7 &&
  value.every((item) => typeof item === 'number');

export const position: FieldRule = {
  name: 'position',
  reason: 'the coordinates of a position',
  match({ phrase, values, tools }) {
    if (!values.every(isNumbers)) return false;
    const pairs = values.every(({ length }) => length === 2) && values.flat().some((number) => number % 1);
    if (!pairs && !POSITION.test(phrase)) return false;
    // Where a comma starts the decimals, it cannot also part the numbers.
    const as = joinedBy(intl(Intl.NumberFormat, tools.locale).format(0.5).includes(',') ? '; ' : ', ');
    return (value) => (isNumbers(value) ? { as } : undefined);
  },
};
