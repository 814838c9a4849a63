import { lazy, memo } from '../../base/cache.js';
import { fold } from './search-terms.js';

type TextTest = (text: string) => boolean;

/**
 * Ranges of common characters that fold the same whatever stands beside them, so no combining mark is among
 * them. A class of more than 16 ranges is much slower in V8.
 */
const LISTED = [
  '\0-\u02ff', // Latin
  '\u0370-\u0482', // Greek and Cyrillic
  '\u048a-\u052f',
  '\u05d0-\u060f', // Hebrew
  '\u061d-\u064a', // Arabic
  '\u0671-\u06d3',
  '\u1e00-\u20bf', // Vietnamese, punctuation and currencies
  '\u3000-\u3029', // Japanese
  '\u3041-\u3096',
  '\u30a0-\u30ff',
  '\uff01-\uff5e', // Full-width forms
];
/** Chinese characters and Korean syllables, which fold to themselves. */
const UNCHANGED = '\u4e00-\u9fff\uac00-\ud7a3';

const IS_UNCHANGED = new RegExp(`[${UNCHANGED}]`);
const UNLISTED = `[^${LISTED.join('')}${UNCHANGED}]`;

/** A longer term would make a large pattern. */
const LONGEST_TERM = 100;

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** The listed characters, and what each of them folds to. */
const listedFolds = lazy((): [characters: string[], folds: string[]] => {
  const characters: string[] = [];
  for (const range of LISTED)
    for (let code = range.charCodeAt(0), last = range.charCodeAt(2); code <= last; code++)
      characters.push(String.fromCharCode(code));
  return [characters, fold(characters.join('\uffff')).split('\uffff')];
});

/**
 * Prepares `fold(text).includes(term)`. Folding copies a text several times, so the term is made into a
 * pattern of the characters that fold to its own, and only a text that has it, or unlisted ones, is folded.
 */
export const termTest = memo((term: string): TextTest => {
  const byFolding: TextTest = (text) => fold(text).includes(term);
  if (term.length > LONGEST_TERM) return byFolding;
  const [characters, folds] = listedFolds();
  const parts = term.split('');
  const classes = new Map(parts.map((part) => [part, IS_UNCHANGED.test(part) ? part : '']));
  let lengthChangers = '';
  folds.forEach((folded, at) => {
    if (classes.has(folded)) classes.set(folded, classes.get(folded) + escaped(characters[at]!));
    // A direction mark folds to nothing, and ß to two letters.
    else if (!folded || (folded.length > 1 && parts.some((part) => folded.includes(part))))
      lengthChangers += escaped(characters[at]!);
  });
  const asWritten = parts.map((part) => `[${classes.get(part)}]`).join('');
  const hint = new RegExp(`${asWritten}|[${lengthChangers}]|${UNLISTED}`);
  return (text) => hint.test(text) && byFolding(text);
}, 8);
