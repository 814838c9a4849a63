import { isObject } from '../values/kinds.js';
import { phraseOf } from '../values/words.js';
import { ERRORS_KEY, HEADING, KIND, REFERENCE_ENDING, STATE } from '../vocabulary/replies.js';
import { isCarrier, isCounted, isLines, type Candidate } from './candidates.js';
import { isOwnRole, isThing, roleOf, type Role } from './roles.js';
import type { Entry } from './shape.js';
import { countOf } from './total.js';

/** What the objects around this one say of it. */
export interface Setting {
  /** The object around it calls itself a collection. */
  readonly isAnnounced?: boolean;
  /** The reply was made from XML, where any element may have an ID. */
  readonly isXml?: boolean;
  /** It is the only item of an XML list, so its name heads what it holds. */
  readonly isHeading?: boolean;
}

/** The points for how much of an object its list is, by the least share that earns them. */
const SHARES = [
  [0.9, 4],
  [0.75, 3],
  [0.6, 2],
] as const;

/** A list with fewer values is too slight to outweigh a fact beside it. */
const FEW_VALUES = 4;

/** Whether an object only wraps the candidate, or is a record that happens to hold it. */
export function isEnvelope(
  candidate: Candidate,
  siblings: readonly Entry[],
  weigh: (value: unknown) => number,
  { isAnnounced, isXml, isHeading }: Setting,
): boolean {
  const { key, holds, length, leaves, isNested } = candidate;
  const roles = siblings.map((entry): Role => {
    const role = roleOf(entry);
    return role === 'identity' && (isHeading || (isXml && entry[0] === '@id')) ? 'content' : role;
  });
  const count = (role: Role): number => roles.filter((other) => other === role).length;
  const [carries, hasLines, isPaged] = [isCarrier(key), isLines(candidate), count('paging') > 0];
  const hasSigns = carries || isPaged || count('collection') + count('protocol') > 0;
  // The object's own content. A field that could be either counts unless something points to an envelope.
  const own = siblings.filter(([name, value], at) => {
    const role = roles[at]!;
    if (role === 'either') return !hasSigns;
    if (role === 'blank') return !hasSigns && holds !== 'records';
    if (name === 'total') return role === 'content' || (hasLines && !carries && !isPaged && value !== length);
    return isOwnRole(role);
  });

  // A failure is the news, and an empty table would hide it.
  const hasFailed = siblings.some(
    ([name, value], at) => ERRORS_KEY.test(name) && value && roles[at] !== 'blank',
  );
  if (hasFailed && !length) return false;
  if (holds === 'one')
    return (
      !own.length && (carries || !siblings.some(([, value]) => typeof value === 'number' && value !== 200))
    );
  // An id alone beside `results` names the request.
  if (!own.length || (own.length === 1 && own[0]![0] === 'id' && /^results?$/.test(key))) return true;

  // A list deep inside one part of a reply is a detail, if another part is a thing of some weight.
  if (isNested && !isPaged && own.some(([, value]) => isThing(value) && weigh(value) * 20 > leaves))
    return false;

  const facts = own.filter(([, value]) => !isObject(value));
  const share = holds === 'values' ? 0 : leaves / own.reduce((sum, [, value]) => sum + weigh(value), leaves);
  const names = siblings.filter((_, at) => roles[at] === 'identity').map(([name]) => phraseOf(name));
  // A name with no ID, above a long list that is nearly all there is, is that list's heading.
  const isTitled = names.length === 1 && HEADING.test(names[0]!) && share >= 0.9 && length >= 10 && !hasLines;
  const identity = isTitled ? 0 : names.length;
  // A thing often leads with an ID under a name of its own, such as `parcel_id`.
  const first = siblings.find(([, value]) => !isObject(value));
  const leadsWithId =
    !identity && !!first && own.includes(first) && REFERENCE_ENDING.test(phraseOf(first[0]));
  const isSlight = facts.length > 0 && (leaves < FEW_VALUES || length < 2);
  const isBulk = holds === 'records' && !identity && !hasLines && !isSlight;
  const exceeds = ([name, value]: Entry): boolean =>
    countOf(value)! > length && ['total', `total ${phraseOf(key)}`].includes(phraseOf(name));
  const hasState = ([name, value]: Entry, at: number): boolean =>
    STATE.test(phraseOf(name)) && typeof value === 'string' && /either|content/.test(roles[at]!);
  const evidence: [present: boolean, points: number][] = [
    // Signs of an envelope
    [isPaged, 4],
    [!!isAnnounced || count('collection') > 0, 4],
    [holds === 'made', identity || (leadsWithId && facts.length > 2) ? 1 : 4],
    [carries && (holds !== 'values' || !length), identity ? 2 : 3],
    [isCounted(candidate, siblings), length > 1 ? 2 : 1],
    [!identity && !hasLines && !/items$/i.test(key) && siblings.some(exceeds), 2],
    [count('protocol') > 1 && !identity, 1],
    // How much of the object the list is. Beside an identity, only nearly all of it counts.
    [isBulk, SHARES.find(([least]) => share >= least)?.[1] ?? 0],
    [!isBulk && share >= 0.75, 1],
    [share >= 0.9 && length >= 15, 1],
    // Signs of a thing in its own right
    [true, -0.5],
    [true, identity ? -Math.min(own.length, 20) / 2 : -Math.min(own.length + facts.length, 20) / 4],
    [identity > 0, -1.5 - identity],
    [leadsWithId || isTitled, isTitled ? -1.5 : -2],
    [!identity && !carries && siblings.some(hasState), -2],
    [
      identity > 0 &&
        own.some(
          ([name, value]) => KIND.test(phraseOf(name)) || (Array.isArray(value) && isObject(value[0])),
        ),
      -1,
    ],
    [hasLines, -1],
  ];
  return evidence.reduce((sum, [present, points]) => sum + (present ? points : 0), 0) > 0;
}
