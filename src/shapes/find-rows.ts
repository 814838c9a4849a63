import type { AnyRecord } from '../base/any-record.js';
import { attempt } from '../base/errors.js';
import type { FormatterTools } from '../contract/formatter.js';
import { isGuessOn, type GuessName } from '../contract/guesses.js';
import { sampleOf } from '../values/items.js';
import { isObject, isRecord } from '../values/kinds.js';
import { phraseOf } from '../values/words.js';
import { unwrap } from '../values/wrappers.js';
import { POSITION } from '../vocabulary/fields.js';
import { ASIDE, ASIDE_OR_ROWS, CUBE_KEYS, XML_KEY } from '../vocabulary/replies.js';
import { chooseAmong, isCarrier, type Candidate } from './candidates.js';
import { arrow, columns, headedTuples, namedTuples } from './columns.js';
import { isEnvelope, type Setting } from './envelope.js';
import { keyedRecords, keyedValues } from './keyed.js';
import { signsAround } from './extent.js';
import { entriesOf, hasPresenter, isOpen, keyLister, weigher, without } from './reading.js';
import { isOwnRole, roleOf } from './roles.js';
import type { Entry, FoundRows, Match, Subject } from './shape.js';
import { isSumOf, totalOf } from './total.js';

export type { FoundRows };

/** The shapes that rows are made from. The first that fits decides; if none does, the value may be an envelope. */
const SHAPES: readonly (readonly [GuessName, string, (subject: Subject) => Match | undefined])[] = [
  ['columns', 'the columns of an Arrow table', arrow],
  ['tuples', 'tuples under a header', headedTuples],
  ['tuples', 'tuples with a list of names', namedTuples],
  ['columns', 'one list for each column', columns],
  ['keyedRecords', 'records by key', keyedRecords],
  ['keyedValues', 'values by key', keyedValues],
];

const MAX_DEPTH = 8;
/** How many objects and lists are looked into, in all. */
const MAX_VISITS = 200;
/** An object with more keys is sampled, and is no envelope. */
const MAX_KEYS = 40;
/** A record with this many fields is more than a detail of the object around it. */
const MANY_FIELDS = 5;

/** A match, with the envelopes that lead to it from the outside in. */
interface Route extends Match {
  readonly rule: GuessName;
  readonly what: string;
  readonly holds: Candidate['holds'];
  readonly steps: readonly { holder: object; key: string; siblings: readonly Entry[] }[];
}

function plain(rows: readonly unknown[], holds: Route['holds']): Route {
  const what = holds === 'one' ? 'the record' : 'the list';
  return { rule: 'envelope', what, holds, steps: [], length: rows.length, make: () => ({ rows }) };
}

function isCube(keys: readonly string[]): boolean {
  return CUBE_KEYS.some((parts) => parts.every((part) => keys.some((key) => part.test(key))));
}

/** Whether a list holds records or tuples. The pairs of a line or an outline are one value together. */
function isRowList(key: string, list: readonly unknown[]): boolean {
  const items = sampleOf(list, 4);
  const areTuples = list.length > 1 && items.every(Array.isArray) && !POSITION.test(phraseOf(key));
  return areTuples || (list.length > 0 && items.every(isRecord));
}

