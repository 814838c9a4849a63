import { traitsOfName } from '../guess/traits.js';
import { isObject, isRecord } from '../values/kinds.js';
import { phraseOf } from '../values/words.js';
import { ERRORS_KEY, HEADING, ID_LIKE, KIND, STATE } from '../vocabulary/replies.js';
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
  [0.97, 5],
  [0.9, 3.5],
  [0.75, 2.5],
  [0.6, 2],
] as const;

/** A list with fewer values is too slight to outweigh a fact beside it. */
const FEW_VALUES = 4;

/** What each sign is worth, if it is there. */
type Points = Record<string, number | false | undefined>;

const sumOf = (points: Points): number =>
  Object.values(points).reduce((sum: number, one) => sum + (one || 0), 0);

const isTimeField = ([, value]: Entry): boolean =>
  typeof value === 'string' && /^\d{4}-\d\d-\d\dT/.test(value);

/** Whether a field holds a long code, such as an ISBN, which names a thing whatever the field is called. */
function isCode([name, value]: Entry): boolean {
  const { epoch, days } = traitsOfName(name);
  return typeof value === 'string' && /^(?=.*\d)[A-Z\d]{10,}$/.test(value) && !epoch && !days;
}

/** Whether a field such as `metadata` has the name and the ID of the object that holds it. */
function namesItsHolder([name, value]: Entry): boolean {
  return (
    /^meta/.test(name) &&
    isRecord(value) &&
    'name' in value &&
    ['id', 'uid', 'namespace'].some((id) => id in value)
  );
}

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

  const share = holds === 'values' ? 0 : leaves / own.reduce((sum, [, value]) => sum + weigh(value), leaves);
  // A list is stamped with when it was made, changed and holds, so several times say no more than one.
  const moreTimes = own.filter(isTimeField).slice(1);
  const telling = own.filter((entry) => !moreTimes.includes(entry));
  const facts = telling.filter(([, value]) => !isObject(value));
  const names = siblings
    .filter((entry, at) => roles[at] === 'identity' || (!carries && namesItsHolder(entry)))
    .map(([name]) => phraseOf(name));
  // A name with no ID, above a long list that is nearly all there is, is that list's heading.
  const isTitled = names.length === 1 && HEADING.test(names[0]!) && share >= 0.9 && length >= 10 && !hasLines;
  const identities = isTitled ? 0 : names.length;
  // `parcel_id` may be the object's own ID, or only say what was asked for.
  const mayHaveId = siblings.some(
    ([name, value], at) =>
      (ID_LIKE.test(phraseOf(name)) || isCode([name, value])) &&
      !(isXml && name === '@id') &&
      !isObject(value) &&
      (roles[at] === 'content' || (roles[at] === 'either' && !hasSigns)),
  );
  const isSlight = facts.length > 0 && (leaves < FEW_VALUES || length < 2);
  const isBulk = holds === 'records' && !identities && !hasLines && !isSlight;
  const exceeds = ([name, value]: Entry): boolean =>
    countOf(value)! > length && ['total', `total ${phraseOf(key)}`].includes(phraseOf(name));
  const isState = ([name, value]: Entry, at: number): boolean =>
    STATE.test(phraseOf(name)) &&
    typeof value === 'string' &&
    (roles[at] === 'either' || roles[at] === 'content');
  const isKindOrList = ([name, value]: Entry): boolean =>
    KIND.test(phraseOf(name)) || (Array.isArray(value) && isObject(value[0]));

  const forEnvelope: Points = {
    paged: isPaged && 4,
    callsItselfAList: (isAnnounced || count('collection') > 0) && 4,
    otherShape: holds === 'made' && (identities || (mayHaveId && facts.length > 2) ? 1 : 4),
    genericName: carries && (holds !== 'values' || !length) && (identities ? 2 : 3),
    counted: isCounted(candidate, siblings) && Math.min(length, 2),
    largerTotal: !identities && !hasLines && !/items$/i.test(key) && siblings.some(exceeds) && 2,
    aboutTheRequest: !identities && count('protocol') > 1 && 1,
    share: isBulk ? SHARES.find(([least]) => share >= least)?.[1] : share >= 0.75 && 1,
    long: share >= 0.9 && length >= 15 && 1,
  };
  const forRecord: Points = {
    doubt: 0.5,
    // An envelope has a fact or two, and objects beside its rows. A thing has many facts.
    ownFields: Math.min(
      identities ? own.length / 2 : (telling.length + facts.length + Math.max(facts.length - 2, 0) * 2) / 4,
      identities ? 10 : carries || isPaged ? 3 : 6,
    ),
    identity: identities ? 1.5 + identities + +own.some(isKindOrList) : (isTitled || mayHaveId) && 2,
    state: !identities && !carries && siblings.some(isState) && 2,
    lines: hasLines && 1,
  };
  return sumOf(forEnvelope) > sumOf(forRecord);
}
