import { attempt } from '../../base/errors.js';

/** The most values to number. A column with more has few repeats, and gains little. */
export const MAX_CODES = 1000;
/** The most items of a list that has a code. */
const MAX_ITEMS = 8;

/** A value is one step from the root of its tree, and a list is a step for each item. */
interface Entry {
  code: number;
  readonly next: Map<unknown, Entry>;
}

const newEntry = (): Entry => ({ code: 0, next: new Map() });

/** Numbers the distinct values of a column from 1: primitives, and short lists of them. */
export class Dictionary {
  size = 0;
  readonly #values = newEntry();
  readonly #lists = newEntry();

  /** Fills `codes` with those of the values, and tells how many have none. */
  encode(values: readonly unknown[], codes: Uint16Array): number {
    let misses = 0;
    for (let at = 0; (at = encodeKnown(values, codes, at, this.#values, this.#lists)) < values.length; at++)
      if (this.size === MAX_CODES || !(codes[at] = this.codeOf(values[at]))) misses++;
    return misses;
  }

  /** The code of a value, which is added if there is room. */
  codeOf(value: unknown): number {
    // Data that throws has no code, so its formatter shows the fault.
    const steps = isPrimitive(value)
      ? [value]
      : attempt(() => isShortList(value) && Array.from({ length: value.length }, (_, at) => value[at]));
    if (!steps || !steps.every(isPrimitive)) return 0;
    let entry = isPrimitive(value) ? this.#values : this.#lists;
    const isFull = this.size === MAX_CODES;
    for (const step of steps) {
      if (isFull && !entry.next.has(step)) return 0;
      entry = entry.next.get(step) ?? entry.next.set(step, newEntry()).get(step)!;
    }
    return isFull ? entry.code : (entry.code ||= ++this.size);
  }
}

function isShortList(value: unknown): value is unknown[] {
  return Array.isArray(value) && value.length <= MAX_ITEMS && value.constructor === Array;
}

/** Stops at the first value that has no code yet, and returns its place. */
function encodeKnown(
  values: readonly unknown[],
  codes: Uint16Array,
  from: number,
  primitives: Entry,
  lists: Entry,
): number {
  let at = from;
  try {
    for (; at < values.length; at++) {
      const value = values[at];
      let entry: Entry | undefined = lists;
      if (!isShortList(value)) entry = primitives.next.get(value);
      else for (let item = 0; entry && item < value.length; item++) entry = entry.next.get(value[item]);
      if (!entry?.code) break;
      codes[at] = entry.code;
    }
  } catch {
    // The caller finds that this value throws.
  }
  return at;
}

export function isPrimitive(value: unknown): boolean {
  return typeof value === 'object' ? value === null : typeof value !== 'function';
}
