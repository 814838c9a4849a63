import { memo } from '../../base/cache.js';
import type { FormatterTools } from '../../contract/formatter.js';
import type { AddedText } from './added-text.js';
import { additionsVisitor, isNumeral, LONG_DIGITS } from './additions.js';
import { pieceOf } from './piece.js';
import { keyText, rawWalk, searchedForms, type Visitor, type Walk } from './raw-values.js';
import { CHARACTERS, DIGITS } from './runs.js';
import { isDigits } from './search-terms.js';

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

/** Prepares to tell whether a string may be shown with a piece, also with separators between its digits. */
function textTest(piece: string): (text: string) => boolean {
  const spaced = /\d\d/.test(piece) && new RegExp(piece.replace(/\d(?=\d)/g, '$&\\D?'));
  const mayHold = (spaced ? DIGITS : CHARACTERS).testFor(piece);
  return (text) =>
    mayHold(text) && (spaced ? spaced.test(searchedForms(text)) : searchedForms(text).includes(piece));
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

export function screenFor(term: string, added: AddedText, tools: FormatterTools): Screen {
  const piece = pieceOf(term, added);
  if (!piece) return { piece, inIndex: undefined, mayHold: () => true };
  const isNumeric = isDigits(piece);
  const [inText, inNumber] = [textTest(piece), isNumeric ? numberTest(piece) : undefined];
  const isPadded = isNumeric && coreOf(piece) !== piece;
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
  const usual = isNumeric ? added.sourcesOf(LONG_DIGITS).length : 0;
  const isIndexed = added.sourcesOf(piece).length === usual && !added.isAroundMembers(piece);
  const inIndex = isIndexed ? (isNumeric ? coreOf(piece) : piece) : undefined;
  return { piece, inIndex, mayHold: rawWalk(visitor, tools) };
}
