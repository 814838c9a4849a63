/** The most values to number. A column with more has few repeats, and gains little. */
export const MAX_CODES = 1000;
/** A list's code is made from those of its items, and this many fit in one number. */
const MAX_ITEMS = 5;

/** Numbers the distinct values of a column from 1: primitives, and short lists of them. */
export class Dictionary {
  size = 4;
  readonly #values = new Map<unknown, number>();
  readonly #lists = new Map<unknown, number>();
  readonly #items = new Map<unknown, number>();

  /** The code of a value, or 0 if it has none. */
  codeOf(value: unknown): number {
    // The commonest values of all need no look-up.
    if (value == null) return value === null ? 1 : 2;
    if (typeof value === 'boolean') return value ? 3 : 4;
    if (isPrimitive(value)) return this.#values.get(value) ?? this.#add(this.#values, value);
    const key = this.#keyOf(value);
    return key && (this.#lists.get(key) ?? this.#add(this.#lists, key));
  }

  #add(codes: Map<unknown, number>, key: unknown): number {
    if (this.size === MAX_CODES) return 0;
    codes.set(key, ++this.size);
    return this.size;
  }

  #keyOf(list: unknown): number {
    try {
      if (!Array.isArray(list) || list.length > MAX_ITEMS || list.constructor !== Array) return 0;
      let key = 1;
      for (let at = 0; at < list.length; at++) {
        const item: unknown = list[at];
        let code = this.#items.get(item);
        if (!code && (!isPrimitive(item) || this.#items.size === MAX_CODES)) return 0;
        if (!code) this.#items.set(item, (code = this.#items.size + 1));
        key = key * 1024 + code;
      }
      return key;
    } catch {
      // Data that throws has no code, so its formatter shows the fault.
      return 0;
    }
  }
}

export function isPrimitive(value: unknown): boolean {
  return typeof value === 'object' ? value === null : typeof value !== 'function';
}
