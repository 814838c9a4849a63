import type { AddedText } from './added-text.js';
import { isIsoTerm } from './search-terms.js';

/** Letters and digits that change places this often are a code from the data. Numbers have at most `1e21`. */
const CODE = /^(?=.*(?:[a-z]\d+[a-z]|\d[a-z]+\d+[a-z]))[a-z\d]+$/;

/** The piece of a term that rules out most. */
export function pieceOf(term: string, added: AddedText): string {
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
