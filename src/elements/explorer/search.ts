import { attempt } from '../../base/errors.js';
import { Fault } from '../../base/fault.js';
import { isDate } from '../../values/kinds.js';
import type { Part } from './part.js';

/** Getters can make new objects for ever. */
const MAX_DEPTH = 1000;

/** The text that is searched in a part: its value as it was sent, unless it has parts of its own. */
export function sourceOf({ value, size }: Part): string {
  if (size || value === undefined || value instanceof Fault) return '';
  return attempt(() => (isDate(value) ? value.toJSON() : Object(value) === value ? '' : String(value))) ?? '';
}

/** Adds the parts whose key or value holds `words` to `matches`, in the order of the data. It pauses after each part, as one may be huge. */
export function* findParts(root: Part, words: string, matches: Part[]): Generator<number, void> {
  const wanted = words.toLowerCase();
  const holds = (text: string): boolean => text.toLowerCase().includes(wanted);
  const stack = [{ part: root, next: 0 }];
  if (holds(sourceOf(root))) matches.push(root);
  for (let top; (top = stack.at(-1));) {
    if (top.next >= top.part.size || stack.length > MAX_DEPTH) {
      stack.pop();
      continue;
    }
    const part = top.part.at(top.next++);
    if ((part.field && holds(part.name)) || holds(sourceOf(part))) matches.push(part);
    if (part.size) stack.push({ part, next: 0 });
    yield 0;
  }
}
