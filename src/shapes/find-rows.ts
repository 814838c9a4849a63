import type { AnyRecord } from '../base/any-record.js';
import { attempt } from '../base/errors.js';
import type { FormatterTools } from '../contract/formatter.js';
import { isGuessOn, type GuessName } from '../contract/guesses.js';
import { sampleOf } from '../values/items.js';
import { isObject, isRecord } from '../values/kinds.js';
import { phraseOf } from '../values/words.js';
import { unwrap } from '../values/wrappers.js';
import { ASIDE, CARRIER, QUANTITY_KEY } from '../vocabulary/replies.js';
import { arrow, columns, headedTuples, namedTuples } from './columns.js';
import { isEnvelope, OWN_ROLE, roleOf, type Candidate } from './envelope.js';
import { keyedRecords, keyedValues } from './keyed.js';
import { entriesOf, hasPresenter, isOpen, keyLister, leavesOf, without } from './reading.js';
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

function isCarrier(key: string): boolean {
  return CARRIER.test(phraseOf(key));
}

function routeTo(reply: unknown, tools: FormatterTools, opensEnvelopes: boolean): Route | undefined {
  const keysOf = keyLister();
  const weigh = (value: unknown): number => leavesOf(value, keysOf);
  let visits = 0;

  const via = (holder: object, key: string, siblings: readonly Entry[], inner: Route): Route => ({
    ...inner,
    steps: [{ holder, key, siblings }, ...inner.steps],
  });

  function search(value: unknown, depth: number, isAnnounced = false): Route | undefined {
    if (!isObject(value) || depth > MAX_DEPTH || ++visits > MAX_VISITS || hasPresenter(value, tools)) return;
    const keys = isOpen(value, tools) ? keysOf(value) : [];
    const entries = entriesOf(value, sampleOf(keys, MAX_KEYS), tools);
    for (const [rule, what, test] of SHAPES) {
      const match = isGuessOn(rule, tools) && test({ value, entries, tools, keysOf });
      if (match) return { ...match, rule, what, holds: 'made', steps: [] };
    }
    if (!opensEnvelopes || keys.length > MAX_KEYS) return;
    return Array.isArray(value) ? inPair(value) : inObject(value, entries, depth, isAnnounced);
  }

  /** `[{ page: 1 }, [...]]` */
  function inPair(pair: readonly unknown[]): Route | undefined {
    const [head, list] = pair.length === 2 ? pair : [];
    if (!Array.isArray(list) || !isOpen(head, tools)) return;
    const siblings = entriesOf(head, sampleOf(keysOf(head), MAX_KEYS), tools);
    const roles = siblings.map(roleOf);
    const isHead =
      roles.includes('paging') || (roles.includes('protocol') && roles.every((role) => !OWN_ROLE.test(role)));
    return isHead ? via(pair, '1', siblings, plain(list, 'records')) : undefined;
  }

  /** The rows that one field of an object would give. */
  function inField([key, value]: Entry, entries: readonly Entry[], depth: number): Route | undefined {
    const isList = Array.isArray(value);
    if (ASIDE.test(phraseOf(key)) && !(isList && entries.length === 1)) return;
    const inner = search(
      value,
      depth + 1,
      !isList && isCarrier(key) && entries.some((entry) => roleOf(entry) === 'collection'),
    );
    if (inner) return inner;
    if (!isList) {
      const size = isRecord(value) ? keysOf(value).length : 0;
      const isOne = size >= MANY_FIELDS || (size && isCarrier(key) && unwrap(value) === value);
      return isOne ? plain([value], 'one') : undefined;
    }
    if (hasPresenter(value, tools)) return;
    // A list of one is a row, unless its item is plainly another envelope.
    const only = value.length === 1 ? search(value[0], depth + 1) : undefined;
    const isBare = only?.steps.every(({ siblings }) =>
      siblings.every((entry) => /^(?:protocol|either|blank)/.test(roleOf(entry))),
    );
    if (
      only &&
      (only.rule === 'tuples' || (isBare && only.holds === 'records' && isCarrier(only.steps.at(-1)!.key)))
    )
      return via(value, '0', [], only);
    return plain(value, sampleOf(value, 4).every(isRecord) && value.length ? 'records' : 'values');
  }

  function inObject(
    holder: AnyRecord,
    entries: readonly Entry[],
    depth: number,
    isAnnounced: boolean,
  ): Route | undefined {
    const candidates = entries.flatMap((entry) => {
      const route = inField(entry, entries, depth);
      if (!route) return [];
      const [key, value] = entry;
      const first: unknown = Array.isArray(value) && value[0];
      const isLines =
        isObject(first) &&
        keysOf(first)
          .slice(0, MAX_KEYS)
          .some((name) => QUANTITY_KEY.test(name));
      return { ...route, key, isLines, leaves: weigh(value) };
    });
    const rank = ({ key, holds, length }: Candidate): number =>
      (isCarrier(key) || /^items$/i.test(key) ? 4 : 0) +
      (holds === 'records' || holds === 'made' ? 2 : 0) +
      Math.sign(length);
    const [best] = candidates.sort((a, b) => rank(b) - rank(a) || b.leaves - a.leaves);
    if (!best) return;
    const siblings = entries.filter(([key]) => key !== best.key);
    return isEnvelope(best, siblings, weigh, isAnnounced) ? via(holder, best.key, siblings, best) : undefined;
  }

  return search(reply, 0);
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
    return {
      rule,
      reason: path.length ? `${what} at ${path.join('.')}` : what,
      path,
      rows,
      around: aroundOf(route, around),
      total: holds !== 'one' && total! > rows.length && !isSumOf(rows, total!) ? total : undefined,
      madeRows: holds === 'made',
      isOne: holds === 'one',
      keyField,
    };
  });
}
