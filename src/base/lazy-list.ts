/** With more items than this, each is made when it is first read. */
const EAGER_ITEMS = 1000;

/** An array whose items come from `make`. A long one costs only what is read of it. */
export function lazyList(length: number, make: (index: number) => unknown): unknown[] {
  const items = new Array<unknown>(length);
  if (length <= EAGER_ITEMS) return Array.from(items, (_, index) => make(index));
  const isIndex = (key: string | symbol): boolean =>
    typeof key === 'string' && String(+key >>> 0) === key && +key < length;
  return new Proxy(items, {
    has: (_, key) => isIndex(key) || key in items,
    get: (_, key): unknown =>
      isIndex(key) ? (items[+(key as string)] ??= make(+(key as string))) : items[key as never],
  });
}
