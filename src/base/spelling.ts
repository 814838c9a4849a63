import { ViewError, type ViewErrorCode } from './errors.js';

/** Edits between two words, counting a swap of neighbours as one. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? older[j - 2]! + 1 : Infinity;
      const replaced = previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(previous[j]! + 1, row[j - 1]! + 1, replaced, swapped);
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length]!;
}

/** The choice that `word` is most likely a misspelling of, if any is close. */
export function nearest(word: string, choices: Iterable<string>): string | undefined {
  const typed = word.slice(0, 64).toLowerCase();
  let best: string | undefined;
  let least = Math.floor(typed.length / 3) + 1.5;
  for (const choice of choices) {
    const edits = distance(typed, choice.toLowerCase());
    if (edits < least && edits < typed.length) [best, least] = [choice, edits];
  }
  return best;
}

/** An error for a name that is not among `choices`; `subject` opens the message. */
export function unknownNameError(
  code: ViewErrorCode,
  subject: string,
  name: unknown,
  choices: Iterable<string>,
): ViewError {
  const all = [...choices];
  const near = nearest(String(name), all);
  const hint = near ? `Did you mean "${near}"?` : `Choose from: ${all.join(', ') || '(none)'}.`;
  return new ViewError(code, `${subject} "${String(name)}". ${hint}`);
}

/** Returns an option's value if it is one of `choices`, and throws otherwise. */
export function oneOf<T extends string>(value: unknown, option: string, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  throw unknownNameError('bad-option', `Unknown ${option}`, value, choices);
}

/** Throws for the first key of `options` that is not among `known`. */
export function checkKeys(options: object, subject: string, known: readonly string[]): void {
  const stray = Object.keys(options).find((key) => !known.includes(key));
  if (stray !== undefined) throw unknownNameError('unknown-option', subject, stray, known);
}
