import { isBlank, isObject, isRecord } from '../values/kinds.js';
import { phraseOf } from '../values/words.js';
import {
  ASIDE,
  ENDS_IN_KIND,
  ENVELOPE_OR_RECORD,
  HAS_MORE,
  IDENTITY,
  OUTCOME,
  PAGING,
  PROTOCOL,
  XML_NOTE_KEY,
} from '../vocabulary/replies.js';
import type { Entry } from './shape.js';
import { countOf } from './total.js';

/** The first three are signs of an envelope, the next two of nothing, and the rest of a record. */
export type Role = 'paging' | 'collection' | 'protocol' | 'blank' | 'either' | 'identity' | 'content';

export const isOwnRole = (role: Role): boolean => role === 'identity' || role === 'content';

const ANY = /^/;

const isFlag = (value: unknown): boolean => typeof value === 'boolean';

function says(words: RegExp): (value: unknown) => boolean {
  return (value) => !isObject(value) && words.test(String(value).slice(-50));
}

/** Whether an object describes a thing of its own, as `matchInfo` may, and not the request. */
export function isThing(value: unknown): boolean {
  return isRecord(value) && ('id' in value || 'uid' in value) && Object.keys(value).length > 5;
}

/** What a field beside the rows says of the object that has it, by its name and value. The first that fits decides. */
const ROLES: readonly (readonly [Role, RegExp, ((value: unknown) => boolean)?])[] = [
  ['paging', PAGING],
  ['paging', HAS_MORE, isFlag],
  ['paging', /^is last|^last(?: page|$)/, isFlag],
  ['collection', ENDS_IN_KIND, says(/(?:list|listing|collection|bundle|feed|response|results?)$/i)],
  ['blank', ANY, (value) => (Array.isArray(value) || !isObject(value)) && isBlank(value)],
  ['identity', IDENTITY, (value) => !isObject(value)],
  ['protocol', OUTCOME, says(/^(?:ok|succe|true|0$|20\d$)/i)],
  ['protocol', ASIDE, (value) => isObject(value) && !isThing(value)],
  ['content', ANY, (value) => Array.isArray(value) && isRecord(value[0])],
  // `total: 59.9` is about an order, and not about the request.
  ['content', /total/, (value) => countOf(value) === undefined],
  ['protocol', PROTOCOL],
  ['either', ENVELOPE_OR_RECORD],
];

export function roleOf([key, value]: Entry): Role {
  if (XML_NOTE_KEY.test(key)) return 'protocol';
  return (
    ROLES.find(([, name, fits]) => name.test(phraseOf(key)) && (fits?.(value) ?? true))?.[0] ?? 'content'
  );
}
