import type { TemplateResult } from 'lit';
import type { AnyRecord } from '../base/any-record.js';
import { descriptionOf } from './description.js';

export function isObject(value: unknown): value is AnyRecord {
  return typeof value === 'object' && value !== null;
}

/** An object made by a literal or by `JSON.parse`, in any realm. */
export function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

/** The built-in type of an object, in any realm: `Date`, `Map`, `Temporal.Instant`. */
export function typeOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function isDate(value: unknown): value is Date {
  return isObject(value) && typeOf(value) === 'Date';
}

export function isBlob(value: unknown): value is Blob {
  return value instanceof Blob;
}

export function isNode(value: unknown): value is Node {
  return isObject(value) && !isPlain(value) && typeof Node === 'function' && value instanceof Node;
}

/** JSON can imitate Lit's marker, but not an array with a `raw` property. */
export function isTemplate(value: unknown): value is TemplateResult {
  return (
    isObject(value) &&
    value._$litType$ !== undefined &&
    Array.isArray(value.strings) &&
    'raw' in value.strings
  );
}

/** The source of a template that Lit's compiler made, with `<?>` for each child. */
export function compiledSource(value: AnyRecord): string | undefined {
  const strings = (value._$litType$ as AnyRecord | undefined)?.h;
  return Array.isArray(strings) && 'raw' in strings ? (strings[0] as string) : undefined;
}

/** Something that Lit draws as it is: a template, a directive or a DOM node. */
export function isMarkup(value: unknown): boolean {
  return (
    isObject(value) &&
    (isTemplate(value) ||
      !!compiledSource(value) ||
      typeof value._$litDirective$ === 'function' ||
      isNode(value))
  );
}

/** A Map of any realm or library. Lists and sets may have `get` too, but they do not iterate as entries. */
export function isMap(value: unknown): value is ReadonlyMap<unknown, unknown> {
  if (value instanceof Map) return true;
  if (!isIterable(value) || Array.isArray(value)) return false;
  const { get, has, keys, entries, size, append } = value as unknown as AnyRecord;
  return (
    typeof size === 'number' &&
    [get, has, keys].every((method) => typeof method === 'function') &&
    // URLSearchParams can hold a name twice.
    !append &&
    (value[Symbol.iterator] === entries || typeOf(value) === 'Map')
  );
}

/** A Map whose keys can be headings. Any other is a list of pairs. */
function isKeyedMap(value: unknown): value is ReadonlyMap<unknown, unknown> {
  if (!isMap(value)) return false;
  let checked = 0;
  for (const key of value.keys()) {
    if (!/string|number|bigint|boolean/.test(typeof key) || key !== key) return false;
    if (++checked > 1000) break;
  }
  return true;
}

/** A row of Arrow or a Record of Immutable: it has named fields, and iterates as their entries. */
export function isStruct(value: unknown): value is Iterable<[string, unknown]> {
  return isIterable(value) && (typeOf(value) === 'Row' || '@@__IMMUTABLE_RECORD__@@' in value);
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return (
    isObject(value) &&
    typeof (value as Partial<Iterable<unknown>>)[Symbol.iterator] === 'function' &&
    !(value instanceof String)
  );
}

export function isList(value: unknown): value is Iterable<unknown> {
  return (
    Array.isArray(value) ||
    (isIterable(value) && !isKeyedMap(value) && !isStruct(value) && !isMarkup(value) && !descriptionOf(value))
  );
}

/** An object that is a set of fields, and not one value such as a date or a file. */
export function isRecord(value: unknown): value is AnyRecord {
  if (!isObject(value) || Array.isArray(value) || isMarkup(value)) return false;
  if (descriptionOf(value)) return true;
  if (isIterable(value)) return isKeyedMap(value) || isStruct(value);
  if (typeof value.toDate === 'function' || typeof value.toJSDate === 'function') return false;
  return (
    isPlain(value) ||
    !/^(Date|RegExp|Error|URL|File|Blob|Promise|Temporal\..*|\w*ArrayBuffer|DataView|Weak\w+|AsyncGenerator|String|Number|Boolean)$/.test(
      typeOf(value),
    )
  );
}

/** Nothing to show. `0` and `false` are something. */
export function isBlank(value: unknown): boolean {
  if (typeof value === 'string')
    return !(value.charCodeAt(0) > 32 && value.charCodeAt(0) < 128) && !value.trim();
  if (!isObject(value)) return value == null || value !== value;
  if (Array.isArray(value)) return !value.length;
  if (descriptionOf(value)) return false;
  if (isPlain(value)) {
    for (const key in value) if (Object.hasOwn(value, key)) return false;
    return !isIterable(value);
  }
  if (isMap(value) || value instanceof Set) return !value.size;
  return isDate(value) && Number.isNaN(value.getTime());
}

/** The result of a `toString` that the object or its class defines. */
export function ownString(value: object): string | undefined {
  const description = descriptionOf(value);
  if (description) return description.unrestricted ? ownString(description.model) : undefined;
  // A library's Map prints all its entries, secrets included.
  if (isMap(value) || isStruct(value)) return undefined;
  const method: unknown = value.toString;
  const text: unknown =
    typeof method === 'function' && method !== Object.prototype.toString && method.call(value);
  return typeof text === 'string' && text.trim() && !text.includes('[object ') ? text : undefined;
}

/** Classes and built-ins have a fixed `prototype`; an old-style constructor has members on it. */
export function isClass(candidate: unknown): candidate is abstract new (...args: never[]) => object {
  const prototype =
    typeof candidate === 'function' ? Object.getOwnPropertyDescriptor(candidate, 'prototype') : undefined;
  return !!prototype && (!prototype.writable || Reflect.ownKeys(prototype.value as object).length > 1);
}
