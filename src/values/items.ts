/** The start of a list, and how many items follow it: `Infinity` when that is not known. */
export interface Items {
  readonly items: readonly unknown[];
  readonly more: number;
}

// A generator runs once, but a value is shown many times: as text, as markup, in a new language.
const drawn = new WeakMap<object, { items: unknown[]; failure?: { error: unknown } }>();

/** Up to `limit` items of any iterable, endless ones included. */
export function take(list: Iterable<unknown>, limit: number): Items {
  if (Array.isArray(list)) {
    return {
      items: list.length > limit ? list.slice(0, limit) : list,
      more: Math.max(list.length - limit, 0),
    };
  }
  const iterator = list[Symbol.iterator]();
  const state = drawn.get(iterator) ?? { items: [] };
  const { items } = state;
  const once = (iterator as unknown) === list;
  if (once) drawn.set(iterator, state);
  if (state.failure) throw state.failure.error;
  try {
    while (items.length <= limit) {
      const step = iterator.next();
      if (step.done) return { items, more: 0 };
      items.push(step.value);
    }
  } catch (error) {
    state.failure = { error };
    throw error;
  }
  if (!once) iterator.return?.();
  const { size, length = size } = list as { size?: unknown; length?: unknown };
  return {
    items: items.slice(0, limit),
    more: typeof length === 'number' && length > limit ? length - limit : Infinity,
  };
}

/** Where the item at `at` of a sample of `size` stands in a list of `length`. */
export function sampleIndex(at: number, size: number, length: number): number {
  if (length <= size) return at;
  // Jitter the stride, or data with a repeating pattern would give only one kind of row.
  return at === size - 1
    ? length - 1
    : Math.round((at + ((at * 0.618034) % 1)) * ((length - 1) / (size - 1)));
}

/** At most `size` items, spread over the whole list. The same list always gives the same ones. */
export function sampleOf<T>(items: readonly T[], size = 128): readonly T[] {
  if (items.length <= size) return items;
  const sample: T[] = [];
  for (let at = 0; at < size; at++) sample.push(items[sampleIndex(at, size, items.length)]!);
  return sample;
}
