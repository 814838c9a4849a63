import { boundedCache, memo } from '../base/cache.js';
import { attempt, checked } from '../base/errors.js';

// Building an Intl object costs about a hundred times as much as using it.
const cache = boundedCache<string, unknown>();

/** A shared Intl object. Options that Intl refuses throw a `ViewError`. */
export function intl<O, T>(Type: new (locale: string, options?: O) => T, locale: string, options?: O): T {
  const key = `${Type.name} ${locale} ${JSON.stringify(options)}`;
  return cache(key, () => checked(() => new Type(locale, options))) as T;
}

export function checkTimeZone(timeZone: string | undefined): void {
  if (timeZone != null) intl(Intl.DateTimeFormat, 'en', { timeZone });
}

/** A tag that Intl accepts, from `pt_BR`, `en-US@posix` and their like; `undefined` if there is none. */
export const mendLocale = memo((tag: unknown): string | undefined => {
  if (typeof tag !== 'string' && !(tag instanceof Intl.Locale)) return undefined;
  const parts = String(tag)
    .trim()
    .slice(0, 100)
    .split(/[.@,;]/)[0]!
    .split(/[-_]/);
  for (; parts.length; parts.pop()) {
    const mended = attempt(() => Intl.getCanonicalLocales(parts.join('-'))[0]);
    if (mended && /^[a-z]{2,3}(-|$)/.test(mended)) return mended;
  }
  return undefined;
});

/** The languages whose strings suit a locale, best first: `zh-TW`, `zh-Hant`, `zh`. */
export function languagesOf(locale: string): string[] {
  const { baseName, language, script } = new Intl.Locale(locale);
  // Only in Chinese does a region imply another script, and looking it up is slow the first time.
  const written = language === 'zh' ? new Intl.Locale(locale).maximize().script : script;
  return [baseName, written ? `${language}-${written}` : language, language];
}

/** The first `count` characters as a reader counts them, so no emoji or accent is split. */
function firstGraphemes(text: string, count: number): string {
  if (text.length <= count) return text;
  let end = 0;
  // Each step of a segmenter can cost the whole string's length, so it is given short pieces.
  for (let left = count; left > 0 && end < text.length;) {
    const piece = text.slice(end, end + 256);
    const graphemes = [...intl(Intl.Segmenter, 'en').segment(piece)];
    if (graphemes.length > 1 && end + piece.length < text.length) graphemes.pop();
    for (const { segment } of graphemes.slice(0, left)) end += segment.length;
    left -= graphemes.length;
  }
  return text.slice(0, end);
}

/** `text`, with an ellipsis in place of what does not fit in `length` characters. */
export function shorten(text: string, length: number): string {
  return firstGraphemes(text, length) === text ? text : `${firstGraphemes(text, length - 1).trimEnd()}…`;
}
