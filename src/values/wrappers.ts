import type { AnyRecord } from '../base/any-record.js';
import { isPresented } from './description.js';
import { isObject, isPlain, typeOf } from './kinds.js';
import { parseIso } from './moment.js';
import { isDecimal } from './numeric.js';

/** Returns the value inside a wrapper, or `undefined` if the object only looks like one. */
type Unwrapper = (inner: unknown, wrapper: AnyRecord) => unknown;

const ifType =
  (type: string): Unwrapper =>
  (inner) =>
    typeof inner === type ? inner : undefined;
const text = ifType('string');
const record: Unwrapper = (inner) => (isObject(inner) && !Array.isArray(inner) ? inner : undefined);
const list = (inner: unknown): unknown[] | undefined => (Array.isArray(inner) ? inner : undefined);

/** Digits in a string, as a number wherever that loses none of them. */
function number(inner: unknown): unknown {
  if (typeof inner !== 'string' || !isDecimal(inner)) return typeof inner === 'number' ? inner : undefined;
  return /^-?\d{16,}$/.test(inner)
    ? BigInt(inner)
    : inner.length < 16 && String(+inner) === inner
      ? +inner
      : inner;
}

function mongoDate(inner: unknown): unknown {
  const time = isObject(inner) ? number(inner.$numberLong) : inner;
  return typeof time === 'number'
    ? new Date(time)
    : typeof time === 'string' && parseIso(time)
      ? time
      : undefined;
}

/** `{ seconds: 90, nanos: 0 }` is a duration, so only the seconds of recent decades count. */
const timestamp = (seconds: unknown): unknown =>
  typeof seconds === 'number' && seconds > 1e8 ? new Date(seconds * 1000) : undefined;

function edges(inner: unknown): unknown {
  const isEdge = (edge: unknown): boolean =>
    isObject(edge) &&
    'node' in edge &&
    Object.keys(edge).every((key) => /^(?:node|cursor|__typename)$/.test(key));
  return list(inner)?.every(isEdge) ? (inner as AnyRecord[]).map((edge) => edge.node) : undefined;
}

/** `{ values: [{ key, value }] }` as an object, unless that would lose an entry. */
function keyValues(inner: unknown): unknown {
  const pairs = isObject(inner) ? list(inner.values ?? []) : undefined;
  if (!pairs?.every((pair) => isObject(pair) && typeof pair.key === 'string')) return undefined;
  const object = Object.fromEntries((pairs as AnyRecord[]).map(({ key, value }) => [key as string, value]));
  return Object.keys(object).length === pairs.length ? object : pairs;
}

const nullable: Unwrapper = (inner, { Valid }) =>
  Valid === true ? inner : Valid === false ? null : undefined;

/** Objects that only carry a value across JSON, by their keys. The first key holds the value. */
const WRAPPERS = new Map<string, Unwrapper>(
  Object.entries({
    // MongoDB Extended JSON
    $oid: text,
    $uuid: text,
    $date: mongoDate,
    '$numberInt|$numberLong|$numberDouble|$numberDecimal': number,
    // Firestore
    'seconds nanoseconds|_seconds _nanoseconds|seconds nanos': timestamp,
    'stringValue|timestampValue|referenceValue': text,
    'integerValue|doubleValue': number,
    'booleanValue|BOOL': ifType('boolean'),
    nullValue: (inner) => (inner === null || inner === 'NULL_VALUE' ? null : undefined),
    mapValue: (inner) => (isObject(inner) ? (inner.fields ?? null) : undefined),
    arrayValue: (inner) => (isObject(inner) ? (inner.values ?? null) : undefined),
    // OpenTelemetry, which shares the rest with Firestore
    boolValue: ifType('boolean'),
    intValue: number,
    kvlistValue: keyValues,
    // DynamoDB
    S: text,
    N: (inner) => (typeof inner === 'string' ? number(inner) : undefined),
    NULL: (inner) => (inner === true ? null : undefined),
    M: record,
    'L|SS|NS': list,
    // GraphQL connections
    edges,
    nodes: list,
    // Go's database/sql
    'String Valid|Int64 Valid|Int32 Valid|Float64 Valid|Bool Valid|Time Valid': nullable,
  } satisfies Record<string, Unwrapper>).flatMap(([shapes, unwrapper]) =>
    shapes.split('|').map((shape) => [shape, unwrapper]),
  ),
);

/** Named values as a Map, so that their names are headings and their secrets are masked. */
function byName(entries: Iterable<[string, unknown]>): Map<string, unknown[]> {
  const map = new Map<string, unknown[]>();
  for (const [name, value] of entries) (map.get(name) ?? map.set(name, []).get(name)!).push(value);
  return map;
}

/** The value that a document store or API wrapped in an object, or else the value itself. */
export function unwrap(value: unknown): unknown {
  if (!isObject(value) || Array.isArray(value) || isPresented(value)) return value;
  if (!isPlain(value))
    return /^(?:Headers|URLSearchParams|FormData)$/.test(typeOf(value)) ? byName(value as never) : value;
  const keys: string[] = [];
  for (const key in value) if (key !== '__typename' && keys.push(key) > 2) return value;
  // A two-key wrapper may come in either order.
  if (!WRAPPERS.has(keys.join(' '))) keys.reverse();
  const inner = WRAPPERS.get(keys.join(' '))?.(value[keys[0]!], value);
  return inner === undefined ? value : inner;
}
