import type { AnyRecord } from '../base/any-record.js';
import type { RawOptions } from '../base/raw-options.js';
import { descriptionOf, type Description } from './description.js';
import { isMap, isObject, isPlain, isStruct } from './kinds.js';

/** The getters that an object's classes define. */
function gettersOf(prototype: object | null): string[] {
  if (!prototype || !Object.getPrototypeOf(prototype)) return [];
  const members = Object.entries(Object.getOwnPropertyDescriptors(prototype));
  const getters = members.filter(([, member]) => member.get).map(([name]) => name);
  return [...gettersOf(Object.getPrototypeOf(prototype) as object | null), ...getters];
}

const classGetters = new WeakMap<object, string[]>();

/** The names of a record's fields, in order. */
export function keysOf(record: object): readonly string[] {
  const adapted = descriptionOf(record);
  if (adapted) return adapted.keys();
  if (isMap(record)) return Array.from(record.keys(), String);
  if (isStruct(record)) return Array.from(record, ([key]) => key);
  const own = Object.keys(record);
  if (isPlain(record) || Array.isArray(record)) return own;
  const prototype = Object.getPrototypeOf(record) as object;
  if (!classGetters.has(prototype)) classGetters.set(prototype, gettersOf(prototype));
  const getters = classGetters.get(prototype)!;
  return getters.length ? [...new Set([...own, ...getters])] : own;
}

function readMap(map: ReadonlyMap<unknown, unknown>, name: string): unknown {
  if (map.has(name)) return map.get(name);
  if (String(+name) === name && map.has(+name)) return map.get(+name);
  for (const [key, value] of map)
    if (typeof key !== 'string' && !isObject(key) && String(key) === name) return value;
  return undefined;
}

/** One field of a record. What every object inherits, such as `constructor`, is not a field. */
export function readKey(record: unknown, name: string): unknown {
  if (!isObject(record)) return undefined;
  const adapted = descriptionOf(record);
  if (adapted) return adapted.read(name);
  if (isMap(record)) return readMap(record, name);
  return name in Object.prototype && !Object.hasOwn(record, name) ? undefined : (record as AnyRecord)[name];
}

/** Whether a record's presenter names a field, which shows it even if it sounds like a secret. */
export function declares(record: unknown, name: string): boolean {
  return !!descriptionOf(record)?.declares(name);
}

/** The options that a record's presenter gives a field. */
export function declaredOptions(record: unknown, name: string): RawOptions | undefined {
  return descriptionOf(record)?.field(name);
}

/** The only fields that a record may show, in order, if its presenter lists them. */
export function declaredFields(record: unknown): readonly string[] | undefined {
  const description = descriptionOf(record);
  return description?.closed ? description.order : undefined;
}

/** Whether a record's presenter keeps a field out of sight. */
export function hides(record: unknown, name: string): boolean {
  return !!descriptionOf(record)?.hides(name);
}

export function declaredLabel(record: unknown): unknown {
  return descriptionOf(record)?.label();
}

export function declaredUrl(record: unknown): string | URL | null | undefined {
  return descriptionOf(record)?.url();
}

/** The function with which a record's presenter draws it whole. */
export function rendererOf(record: unknown): Description['render'] {
  return descriptionOf(record)?.render;
}
