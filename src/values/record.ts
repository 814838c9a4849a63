import type { Bag } from '../base/raw-options.js';
import { descriptionOf } from './description.js';
import { isMap, isObject, isPlain } from './kinds.js';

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
  return name in Object.prototype && !Object.hasOwn(record, name) ? undefined : (record as Bag)[name];
}
