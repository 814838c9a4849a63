import { isBlank, isObject, isRecord } from '../values/kinds.js';
import { phraseOf } from '../values/words.js';
import {
  ASIDE,
  CARRIER,
  ENDS_IN_KIND,
  ENVELOPE_OR_RECORD,
  ERRORS_KEY,
  IDENTITY,
  KIND,
  OUTCOME,
  PAGING,
  PROTOCOL,
  ROW_COUNT_KEY,
} from '../vocabulary/replies.js';
import type { Entry } from './shape.js';
import { countOf } from './total.js';

/** A field that might hold the rows. */
export interface Candidate {
  readonly key: string;
  /** A list of records, a list of other values, rows made from another shape, or one record. */
  readonly holds: 'records' | 'values' | 'made' | 'one';
  readonly length: number;
  readonly leaves: number;
  /** The rows have a quantity, as the lines of an order do. */
  readonly isLines: boolean;
}

/** The first three are signs of an envelope, the next two of nothing, and the rest of a record. */
type Role =
  'paging' | 'collection' | 'protocol' | 'blank' | 'either' | 'identity' | 'kind' | 'list' | 'content';

export const OWN_ROLE = /identity|kind|list|content/;
const ANY = /^/;

function says(words: RegExp): (value: unknown) => boolean {
  return (value) => !isObject(value) && words.test(String(value).slice(-50));
}

/** What a field beside the rows says of the object that has it, by its name and value. The first that fits decides. */
const ROLES: readonly (readonly [Role, RegExp, ((value: unknown) => boolean)?])[] = [
  ['paging', PAGING],
  ['collection', ENDS_IN_KIND, says(/(?:list|listing|collection|bundle|feed|response|results?)$/i)],
  ['blank', ANY, (value) => (Array.isArray(value) || !isObject(value)) && isBlank(value)],
  ['identity', IDENTITY, (value) => !isObject(value)],
  ['kind', KIND],
  ['protocol', OUTCOME, says(/^(?:ok|succe|true|0$|20\d$)/i)],
  ['protocol', ASIDE, isObject],
  ['list', ANY, (value) => Array.isArray(value) && isRecord(value[0])],
  // `total: 59.9` is about an order, and not about the request.
  ['content', /total/, (value) => countOf(value) === undefined],
  ['protocol', PROTOCOL],
  ['either', ENVELOPE_OR_RECORD],
];

export function roleOf([key, value]: Entry): Role {
  return (
    ROLES.find(([, name, fits]) => name.test(phraseOf(key)) && (fits?.(value) ?? true))?.[0] ?? 'content'
  );
}

/**
 * Whether an object only wraps the candidate, or is a record that happens to hold it.
 * `isAnnounced` means that the object around this one calls itself a collection.
 */
export function isEnvelope(
  { key, holds, length, leaves, isLines }: Candidate,
  siblings: readonly Entry[],
  weigh: (value: unknown) => number,
  isAnnounced: boolean,
): boolean {
  const roles = siblings.map(roleOf);
  const count = (role: Role): number => roles.filter((other) => other === role).length;
  const isCarrier = CARRIER.test(phraseOf(key));
  const isPaged = count('paging') > 0;
  const hasSigns = isCarrier || isPaged || count('collection') + count('protocol') > 0;
  // The object's own content. A field that could be either counts unless something points to an envelope.
  const own = siblings.filter(([name, value], at) => {
    const role = roles[at]!;
    if (role === 'either') return !hasSigns;
    if (role === 'blank') return !hasSigns && holds !== 'records';
    if (name === 'total')
      return role === 'content' || (isLines && !isCarrier && !isPaged && value !== length);
    return OWN_ROLE.test(role);
  });

  // A failure is the news, and an empty table would hide it.
  const hasFailed = siblings.some(
    ([name, value], at) => ERRORS_KEY.test(name) && value && roles[at] !== 'blank',
  );
  if (hasFailed && !length) return false;
  if (holds === 'one')
    return (
      !own.length && (isCarrier || !siblings.some(([, value]) => typeof value === 'number' && value !== 200))
    );
  // An id alone beside `results` names the request.
  if (!own.length || (own.length === 1 && own[0]![0] === 'id' && /^results?$/.test(key))) return true;

  const identity = count('identity');
  const share = holds === 'values' ? 0 : leaves / own.reduce((sum, [, value]) => sum + weigh(value), leaves);
  const agrees = ([name, value]: Entry): boolean => ROW_COUNT_KEY.test(name) && countOf(value) === length;
  const exceeds = ([name, value]: Entry): boolean =>
    countOf(value)! > length && ['total', `total ${phraseOf(key)}`].includes(phraseOf(name));
  const evidence: [present: boolean, points: number][] = [
    [isPaged, 4],
    [isAnnounced || count('collection') > 0, 4],
    [holds === 'made', identity ? 1 : 4],
    [isCarrier && (holds !== 'values' || !length), identity ? 2 : 3],
    [length > 0 && siblings.some(agrees), length > 1 ? 2 : 1],
    [!identity && !isLines && !/items$/i.test(key) && siblings.some(exceeds), 2],
    [count('protocol') > 1 && !identity, 1],
    [share >= 0.75, 1],
    [share >= 0.9 && length >= 15, 1],
    [true, -0.5 - Math.min(own.length, identity ? 20 : 6) / 2],
    [identity > 0, -1.5 - identity],
    [count('kind') + count('list') > 0, -1],
    [isLines, -1],
  ];
  return evidence.reduce((sum, [present, points]) => sum + (present ? points : 0), 0) > 0;
}