function routeTo(reply: unknown, tools: FormatterTools, opensEnvelopes: boolean): Route | undefined {
  const keysOf = keyLister();
  const weigh = weigher(keysOf);
  let visits = 0;

  const via = (holder: object, key: string, siblings: readonly Entry[], inner: Route): Route => ({
    ...inner,
    steps: [{ holder, key, siblings }, ...inner.steps],
  });

  function search(value: unknown, depth: number, setting: Setting): Route | undefined {
    if (!isObject(value) || depth > MAX_DEPTH || ++visits > MAX_VISITS || hasPresenter(value, tools)) return;
    const keys = isOpen(value, tools) ? keysOf(value) : [];
    if (keys.length <= MAX_KEYS && isCube(keys)) return;
    const entries = entriesOf(value, sampleOf(keys, MAX_KEYS), tools);
    for (const [rule, what, test] of SHAPES) {
      const match = isGuessOn(rule, tools) && test({ value, entries, tools, keysOf });
      if (match) return { ...match, rule, what, holds: 'made', steps: [] };
    }
    if (!opensEnvelopes || keys.length > MAX_KEYS) return;
    const isXml = setting.isXml || keys.some((key) => XML_KEY.test(key));
    return Array.isArray(value) ? inPair(value) : inObject(value, entries, depth, { ...setting, isXml });
  }

  /** `[{ page: 1 }, [...]]` */
  function inPair(pair: readonly unknown[]): Route | undefined {
    const [head, list] = pair.length === 2 ? pair : [];
    if (!Array.isArray(list) || !isOpen(head, tools)) return;
    const siblings = entriesOf(head, sampleOf(keysOf(head), MAX_KEYS), tools);
    const roles = siblings.map(roleOf);
    const isHead = roles.includes('paging') || (roles.includes('protocol') && !roles.some(isOwnRole));
    return isHead ? via(pair, '1', siblings, plain(list, 'records')) : undefined;
  }

  /** Whether a value is most of the fields, of which none is named for the rows. */
  function isBulkOf(entries: readonly Entry[], value: unknown): boolean {
    if (!isObject(value) || entries.some(([key]) => isCarrier(key))) return false;
    return weigh(value) >= 0.75 * entries.reduce((sum, [, other]) => sum + weigh(other), 0);
  }

  /** The rows that one field of an object would give. */
  function inField(
    [key, value]: Entry,
    entries: readonly Entry[],
    depth: number,
    isXml?: boolean,
  ): Route | undefined {
    const isList = Array.isArray(value);
    const isAside = ASIDE.test(phraseOf(key)) && !(isList && entries.length === 1);
    if (isAside && !(ASIDE_OR_ROWS.test(phraseOf(key)) && isBulkOf(entries, value))) return;
    const isAnnounced = !isList && isCarrier(key) && entries.some((entry) => roleOf(entry) === 'collection');
    const inner = search(value, depth + 1, { isAnnounced, isXml });
    if (inner) return inner;
    if (!isList) {
      const size = isRecord(value) ? keysOf(value).length : 0;
      const isOne = !isAside && (size >= MANY_FIELDS || (size && isCarrier(key) && unwrap(value) === value));
      return isOne ? plain([value], 'one') : undefined;
    }
    if (hasPresenter(value, tools)) return;
    // A list of one is a row, unless its item is plainly another envelope.
    const only = value.length === 1 ? search(value[0], depth + 1, { isXml, isHeading: isXml }) : undefined;
    const isBare = only?.steps.every(({ siblings }) =>
      siblings.every((entry) => /^(?:protocol|either|blank)/.test(roleOf(entry))),
    );
    const innerKey = only?.steps.at(-1)?.key ?? '';
    const isWrapper =
      only?.holds === 'records' &&
      ((only.length > 1 && (isXml || isBare || isCarrier(innerKey))) || (isBare && isCarrier(innerKey)));
    if (only && (only.rule === 'tuples' || isWrapper)) return via(value, '0', [], only);
    return plain(value, isRowList(key, value) ? 'records' : 'values');
  }

  function inObject(
    holder: AnyRecord,
    entries: readonly Entry[],
    depth: number,
    setting: Setting,
  ): Route | undefined {
    const candidates = entries.flatMap((entry) => {
      const route = inField(entry, entries, depth, setting.isXml);
      if (!route) return [];
      const [key, value] = entry;
      const first: unknown = Array.isArray(value) && value[0];
      const fields = isRecord(first) ? keysOf(first).slice(0, MAX_KEYS) : [];
      return { ...route, key, value, fields, isNested: route.steps.length > 0, leaves: weigh(value) };
    });
    const { best, lookUps = [] } = chooseAmong(candidates, entries) ?? {};
    if (!best) return;
    const siblings = entries.filter(([key]) => key !== best.key);
    const others = siblings.filter(([key]) => !lookUps.some((list) => list.key === key));
    return isEnvelope(best, others, weigh, setting) ? via(holder, best.key, siblings, best) : undefined;
  }

  return search(reply, 0, {});
}

/** The envelopes of a route, copied without the rows. */
function aroundOf({ steps }: Route, innermost: object | undefined): object | undefined {
  return steps.reduceRight((inner: object | undefined, { holder, key }) => {
    if (!Array.isArray(holder)) return inner ? { ...holder, [key]: inner } : without(holder, [key]);
    const left = [...(holder as unknown[]).slice(0, +key), ...(inner ? [inner] : [])];
    return left.length ? left : undefined;
  }, innermost);
}

/**
 * The rows of a reply as a service sends it, or `undefined` to take the value as it is: a list as
 * its items, and anything else as one row. With `envelope: false`, only the value itself is looked at.
 */
export function findRows(
  reply: unknown,
  tools: FormatterTools,
  { envelope = true } = {},
): FoundRows | undefined {
  // Data that throws is left to the table, which shows the fault in its place.
  return attempt(() => {
    const route = routeTo(reply, tools, envelope && isGuessOn('envelope', tools));
    if (!route) return undefined;
    const { rule, what, holds, steps } = route;
    const { rows, keyField, around } = route.make();
    const path = [...steps.map(({ key }) => key), ...(route.path ?? [])];
    const levels = [
      ...steps.map(({ siblings }) => siblings),
      entriesOf((around ?? {}) as AnyRecord, Object.keys(around ?? {}).slice(0, MAX_KEYS), tools),
    ];
    const total = levels.reduceRight<number | undefined>(
      (found, siblings) => found ?? totalOf(siblings, path.at(-1) ?? '', tools),
      undefined,
    );
    const rest = aroundOf(route, around);
    const isCount = total !== undefined && !isSumOf(rows, total);
    return {
      rule,
      reason: path.length ? `${what} at ${path.join('.')}` : what,
      path,
      rows,
      around: rest,
      signs: holds === 'one' ? {} : { ...signsAround(rest, path), total: isCount ? total : undefined },
      madeRows: holds === 'made',
      isOne: holds === 'one',
      keyField,
    };
  });
}

/** Whether a path leads to another list than the rows that were found. What the reply says of pages is not about it. */
export function isSideList(found: FoundRows | undefined, path: readonly string[]): boolean {
  return !!found && !found.isOne && found.path.join() !== path.join();
}
