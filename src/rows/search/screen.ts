import { memo } from '../../base/cache.js';
import { codeAt } from '../../base/code-at.js';
import type { FormatterTools } from '../../contract/formatter.js';
import type { Addition } from '../../fields/guesses/field-rule.js';
import { isFloatNoise } from '../../values/numeric.js';
import type { AddedText } from './added-text.js';
import { keyText, rawWalk, searchedForms, type Visitor, type Walk } from './raw-values.js';
import { mayHoldTerm } from './runs.js';
import { isIsoTerm } from './search-terms.js';

/**
 * Rules out values whose text cannot hold a term, without formatting them. It looks for one piece of
 * the term, which no formatter can have put together from two sources. What passes is checked exactly.
 */
export interface Screen {
  readonly piece: string;
  /** What an index must have, if one can tell. It cannot for a word that a guess may add, such as a month. */
  readonly inIndex: string | undefined;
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

/** More digits in a row than any date has. */
export const LONG_DIGITS = '123456789';

/** Characters that could fold to a digit or a Latin letter, hide between two, or start a tag or an escape. */
const FOREIGN = /[<%]|[^\0-\xa9\u0400-\u0482\u3041-\u30ff\u4e00-\ud7a3]/;

/** Prepares to tell whether a string may be shown with a piece, also with separators between its digits. */
function textTest(piece: string): (text: string) => boolean {
  if (!/\d\d/.test(piece)) {
    const mayHold = mayHoldTerm(piece);
    return (text) => mayHold(text) && searchedForms(text).includes(piece);
  }
  const pattern = new RegExp(piece.replace(/\d(?=\d)/g, '$&\\D?'), 'i');
  const hint = new RegExp(`${pattern.source}|${FOREIGN.source}`, 'i');
  return (text) => hint.test(text) && pattern.test(searchedForms(text));
}

/** Digits without the zeros at either end, which money may be padded with. */
const coreOf = (digits: string): string => digits.replace(/^0+|0+$/g, '');

/** Prepares to tell whether a number has these digits among its own. */
function numberTest(digits: string): (number: number) => boolean {
  const core = coreOf(digits);
  const least = 10 ** (core.length - 1);
  return (number) => {
    const size = Math.abs(number);
    // A whole number becomes text much sooner than a fraction.
    const whole = Number.isInteger(size) ? size : Math.round(size * 100);
    const isShort = whole < 1e15 && (whole === size || whole / 100 === size);
    return (
      !core ||
      (isShort
        ? whole >= least && String(whole).includes(core)
        : String(size).replace('.', '').includes(core))
    );
  };
}

/** Float noise, and money beyond eight decimals, are rounded. What is very large or small may get an exponent. */
function isRewritten(number: number): boolean {
  const size = Math.abs(number);
  return (
    size >= 1e15 ||
    (!Number.isInteger(size) &&
      (size >= 1e7 ? isFloatNoise(size) : Math.round(size * 1e8) / 1e8 !== size || size < 1e-6))
  );
}

/** Whether a string may be read as a number. */
const isNumeral = (text: string): boolean =>
  codeAt(text, 0) < 58 && text.length < 40 && /^\s*[-+]?[\d.]+(?:e[-+]?\d+)?\s*$/i.test(text);

/** Ends a walk at a part that a guess may show with the piece, although the part itself does not have it. */
export function additionsVisitor(
  piece: string,
  added: AddedText,
  { config: { limits } }: FormatterTools,
): Omit<Visitor, 'key'> {
  const isDigits = /^\d+$/.test(piece);
  const [sources, isAroundMembers] = [added.sourcesOf(piece), added.isAroundMembers(piece)];
  // A count of what was left out has digits, and digits run together across a connector of one character.
  const longest = !isDigits ? Infinity : added.joinsDigits ? 1 : Math.min(limits.items, limits.columns);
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
      if (!(readsKeys || isDigits) || !isNumeral(text)) return false;
      // An integer keeps its digits, however long it is.
      return inNumber(text, key) || (isDigits && /e|\.\d{9}/i.test(text));
    },
    other(value, key) {
      if (mayBeAmong(byValue, value)) return true;
      if (typeof value === 'bigint') return isDigits || inNumber(value, key);
      return typeof value === 'number' && (inNumber(value, key) || (isDigits && isRewritten(value)));
    },
    group: (size) => isAroundMembers || size > longest || (!size && mayBeAmong(byValue, undefined)),
  };
}

export function screenFor(term: string, added: AddedText, tools: FormatterTools): Screen {
  const piece = pieceOf(term, added);
  if (!piece) return { piece, inIndex: undefined, mayHold: () => true };
  const isDigits = /^\d+$/.test(piece);
  const [inText, inNumber] = [textTest(piece), isDigits ? numberTest(piece) : undefined];
  const isPadded = isDigits && coreOf(piece) !== piece;
  const additions = additionsVisitor(piece, added, tools);
  const visitor: Visitor = {
    text: (text, key) =>
      inText(text) ||
      (isPadded && isNumeral(text) && text.replace('.', '').includes(coreOf(piece))) ||
      additions.text(text, key),
    key: memo((key: string) => inText(keyText(key, tools)), 10_000),
    other: (value, key) => (typeof value === 'number' && !!inNumber?.(value)) || additions.other(value, key),
    group: additions.group,
  };
  // An index knows of the guesses that may add any digits at all, and of no others.
  const usual = isDigits ? added.sourcesOf(LONG_DIGITS).length : 0;
  const isIndexed = added.sourcesOf(piece).length === usual && !added.isAroundMembers(piece);
  const inIndex = isIndexed ? (isDigits ? coreOf(piece) : piece) : undefined;
  return { piece, inIndex, mayHold: rawWalk(visitor, tools) };
}
