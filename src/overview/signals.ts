import { isAction } from '../fields/link/record-link.js';
import {
  ADDRESS,
  AMOUNTS,
  CATEGORIES,
  CHANGE,
  CREATION,
  DEADLINE,
  LINK,
  MEASURES,
  NAMES,
  OTHER_NAMES,
  PARTIES,
  PLACES,
  PLUMBING,
  SEVERITY,
  TEXTS,
} from '../vocabulary/overview.js';
import { STATUS } from '../vocabulary/states.js';
import { isMostly, isNumber, isTime, named, type Candidate } from './candidate.js';
import { isApiLink, isOpaque } from './codes.js';
import { isWords, mainTimes, ownId } from './title.js';

/** A reason to hold a field back. */
export interface Drawback {
  readonly reason: string;
  test(candidate: Candidate): boolean;
}

/** A reason to show a field. */
export interface Signal {
  readonly reason: string;
  /** How many fields it chooses at most. Those that it passes over are left to later signals. */
  readonly most: number;
  readonly role?: 'status' | 'id';
  /** Its words are badges. */
  readonly isBadge?: boolean;
  /** The fields that it suits among those that are `left`, the best first. */
  find(left: readonly Candidate[], all: readonly Candidate[]): readonly (Candidate | undefined)[];
  /** Whether a value makes sense on a card without its heading. */
  speaksForItself?(candidate: Candidate): boolean;
}

/** With fewer rows than this, one value in all of them may be chance. */
const MANY_ROWS = 5;

const IP_ADDRESS = /^\d{1,3}(?:\.\d{1,3}){3}(?:\/\d+)?$/;

const isNothing = (value: unknown): boolean =>
  value === false || value === 0 || (typeof value === 'string' && /^[0.]+$/.test(value));
const isIpAddress = ({ values: [value], filled }: Candidate): boolean => {
  const first: unknown = Array.isArray(value) ? value[0] : value;
  return filled > 0.6 && typeof first === 'string' && IP_ADDRESS.test(first);
};
const isId = (one: Candidate): boolean =>
  /\b(?:s|uu|gu|u)?ids?$|^id /.test(one.phrase) ||
  /^id$/i.test(one.column.field.key) ||
  isMostly(one, isOpaque);
const isFlat = ({ kind }: Candidate): boolean => !/nested|url|boolean/.test(kind());
const isShort = (one: Candidate, most = 40): boolean =>
  isFlat(one) && !isTime(one) && !isMostly(one, (text) => text.length > most);

/** Whether a field holds a state. In an address, `state` is a place. */
export function isStatus(candidate: Candidate, all: readonly Candidate[]): boolean {
  const isPlace = (): boolean =>
    isMostly(candidate, (text) => /^[A-Z]{2}$/.test(text) && text !== 'OK') ||
    (isMostly(candidate, (text) => /^[A-Z][a-z]/.test(text)) &&
      all.some(({ phrase }) => ADDRESS.test(phrase)));
  return (
    STATUS.test(candidate.phrase) && isShort(candidate) && !(/state$/.test(candidate.phrase) && isPlace())
  );
}

const statuses: Signal['find'] = (left, all) => [
  ...named(left, [/^(?:status|state|phase)$/, STATUS]).filter((one) => isStatus(one, all)),
  ...named(left, [SEVERITY]).filter((one) => isShort(one)),
];
const categories: Signal['find'] = (left) => named(left, CATEGORIES).filter((one) => isShort(one));

/** Fields that are only in the record. */
export const LEFT_OUT: readonly Drawback[] = [
  { reason: 'it is blank in every row', test: ({ values }) => !values.length },
  { reason: 'it is masked', test: ({ column }) => column.type.concealed === 'all' },
  {
    reason: "it is one of the API's own links",
    test: ({ phrase, values, column }) =>
      !column.setup.custom && values.every((value) => isApiLink(phrase, value)),
  },
];

export const NESTED: Drawback = {
  reason: 'it does not fit on a line',
  test: (one) => one.kind() === 'nested',
};

/** The signals may still choose such a field, once they have been through the others. */
export const CONSTANT: Drawback = {
  reason: 'it is the same in every sampled row',
  test: ({ values, values: [value], distinct, filled, phrase, isConstant }) =>
    distinct === 1 &&
    filled > 0.9 &&
    values.length >= (isNothing(value) ? 2 : MANY_ROWS) &&
    (!(STATUS.test(phrase) || SEVERITY.test(phrase)) || isConstant()),
};

