import type { AnyRecord } from '../base/any-record.js';
import { isPresented } from './description.js';
import { isObject, isPlain, typeOf } from './kinds.js';
import { fromTimestamp, parseIso } from './moment.js';
import { isDecimal, readNumeric } from './numeric.js';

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
  if (inner === 'Infinity' || inner === '-Infinity' || inner === 'NaN') return +inner;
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

/** Firestore and protobuf name a timestamp's type in a key of its own. */
const isTimestampTag = (tag: unknown): boolean =>
  tag === 'google.protobuf.Timestamp' || tag === 'firestore/timestamp/1.0';

const timestamp: Unwrapper = (inner, wrapper) => {
  // A `Long` keeps its two halves even after JSON.
  const seconds = isObject(inner)
    ? Number(inner.high) * 2 ** 32 + (Number(inner.low) >>> 0)
    : Number(readNumeric(inner));
  const {
    $typeName,
    type = $typeName,
    _nanoseconds,
    nanoseconds = _nanoseconds,
    nanos = nanoseconds,
  } = wrapper;
  // `{ seconds: 90, nanos: 0 }` is a duration, so with no other sign only years of seconds count.
  const isMoment = (type || '_seconds' in wrapper || Math.abs(seconds) > 1e8) && Math.abs(seconds) < 2.6e11;
  const moment = isMoment && fromTimestamp(seconds, Number(nanos));
  return moment ? (Number(nanos) % 1e6 ? moment.iso : new Date(moment.time)) : undefined;
};

/** Binary data of subtype 4 is a UUID. */
function uuid(inner: unknown): unknown {
  if (
    !isObject(inner) ||
    Number(inner.subType) !== 4 ||
    !/^[a-z\d+/]{22}==$/i.test(text(inner.base64, inner) as string)
  )
    return undefined;
  const hex = Array.from(atob(inner.base64 as string), (byte) =>
    byte.charCodeAt(0).toString(16).padStart(2, '0'),
  );
  return hex.join('').replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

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
    $binary: uuid,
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
    'V Valid|String Valid|Int64 Valid|Int32 Valid|Int16 Valid|Byte Valid|Float64 Valid|Bool Valid|Time Valid':
      nullable,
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

/** Most objects are known to be no wrapper by their first key. */
const WRAPPER_KEYS = new Set([...WRAPPERS.keys()].join(' ').split(' '));

/** The value that a document store or API wrapped in an object, or else the value itself. */
export function unwrap(value: unknown): unknown {
  if (!isObject(value) || Array.isArray(value) || isPresented(value)) return value;
  if (value._bsontype === 'Binary' && value.sub_type === 4 && !isPlain(value))
    return uuid({ subType: 4, base64: (value.toString as (encoding: string) => string)('base64') }) ?? value;
  if (!isPlain(value))
    return /^(?:Headers|URLSearchParams|FormData)$/.test(typeOf(value)) ? byName(value as never) : value;
  const keys: string[] = [];
  for (const key in value) {
    const isTag =
      key === '__typename' || ((key === 'type' || key === '$typeName') && isTimestampTag(value[key]));
    if (!isTag && (!WRAPPER_KEYS.has(key) || keys.push(key) > 2)) return value;
  }
  // A two-key wrapper may come in either order.
  if (!WRAPPERS.has(keys.join(' '))) keys.reverse();
  const inner = WRAPPERS.get(keys.join(' '))?.(value[keys[0]!], value);
  return inner === undefined ? value : inner;
}

/** Whether an object with this key may be a wrapper. */
export const isWrapperKey = (key: string): boolean => WRAPPER_KEYS.has(key);
