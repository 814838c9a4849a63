import { memo } from '../base/cache.js';
import { attempt } from '../base/errors.js';

/** A tag that Intl accepts, from `pt_BR`, `en-US@posix` and their like; `undefined` if there is none. */
export const normalizeLocale = memo((tag: unknown): string | undefined => {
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