/** Fields that rank last. The first that a field has counts. */
export const DRAWBACKS: readonly Drawback[] = [
  {
    reason: "it is about the API's format",
    test: ({ phrase, distinct }) => PLUMBING.test(phrase) && !(distinct > 1 && / type$/.test(phrase)),
  },
  { reason: 'it is a URL', test: ({ phrase, kind }) => LINK.test(phrase) || kind() === 'url' },
  NESTED,
  { reason: 'it is a long text', test: (one) => isMostly(one, (text) => text.length > 150) },
  { reason: 'it is blank in most rows', test: ({ filled }) => filled < 0.5 },
  CONSTANT,
];

/** The signals choose in this order. */
export const SIGNALS: readonly Signal[] = [
  { reason: 'it is the status', most: 1, role: 'status', isBadge: true, find: statuses },
  {
    reason: 'it is a name',
    most: 1,
    find: (left) => named(left, NAMES).filter(isWords),
    speaksForItself: () => true,
  },
  {
    reason: 'it is the main amount',
    most: 1,
    find: (left) => [
      ...named(left, AMOUNTS).filter(isNumber),
      ...left.filter(({ kind }) => kind() === 'money'),
    ],
    speaksForItself: ({ kind, phrase }) =>
      kind() === 'money' && AMOUNTS.slice(0, 2).some((words) => words.test(phrase)),
  },
  {
    reason: 'it is the other party',
    most: 2,
    find: (left) =>
      named(left, PARTIES).filter(
        (one) => isFlat(one) && !isMostly(one, isOpaque) && one.column.field.key !== 'city',
      ),
    speaksForItself: (one) => !PARTIES[1]!.test(one.phrase) && /\p{L}[ @]\p{L}/u.test(one.textAt(0)),
  },
  {
    reason: 'it is the time of the record',
    most: 1,
    find: mainTimes,
    speaksForItself: ({ phrase }) => CREATION.some((words) => words.test(phrase)),
  },
  { reason: 'it is the type', most: 1, isBadge: true, find: categories, speaksForItself: isWords },
  {
    reason: 'it is a number that people use',
    most: 1,
    find: (left) => named(left, [/^number$/]).filter(isFlat),
  },
  { reason: 'it is the ID', most: 1, role: 'id', find: (_, all) => [ownId(all)] },
  {
    reason: 'it has a footer, a link or an action, or is pinned',
    most: Infinity,
    find: (left) =>
      left.filter(
        ({ column: { setup } }) =>
          setup.spec.footer || setup.spec.linked || setup.column.pinned || isAction(setup.spec),
      ),
  },
  {
    reason: 'it says where the record is',
    most: 2,
    find: (left) => [...named(left, PLACES).filter(isFlat), ...left.filter(isIpAddress)],
  },
  {
    reason: 'it is when the record ends or is due',
    most: 1,
    find: (left) => named(left, [DEADLINE]).filter(isTime),
  },
  {
    reason: 'it is a main measure',
    most: 2,
    find: (left) =>
      named(left, MEASURES).filter(
        (one) => isShort(one) && !isId(one) && (!one.isLifted || MEASURES[0]!.test(one.phrase)),
      ),
  },
  {
    reason: 'it describes the record',
    most: 1,
    find: (left) => named(left, TEXTS).filter(isWords),
    speaksForItself: () => true,
  },
  {
    reason: 'it names something',
    most: 1,
    find: (left) => named(left, OTHER_NAMES).filter((one) => !one.isLifted && isWords(one)),
  },
  { reason: 'it is another status', most: 1, isBadge: true, find: statuses },
  { reason: 'it is another type', most: 1, find: categories },
  {
    reason: 'it is short, and comes early',
    most: Infinity,
    find: (left) => left.filter((one) => !one.isLifted && !isId(one) && isShort(one, 80)),
  },
  {
    reason: 'it is a yes or no',
    most: 2,
    find: (left) => left.filter((one) => !one.isLifted && one.kind() === 'boolean'),
  },
  {
    reason: 'it is another time',
    most: 2,
    find: (left) =>
      [...mainTimes(left), ...named(left, [CHANGE]).filter(isTime)].filter((one) => !one.isLifted),
  },
];
