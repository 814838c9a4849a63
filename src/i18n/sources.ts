import type { i18n } from 'i18next';
import type { AnyRecord } from '../base/any-record.js';
import { lazy } from '../base/cache.js';
import { Changes } from '../base/changes.js';
import type { Translations } from '../contract/settings.js';
import { normalizeLocale } from './locale-tags.js';

/** Looks for a word in one language. `replace` is `values`, with their count in the locale's digits. */
export type Translate = (
  key: string,
  lng: string,
  count: number | undefined,
  values: AnyRecord,
  replace: AnyRecord,
) => string | undefined;

/** Somewhere to look for words. */
export interface WordSource {
  /** The strings of a language, if it has any. */
  bundle(lng: string): unknown;
  /** Missing where there is no i18next, so that only plurals and plain placeholders are filled in. */
  readonly translate?: Translate | undefined;
  /** The app's own instance, whose plug-ins and options may change any word. */
  readonly app?: i18n;
}

export const separatorOf = (app: i18n | undefined): string => app?.options.keySeparator || '.';

/** The library's own words, whose tags are in their proper form. */
export function builtInSource(locales: Record<string, Translations>): WordSource {
  return { bundle: (lng) => locales[lng] };
}

/** Changes to `<html lang>`. */
export const pageChanges = lazy(() => {
  const changes = new Changes();
  const root = globalThis.document?.documentElement;
  if (root && globalThis.MutationObserver) {
    new MutationObserver(() => changes.notify()).observe(root, { attributeFilter: ['lang'] });
  }
  return changes;
});

const systemLocale = lazy(() => new Intl.NumberFormat().resolvedOptions().locale);

/** The page's language, else the browser's, else the system's. */
export function pageLocale(): string {
  return (
    normalizeLocale(globalThis.document?.documentElement?.lang) ??
    normalizeLocale(globalThis.navigator?.language) ??
    systemLocale()
  );
}
