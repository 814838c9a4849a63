import { lazy, memo } from '../base/cache.js';
import { fold } from './search-terms.js';

type TextTest = (text: string) => boolean;

/** The usual characters: Latin, Greek and Cyrillic letters, and common punctuation. */
const USUAL = [
  [1, 0x530],
  [0x1e00, 0x2070],
] as const;
const UNUSUAL = '\\0\\u0530-\\u1dff\\u2070-\\uffff';

/** A longer term would make a large pattern. */
const LONGEST_TERM = 100;

/** The usual characters, and what each of them folds to. */
const usualFolds = lazy((): [characters: string, folds: string[]] => {
  let characters = '';
  for (const [from, to] of USUAL)
    characters += String.fromCharCode(...new Uint16Array(to - from).map((_, at) => from + at));
  return [characters, fold(characters.split('').join('\uffff')).split('\uffff')];
});

/**
 * Prepares `fold(text).includes(term)`. Folding copies a text several times, so the term is made into a
 * pattern of the characters that fold to its own, and only a text with unusual ones is folded.
 */
export const termTest = memo((term: string): TextTest => {
  const byFolding: TextTest = (text) => fold(text).includes(term);
  if (term.length > LONGEST_TERM) return byFolding;
  const [characters, folds] = usualFolds();
  const parts = term.split('');
  const classes = new Map(parts.map((part) => [part, '']));
  const escaped = (at: number): string => `\\u${characters.charCodeAt(at).toString(16).padStart(4, '0')}`;
  let odd = UNUSUAL;
  folds.forEach((folded, at) => {
    if (classes.has(folded)) classes.set(folded, classes.get(folded) + escaped(at));
    // An accent folds to nothing, and ß to two letters.
    else if (!folded || (folded.length > 1 && parts.some((part) => folded.includes(part))))
      odd += escaped(at);
  });
  const needsFolding = new RegExp(`[${odd}]`);
  const pattern = new RegExp(parts.map((part) => `[${classes.get(part)}]`).join(''));
  return (text) => (needsFolding.test(text) ? byFolding(text) : pattern.test(text));
}, 8);
