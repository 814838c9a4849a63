import { isClass } from '../values/kinds.js';

/** What a test function is told about a value's place. */
export interface RuleContext {
  readonly field: string | undefined;
  readonly record: unknown;
  readonly context: unknown;
}

/** A test function, a class, a RegExp, an exact value, or a list of these. */
export type Matcher =
  | ((value: unknown, where: RuleContext) => unknown)
  | (abstract new (...args: never[]) => unknown)
  | BigIntConstructor
  | RegExp
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | Record<string, unknown>
  | readonly Matcher[];

const PRIMITIVES = new Map<unknown, string>([
  [String, 'string'],
  [Number, 'number'],
  [Boolean, 'boolean'],
  [BigInt, 'bigint'],
]);

export function testOf(matcher: Matcher): (value: unknown, where: RuleContext) => boolean {
  if (Array.isArray(matcher)) {
    const tests = (matcher as Matcher[]).map(testOf);
    return (value, where) => tests.some((test) => test(value, where));
  }
  // Unlike `test`, `search` keeps no position between calls on a global pattern.
  if (matcher instanceof RegExp) return (value) => typeof value === 'string' && value.search(matcher) >= 0;
  if (isClass(matcher))
    return (value) => value instanceof matcher || typeof value === PRIMITIVES.get(matcher);
  if (typeof matcher !== 'function') return (value) => value === matcher;
  return (value, where) => !!(matcher as (value: unknown, where: RuleContext) => unknown)(value, where);
}
