import { attempt } from '../base/errors.js';
import type { FormatterTools } from '../contract/formatter.js';
import { labelOf } from '../guess/label.js';
import { isObject } from '../values/kinds.js';
import { phraseOf } from '../values/words.js';
import {
  CODES,
  CREATION,
  CHANGE,
  NAMES,
  NOT_ITS_NUMBER,
  OTHER_NAMES,
  PARTIES,
  PLUMBING,
  TEXTS,
} from '../vocabulary/overview.js';
import { OWN_IDS } from '../vocabulary/records.js';
import { isMostly, isTime, named, tellsRowsApart, type Candidate } from './candidate.js';
import { isOpaque } from './codes.js';

/** The column that names a record, or the two that make up a person's name. */
export interface Title {
  readonly parts: readonly Candidate[];
  readonly reason: string;
}

/** What a record's title is looked for in. */
interface Search {
  /** The candidates that tell the rows apart, and all of them. */
  readonly telling: readonly Candidate[];
  readonly all: readonly Candidate[];
  readonly rows: readonly unknown[];
  readonly tools: FormatterTools;
}

/** One way to find a title. */
interface TitleRule {
  readonly reason: string;
  /** It is better than nothing in a list, but is no heading for a record by itself. */
  readonly isLastResort?: boolean;
  find(search: Search): Candidate | readonly Candidate[] | undefined;
}

export const isWords = (candidate: Candidate): boolean =>
  candidate.kind() === 'text' && isMostly(candidate, (text) => /\p{L}/u.test(text) && !isOpaque(text));

/** Whether a candidate is the record's own, and does not stand for an object inside it. */
const isOwn = ({ phrase, column }: Candidate): boolean => phrase === phraseOf(column.field.key);

const isParty = ({ phrase }: Candidate): boolean => PARTIES.some((words) => words.test(phrase));

/** The fields that the label of a row, or of a part of it, is made of. */
function labelFields({ all, telling, rows, tools }: Search): Candidate[] | undefined {
  const labels = new Map<unknown, unknown>();
  const labelIn = (holder: unknown): unknown => {
    if (!labels.has(holder))
      labels.set(holder, isObject(holder) && attempt(() => labelOf(holder, tools.config)));
    return labels.get(holder);
  };
  const [row] = rows;
  const valueOf = ({ column }: Candidate): unknown => column.field.value(row);
  for (const first of all.filter(isOwn)) {
    const [label, value] = [labelIn(first.column.field.holder(row)), valueOf(first)];
    if (!label) continue;
    const isWhole =
      label === value &&
      !all.some((other) => other !== first && valueOf(other) === label && NAMES[0]!.test(other.phrase));
    if (isWhole && telling.includes(first) && first.kind() !== 'nested') return [first];
    if (typeof label !== 'string' || typeof value !== 'string' || !label.startsWith(`${value} `)) continue;
    const second = all.find((other) => valueOf(other) === label.slice(value.length + 1));
    if (second && !all.some((other) => valueOf(other) === label)) return [first, second];
  }
  return undefined;
}

/** The record's own ID. Among `VolumeId` and `SnapshotId`, it is the one whose first word other fields share. */
export function ownId(all: readonly Candidate[]): Candidate | undefined {
  const unique = all.filter(
    (one) => isOwn(one) && one.filled > 0.9 && (one.distinct === one.values.length || one.phrase === 'id'),
  );
  const [own] = OWN_IDS.flatMap((word) => unique.filter(({ phrase }) => phrase === word));
  const sharing = ({ phrase }: Candidate): number =>
    all.filter((other) => other.phrase.startsWith(phrase.replace(/\w+$/, ''))).length;
  const others = unique.filter(
    (one) => / id$/.test(one.phrase) && !PLUMBING.test(one.phrase) && !one.isLifted,
  );
  return (
    own ??
    others.filter((one) => one === all[0] || sharing(one) > 1).sort((a, b) => sharing(b) - sharing(a))[0]
  );
}

/** Times that are not those of a change, the time of creation first. */
export function mainTimes(all: readonly Candidate[]): Candidate[] {
  return named(all, [...CREATION, /^/]).filter((one) => !CHANGE.test(one.phrase) && isTime(one));
}

/** The first rule that finds a title gives it. */
const TITLE_RULES: readonly TitleRule[] = [
  { reason: 'it is the label of the record', find: labelFields },
  {
    reason: 'it names the record',
    find: ({ telling }) => named(telling, NAMES).find(isWords),
  },
  {
    reason: 'it is a number or code that people use',
    find: ({ telling }) =>
      named(telling, CODES).find(
        (one) =>
          isOwn(one) &&
          !NOT_ITS_NUMBER.test(one.phrase) &&
          one.kind() !== 'nested' &&
          !isMostly(one, isOpaque),
      ),
  },
  {
    reason: 'it is a name',
    find: ({ telling }) => named(telling, OTHER_NAMES).find((one) => !isParty(one) && isWords(one)),
  },
  { reason: 'it says what the record is about', find: ({ telling }) => named(telling, TEXTS).find(isWords) },
  {
    reason: 'it is the address that the record is about',
    find: ({ telling, all }) =>
      ownId(all) ? undefined : named(telling, [/^ur[il]$/]).find(({ kind }) => kind() === 'url'),
  },
  {
    reason: 'it is the first field, and tells the rows apart',
    isLastResort: true,
    find: ({ telling, all: [first], rows }) =>
      rows.length > 2 && telling.includes(first!) && !/\bs?id$/.test(first!.phrase) && isWords(first!)
        ? first
        : undefined,
  },
  { reason: 'it is the ID of the record', find: ({ all }) => ownId(all) },
  {
    reason: 'it is the time of a series',
    find: ({ telling, rows }) => (rows.length > 2 ? mainTimes(telling)[0] : undefined),
  },
  {
    reason: 'its words tell the rows apart',
    isLastResort: true,
    find: ({ telling }) => telling.find(isWords),
  },
  {
    reason: 'nothing tells the rows apart, and it says most about them',
    isLastResort: true,
    find: ({ all, rows }) => {
      const filled = all.filter(
        (one) => !one.isLifted && one.filled > 0.9 && (one.distinct > 1 || rows.length < 3),
      );
      return (
        named(filled, [...NAMES, ...OTHER_NAMES]).find(isWords) ??
        mainTimes(filled)[0] ??
        filled.find(isWords)
      );
    },
  },
];

/** The title of these rows, if they have a field worth leading with. */
export function findTitle(
  all: readonly Candidate[],
  rows: readonly unknown[],
  isList: boolean,
  tools: FormatterTools,
): Title | undefined {
  const search = { all, telling: all.filter(tellsRowsApart), rows, tools };
  for (const { reason, isLastResort, find } of all.length ? TITLE_RULES : []) {
    const found = isList || !isLastResort ? find(search) : undefined;
    if (found) return { parts: [found].flat(), reason };
  }
  return undefined;
}
