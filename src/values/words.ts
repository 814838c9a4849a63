import { memo } from '../base/cache.js';

/** Plain camel case, snake case or kebab case. */
const SIMPLE = /^[a-z]+(?:[-_A-Z][a-z]+)*$/;

/** The words of a name in any style: `userID`, `user_id` and `User Id` all have two. */
export function wordsOf(name: string): string[] {
  // Patterns for every script take milliseconds to compile, and most names need none.
  if (name.length < 200 && SIMPLE.test(name)) return name.split(/[-_]|(?=[A-Z])/);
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

/** Spaces, symbols, and dots or dashes before digits are signs that a person wrote it; `tags.0` is a path. */
function isProse(name: string): boolean {
  const steps = name.replace(/(?<=\p{L})\.(?=\d+(?:\.|$))/gu, '_');
  return name.length > 200 || /[^\p{L}\p{M}\p{N}_.-]|[.-](?![\p{L}_])/u.test(steps);
}

/** A name made readable: `publishedAt` is `Published at`. One that is already prose stays. */
export const humanize = memo((name: string): string => {
  const simple = name.length < 200 && SIMPLE.test(name);
  if (!name.trim()) return JSON.stringify(name);
  if (!simple && isProse(name)) return name;
  const keepsCapitals = !simple && (!name.includes('_') || /\p{Ll}/u.test(name));
  const words = wordsOf(name).map((word) => {
    if (ACRONYM.test(word)) return word.toUpperCase().replace(/(?<!^HTTP)S$/, 's');
    return keepsCapitals && /^\p{Lu}[\p{Lu}\d]/u.test(word) ? word : word.toLowerCase();
  });
  // Georgian has capitals, but never starts a word with one.
  return words.join(' ').replace(/^[^\u10d0-\u10ff]/u, (first) => first.toUpperCase()) || name;
}, 2000);
