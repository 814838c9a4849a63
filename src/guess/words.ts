import { memo } from '../core/memo.js';

/** The words of a name in any style: `userID`, `user_id` and `User Id` all have two. */
export function wordsOf(name: string): string[] {
  return name
    .replace(/([\p{Ll}\d])(?=\p{Lu})|(\p{Lu})(?=\p{Lu}\p{Ll}(?<!s)|\p{Lu}s\p{Ll})/gu, '$1$2 ')
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .filter(Boolean);
}

/** A field's name in lower-case words, for patterns to test: `order id`. */
export const phraseOf = memo(
  (name: string): string => wordsOf(name.slice(-200)).join(' ').toLowerCase(),
  2000,
);

const ACRONYM =
  /^(?:id|url|uri|api|ip|uuid|guid|sku|html|json|xml|csv|pdf|http|https|isbn|iban|vat|gdp|utc|cpu|usd|eur|gbp|sha|iso)s?$/i;

/** A name made readable: `publishedAt` is `Published at`. One that is already prose stays. */
export const humanize = memo((name: string): string => {
  if (!name.trim()) return JSON.stringify(name);
  // Spaces, symbols, and dots or dashes in numbers are a sign that a person wrote it.
  if (
    name.length > 200 ||
    /[^\p{L}\p{M}\p{N}_.-]|[.-](?!\p{L}|_)/u.test(name.replace(/\.(?=\d+(?:\.|$))(?<=\p{L}\.)/gu, '_'))
  )
    return name;
  const shouted = name.includes('_') && !/\p{Ll}/u.test(name);
  const words = wordsOf(name).map((word) => {
    if (ACRONYM.test(word)) return word.toUpperCase().replace(/(?<!^HTTP)S$/, 's');
    return !shouted && /^\p{Lu}[\p{Lu}\d]/u.test(word) ? word : word.toLowerCase();
  });
  // Georgian has capitals, but never starts a word with one.
  return words.join(' ').replace(/^[^\p{sc=Georgian}]/u, (first) => first.toUpperCase()) || name;
}, 2000);
