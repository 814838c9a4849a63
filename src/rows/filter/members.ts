import { isDecimal } from '../../values/numeric.js';
import { momentOfText } from './time-limits.js';

type Test = (value: unknown) => boolean;

const isLimit: Test = (limit) =>
  Number.isFinite(limit) || (typeof limit === 'string' && (isDecimal(limit) || !!momentOfText(limit)));

const LIMIT = [isLimit, 'a number or an ISO 8601 date'] as const;

/** What a filter may hold besides its field: a test for each member, and that in words. It serves `filters` and `state`. */
export const FILTER_MEMBERS: Readonly<Record<string, readonly [test: Test, expected: string]>> = {
  values: [Array.isArray, 'an array'],
  min: LIMIT,
  max: LIMIT,
  contains: [(words) => typeof words === 'string', 'a string'],
  blank: [(blank) => typeof blank === 'boolean', 'true or false'],
};
