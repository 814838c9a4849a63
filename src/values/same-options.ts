import { isObject, isPlain } from './kinds.js';

/** Whether two options say the same. A parent that renders again passes new literals with the old contents. */
export function sameOptions(a: unknown, b: unknown, depth = 6): boolean {
  if (Object.is(a, b)) return true;
  const comparable = (value: unknown): value is Record<string, unknown> =>
    isObject(value) && (Array.isArray(value) || isPlain(value));
  if (!depth || !comparable(a) || !comparable(b)) return false;
  const keys = Object.keys(a);
  return keys.join() === Object.keys(b).join() && keys.every((key) => sameOptions(a[key], b[key], depth - 1));
}
