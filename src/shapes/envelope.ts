import { phraseOf } from '../guess/words.js';
import { isBlank, isObject, isRecord } from '../values/kinds.js';
import type { Entry } from './shape.js';
import { countOf } from './total.js';
import { ASIDE, CARRIER, IDENTITY, KIND, PAGING, PROTOCOL } from './vocabulary.js';

/** A field that might hold the rows. */
export interface Candidate {
  readonly key: string;
  /** A list of records, a list of other values, rows made from another shape, or one record. */
  readonly holds: 'records' | 'values' | 'made' | 'one';
  readonly length: number;
  readonly leaves: number;
}

type Role = 'paging' | 'collection' | 'protocol' | 'identity' | 'list' | 'content';

/** What a field beside the rows says of the object that has it. The first that fits decides. */
const ROLES: readonly (readonly [Role, (phrase: string, value: unknown) => boolean])[] = [
  ['paging', (phrase) => PAGING.test(phrase)],
  [
    'collection',
    (phrase, value) =>
      KIND.test(phrase) && says(value, /(?:list|listing|collection|bundle|feed|page|response|results?)$/i),
  ],
  ['protocol', (_, value) => isBlank(value)],
  ['identity', (phrase, value) => IDENTITY.test(phrase) && !isObject(value)],
  // `status: 'shipped'` and `total: 59.9` are about an order, and not about the request.
  ['content', (phrase, value) => phrase === 'status' && says(value, /^(?!ok|succe|\d|zero)/i)],
  ['content', (phrase, value) => /total/.test(phrase) && countOf(value) === undefined],
  ['protocol', (phrase, value) => isObject(value) && ASIDE.test(phrase)],
  ['list', (_, value) => Array.isArray(value) && isRecord(value[0])],
  ['protocol', (phrase) => PROTOCOL.test(phrase)],
];

function says(value: unknown, words: RegExp): boolean {
  return typeof value === 'string' && value.length < 100 && words.test(value);
}

export function roleOf([key, value]: Entry): Role {
  return ROLES.find(([, fits]) => fits(phraseOf(key), value))?.[0] ?? 'content';
}

/** Whether an object only wraps the candidate, or is a record that happens to hold it. */
export function isEnvelope(
  { key, holds, length, leaves }: Candidate,
  siblings: readonly Entry[],
  weigh: (value: unknown) => number,
): boolean {
  const having = (...roles: Role[]): Entry[] => siblings.filter((entry) => roles.includes(roleOf(entry)));
  const count = (role: Role): number => having(role).length;
  const own = having('identity', 'list', 'content');
  // A failure is the news, and an empty table would hide it.
  if (!length && siblings.some(([name, value]) => /^errors?$/i.test(name) && value && !isBlank(value)))
    return false;
  if (!own.length || holds === 'one') return !own.length;

  const share = holds === 'values' ? 0 : leaves / own.reduce((sum, [, value]) => sum + weigh(value), leaves);
  const agrees = ([name, value]: Entry): boolean =>
    /count|cnt|total|size|returned|^num|results/i.test(name) && countOf(value) === length;
  const evidence: [present: boolean, points: number][] = [
    [count('paging') > 0, 4],
    [count('collection') > 0, 4],
    [holds === 'made', 2],
    [holds !== 'values' && CARRIER.test(phraseOf(key)), 2],
    [length > 0 && siblings.some(agrees), length > 1 ? 2 : 1],
    [count('protocol') > 1 && !count('identity'), 1],
    [share >= 0.75, 1],
    [share >= 0.9 && length >= 5, 1],
    [true, -0.5 - own.length / 2],
    [count('identity') > 0, -1.5 - count('identity')],
    [count('list') > 0, -1],
  ];
  return evidence.reduce((sum, [present, points]) => sum + (present ? points : 0), 0) > 0;
}
