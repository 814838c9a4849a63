const LONGEST_KEY = 100_000;

/** A cache that forgets its oldest entry at `size`, since keys can come from data. */
export function boundedCache<K, V>(size = 500): (key: K, create: (key: K) => V) => V {
  const entries = new Map<K, V>();
  return (key, create) => {
    const known = entries.get(key);
    if (known !== undefined || entries.has(key)) return known as V;
    const value = create(key);
    if (typeof key === 'string' && key.length > LONGEST_KEY) return value;
    if (entries.size >= size) entries.delete(entries.keys().next().value as K);
    entries.set(key, value);
    return value;
  };
}

/** Remembers the results of a function of one argument, in a bounded cache. */
export function memo<K, V>(create: (key: K) => V, size?: number): (key: K) => V {
  const cache = boundedCache<K, V>(size);
  return (key) => cache(key, create);
}

/** Remembers the results of a function until the running script ends, for data that its owner may change later. */
export function briefMemo<K, V>(create: (key: K) => V): (key: K) => V {
  const entries = new Map<K, V>();
  return (key) => {
    if (!entries.size) queueMicrotask(() => entries.clear());
    if (!entries.has(key)) entries.set(key, create(key));
    return entries.get(key) as V;
  };
}

/** Runs `create` on first use, and never if there is none. */
export function lazy<V>(create: () => V): () => V {
  let made: { value: V } | undefined;
  return () => (made ??= { value: create() }).value;
}
