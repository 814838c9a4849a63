import type { AnyRecord } from '../base/any-record.js';
import { attempt } from '../base/errors.js';
import { adapt } from '../contract/adapter.js';
import type { FormatterTools } from '../contract/formatter.js';
import { maskerFor } from '../guess/secrets.js';
import { isPresented } from '../values/description.js';
import { sampleOf } from '../values/items.js';
import { isObject, isPlain, isRecord } from '../values/kinds.js';
import type { Entry } from './shape.js';

export function hasPresenter(value: unknown, tools: FormatterTools): boolean {
  return [false, true].some((inCollection) => isPresented(adapt(value, tools, inCollection)));
}

/** Whether a value may be taken apart: a plain object that no presenter speaks for. */
export function isOpen(value: unknown, tools: FormatterTools): value is AnyRecord {
  return isRecord(value) && isPlain(value) && !hasPresenter(value, tools);
}

/** The fields of those names, with secrets masked. */
export function entriesOf(holder: AnyRecord, keys: readonly string[], { config }: FormatterTools): Entry[] {
  return keys.map((key) => [key, maskerFor(key, config)(holder[key], holder)]);
}

/** A copy without some keys, or `undefined` if nothing is left. */
export function without(holder: object, keys: readonly string[]): AnyRecord | undefined {
  const left = Object.entries(holder).filter(([key]) => !keys.includes(key));
  return left.length ? Object.fromEntries(left) : undefined;
}

/** A name that is not taken yet: `key`, then `key 2`. */
export function freeName(name: string, taken: { has(name: string): boolean }, from = 2): string {
  let free = name;
  while (taken.has(free)) free = `${name} ${from++}`;
  return free;
}

/** Returns a function that lists an object's keys once, as a huge object may be met many times. */
export function keyLister(): (holder: object) => string[] {
  const known = new Map<object, string[]>();
  return (holder) => known.get(holder) ?? known.set(holder, Object.keys(holder)).get(holder)!;
}

/** About how many values something holds. It looks at `effort` of them at most, and scales up. */
function leavesOf(value: unknown, keysOf: (holder: object) => string[], effort = 500): number {
  if (!isObject(value) || effort < 2) return 1;
  const keys = Array.isArray(value) ? undefined : isPlain(value) ? keysOf(value) : [''];
  const all = keys ?? (value as unknown as unknown[]);
  const some = sampleOf(all, Math.min(keys ? 24 : 3, Math.floor(effort)));
  let sum = 0;
  for (const item of some) {
    const inner = keys ? attempt(() => value[item as string]) : item;
    sum += leavesOf(inner, keysOf, effort / Math.max(some.length, 2));
  }
  return sum && (sum * all.length) / some.length;
}

/** Returns a function that tells about how many values something holds, and works that out once. */
export function weigher(keysOf: (holder: object) => string[]): (value: unknown) => number {
  const known = new Map<unknown, number>();
  return (value) => known.get(value) ?? known.set(value, leavesOf(value, keysOf)).get(value)!;
}

/** A copy of a reply without what is at a path. */
export function withoutPath(holder: unknown, [key, ...rest]: readonly string[]): object | undefined {
  if (key === undefined || !isObject(holder)) return undefined;
  const inner = withoutPath(holder[key], rest);
  return inner ? { ...holder, [key]: inner } : without(holder, [key]);
}
