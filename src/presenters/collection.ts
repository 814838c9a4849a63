import { take } from '../values/items.js';
import { isList, isMap } from '../values/kinds.js';

type Wrap = (item: unknown) => unknown;

/** How many items of an array stay the same object each time they are read. */
const MAX_CACHED_ITEMS = 10_000;
const sources = new WeakMap<object, unknown>();

/** The collection that a presented one was made from. */
export function sourceOf(value: unknown): unknown {
  return sources.get(value as object) ?? value;
}

function withJson<T extends object>(collection: T, value: () => unknown): T {
  return Object.defineProperty(collection, 'toJSON', { value, configurable: true });
}

/** A read-only array whose items are wrapped as they are read, so a million rows cost only those on screen. */
function lazyArray(items: readonly unknown[], wrap: Wrap, toJSON: () => unknown): unknown[] {
  const wrapped = new Map<string, [item: unknown, presented: unknown]>();
  const isIndex = (key: string | symbol): key is string =>
    typeof key === 'string' && key.charCodeAt(0) < 58 && Object.hasOwn(items, key);
  const at = (key: string): unknown => {
    const [item, known] = [items[+key], wrapped.get(key)];
    if (known && known[0] === item) return known[1];
    const presented = wrap(item);
    if (known || wrapped.size < MAX_CACHED_ITEMS) wrapped.set(key, [item, presented]);
    return presented;
  };
  return new Proxy<unknown[]>(withJson([], toJSON), {
    get: (empty, key) =>
      key === 'length' ? items.length : isIndex(key) ? at(key) : (Reflect.get(empty, key) as unknown),
    has: (empty, key) => isIndex(key) || key in empty,
    ownKeys: () => [...Object.keys(items).filter(isIndex), 'length'],
    getOwnPropertyDescriptor: (_, key) =>
      key === 'length'
        ? { value: items.length, writable: true }
        : isIndex(key)
          ? { value: at(key), enumerable: true, configurable: true }
          : undefined,
    set: () => false,
    defineProperty: () => false,
    deleteProperty: () => false,
  });
}

/** Any other iterable may be endless, so it is read only as far as its reader goes. */
function lazyIterable(items: Iterable<unknown>, wrap: Wrap): Iterable<unknown> {
  return {
    *[Symbol.iterator]() {
      for (let from = 0, to = 64, more = 1; more; [from, to] = [to, to * 2]) {
        const taken = take(items, to);
        for (const item of taken.items.slice(from)) yield wrap(item);
        more = taken.more;
      }
    },
  };
}

/** Wraps each item of a list or value of a Map. For anything else it gives `undefined`. */
export function mapCollection(value: object, wrap: Wrap, serialize: (items: unknown) => unknown): unknown {
  let mapped: object;
  const toJSON = (): unknown => serialize(mapped);
  if (isMap(value)) mapped = withJson(new Map(Array.from(value, ([key, item]) => [key, wrap(item)])), toJSON);
  else if (Array.isArray(value) || value instanceof Set)
    mapped = lazyArray(value instanceof Set ? [...value] : value, wrap, toJSON);
  else if (isList(value) && !ArrayBuffer.isView(value)) mapped = lazyIterable(value, wrap);
  else return undefined;
  sources.set(mapped, value);
  return mapped;
}
