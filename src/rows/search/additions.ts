import { memo } from '../../base/cache.js';
import { codeAt } from '../../base/code-at.js';
import type { FormatterTools } from '../../contract/formatter.js';
import type { Addition } from '../../fields/guesses/field-rule.js';
import { isFloatNoise } from '../../values/numeric.js';
import type { AddedText } from './added-text.js';
import type { Visitor } from './raw-values.js';
import { isDigits } from './search-terms.js';

/** More digits in a row than any date has. */
export const LONG_DIGITS = '123456789';

/** Float noise, and money beyond eight decimals, are rounded. What is very large or small may get an exponent. */
function isRewritten(number: number): boolean {
  const size = Math.abs(number);
  return (
    size >= 1e15 ||
    (!Number.isInteger(size) &&
      (size >= 1e7 ? isFloatNoise(size) : Math.round(size * 1e8) / 1e8 !== size || size < 1e-6))
  );
}

/** Whether a date's year may have more digits than a text can give it. */
const isFar = (date: Date): boolean => Math.abs(date.getUTCFullYear()) > 9000;

/** Whether a string may be read as a number. */
export const isNumeral = (text: string): boolean =>
  codeAt(text, 0) < 58 && text.length < 40 && /^\s*[-+]?[\d.]+(?:e[-+]?\d+)?\s*$/i.test(text);

/** Ends a walk at a part that a guess may show with the piece, although the part itself does not have it. */
export function additionsVisitor(
  piece: string,
  added: AddedText,
  { config: { limits } }: FormatterTools,
): Omit<Visitor, 'key'> {
  const isNumeric = isDigits(piece);
  const [sources, isAroundMembers] = [added.sourcesOf(piece), added.isAroundMembers(piece)];
  // A count of what was left out has digits, and digits run together across a connector of one character.
  const longest = !isNumeric ? Infinity : added.joinsDigits ? 1 : Math.min(limits.items, limits.columns);
  const byValue = sources.filter(({ forKey }) => !forKey);
  const byKey = memo((key: string) => sources.filter(({ forKey }) => forKey?.(key)), 10_000);
  const mayBeAmong = (some: readonly Addition[], value: unknown): boolean => {
    for (let at = 0; at < some.length; at++) if (some[at]!.forValue?.(value) ?? true) return true;
    return false;
  };
  // Only numbers, which may come as text, are read by their key.
  const readsKeys = byValue.length < sources.length;
  const inNumber = (value: unknown, key: string): boolean => readsKeys && mayBeAmong(byKey(key), value);
  return {
    text(text, key) {
      if (mayBeAmong(byValue, text)) return true;
      if (!(readsKeys || isNumeric) || !isNumeral(text)) return false;
      // An integer keeps its digits, however long it is.
      return inNumber(text, key) || (isNumeric && /e|\.\d{9}/i.test(text));
    },
    other(value, key) {
      if (mayBeAmong(byValue, value)) return true;
      if (value instanceof Date) return isNumeric && isFar(value);
      if (typeof value === 'bigint') return isNumeric || inNumber(value, key);
      return typeof value === 'number' && (inNumber(value, key) || (isNumeric && isRewritten(value)));
    },
    group: (size) => isAroundMembers || size > longest || (!size && mayBeAmong(byValue, undefined)),
  };
}
