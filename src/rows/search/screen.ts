import { memo } from '../../base/cache.js';
import { codeAt } from '../../base/code-at.js';
import type { FormatterTools } from '../../contract/formatter.js';
import type { Addition } from '../../fields/guesses/field-rule.js';
import { isFloatNoise } from '../../values/numeric.js';
import type { AddedText } from './added-text.js';
import { keyText, rawWalk, rewritten, type Visitor, type Walk } from './raw-values.js';
import { fold, isIsoTerm } from './search-terms.js';
import { termTest } from './term-test.js';

/**
 * Rules out values whose text cannot hold a term, without formatting them. It looks for one piece of
 * the term, which no formatter can have put together from two sources. What passes is checked exactly.
 */
export interface Screen {
  readonly piece: string;
  /** No guess can add the piece, so it is in a cell only if it is in a string or a key. */
  readonly isOnlyInData: boolean;
  /** Whether a guessed value, or anything that it opens to, may hold the term. */
  readonly mayHold: Walk;
}

/** Letters and digits that change places this often are a code from the data. Numbers have at most `1e21`. */
const CODE = /^(?=.*(?:[a-z]\d+[a-z]|\d[a-z]+\d+[a-z]))[a-z\d]+$/;

/** The piece of a term that rules out most. */
function pieceOf(term: string, added: AddedText): string {
  if (isIsoTerm(term)) return term.slice(0, 4);
  const { joiners } = added;
  const words =
    term.replace(/./gsu, (mark) => (joiners.includes(mark) ? ' ' : mark)).match(/[\p{L}\p{M}\d]+/gu) ?? [];
  const pieces = words.flatMap((word) => (CODE.test(word) ? word : word.match(/\d+|\D+/g)!));
  const worth = (piece: string): number =>
    piece.length + (piece.length > 2 && !added.sourcesOf(piece).length ? 100 : 0);
  const [best] = pieces.length > 1 ? pieces.toSorted((a, b) => worth(b) - worth(a)) : pieces;
  return best ?? /[^\s\0]/u.exec(term)?.[0] ?? '';
}

const MAY_BE_REWRITTEN = /<\/|%/;

/** Characters that could fold to a digit or a Latin letter, or hide between two. */
const FOREIGN = /[^\0-\xa9\u0400-\u0482\u3041-\u30ff\u4e00-\ud7a3]/;

/** Prepares to tell whether a string holds a piece, also with separators between its digits. */
function textTest(piece: string): (text: string) => boolean {
  if (!/\d\d/.test(piece)) return termTest(piece);
  const pattern = new RegExp(piece.replace(/\d(?=\d)/g, '$&\\D?'), 'i');
  const hint = new RegExp(`${pattern.source}|${FOREIGN.source}`, 'i');
  return (text) => hint.test(text) && pattern.test(fold(text));
}

/** Prepares to tell whether a number may show these digits. As money it may be padded with zeros at either end. */
function digitsTest(digits: string): (number: number) => boolean {
  const core = digits.replace(/^0+|0+$/g, '');
  const least = 10 ** (core.length - 1);
  return (number) => {
    const size = Math.abs(number);
    if (Number.isInteger(size) && size < 1e15) return !core || (size >= least && String(size).includes(core));
    // A whole number becomes text much sooner than a fraction.
    const hundredths = Math.round(size * 100);
    if (hundredths / 100 === size && size < 1e9)
      return hundredths >= least && String(hundredths).includes(core);
    const text = String(size);
    // Float noise, and money beyond eight decimals, are rounded.
    return /e|\.\d{9}/.test(text) || isFloatNoise(size) || text.replace('.', '').includes(core);
  };
}

export function screenFor(term: string, added: AddedText, tools: FormatterTools): Screen {
  const piece = pieceOf(term, added);
  if (!piece) return { piece, isOnlyInData: false, mayHold: () => true };
  const isDigits = /^\d+$/.test(piece);
  const [sources, isAroundMembers] = [added.sourcesOf(piece), added.isAroundMembers(piece)];
  const [inText, inNumber] = [textTest(piece), isDigits ? digitsTest(piece) : undefined];
  const { items, columns } = tools.config.limits;
  // A count of what was left out has digits, and digits run together across a connector of one character.
  const longest = !isDigits ? Infinity : added.joinsDigits ? 1 : Math.min(items, columns);
  const byValue = sources.filter(({ forKey }) => !forKey);
  const byKey = memo((key: string) => sources.filter(({ forKey }) => forKey?.(key)), 10_000);
  const mayBeAmong = (some: readonly Addition[], value: unknown): boolean => {
    for (let at = 0; at < some.length; at++) if (some[at]!.forValue?.(value) ?? true) return true;
    return false;
  };
  // Only numbers, which may come as text, are read by their key.
  const isAdded = (value: unknown, key: string, isNumber: boolean): boolean =>
    mayBeAmong(byValue, value) ||
    (isNumber && byValue.length < sources.length && mayBeAmong(byKey(key), value));
  const visitor: Visitor = {
    text(text, key) {
      if (inText(text) || (MAY_BE_REWRITTEN.test(text) && inText(rewritten(text)))) return true;
      const number = text.length < 40 && codeAt(text, 0) < 58 ? Number(text) : NaN;
      const isNumber = number === number;
      // A long integer as text has been looked at, and as a number would lose digits.
      return isAdded(text, key, isNumber) || (isNumber && Math.abs(number) < 1e15 && !!inNumber?.(number));
    },
    key: memo((key: string) => inText(keyText(key, tools)), 10_000),
    other: (value, key) =>
      isAdded(value, key, value != null) ||
      (typeof value === 'number' ? !!inNumber?.(value) : typeof value === 'bigint' && isDigits),
    group: (size) => isAroundMembers || size > longest || (!size && mayBeAmong(byValue, undefined)),
  };
  return {
    piece,
    isOnlyInData: !isDigits && !sources.length && !isAroundMembers,
    mayHold: rawWalk(visitor, tools),
  };
}
