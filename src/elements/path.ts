import { attempt } from '../base/errors.js';

/** The keys of a dotted path. A key in double quotes is read as JSON, so it may hold dots or be empty. */
export function readPath(path: string): string[] {
  return Array.from(
    path.matchAll(/("(?:[^"\\]|\\.)*")(?![^.])|[^.]+/g),
    ([key, quoted]) => (quoted ? attempt(() => JSON.parse(quoted) as string) : key) ?? key,
  );
}

/** The path that `readPath` reads as these keys. */
export function writePath(keys: readonly string[]): string {
  return keys.map((key) => (/^[^\s."]+$/.test(key) ? key : JSON.stringify(key))).join('.');
}
