import { createInstance, type i18n, type Resource } from 'i18next';
import { lazy } from '../base/cache.js';
import { Changes } from '../base/changes.js';
import type { Translations } from '../contract/settings.js';
import { normalizeLocale } from './locale-tags.js';
import { LOCALES } from './locales.js';

export const NAMESPACE = 'view';

/** Somewhere to look for words. */
export interface WordSource {
  /** The strings of a language, if it has any. */
  bundle(lng: string): unknown;
  instance(): i18n;
  /** The app's own instance, whose plug-ins and options may change any word. */
  readonly app?: i18n;
}

export function appSource(app: i18n): WordSource {
  return { app, instance: () => app, bundle: (lng) => app.store?.data[lng]?.[NAMESPACE] };
}

/** Strings for a private instance. Starting one is slow, so that waits until a word needs filling in. */
export function privateSource(translations: Record<string, Translations>): WordSource {
  const resources: Resource = Object.fromEntries(
    Object.entries(translations).map(([tag, strings]) => [
      normalizeLocale(tag) ?? tag,
      { [NAMESPACE]: strings },
    ]),
  );
  return {
    bundle: (lng) => resources[lng]?.[NAMESPACE],
    instance: lazy(() => {
      const instance = createInstance();
      void instance.init({ lng: 'en', resources, initAsync: false });
      return instance;
    }),
  };
}

/** The strings that ship with the library. Nothing writes to them, so viewers can share them. */
export const builtIn = lazy(() => privateSource(LOCALES));

const watched = new WeakMap<i18n, Changes>();

/** Changes to the language or strings of an app's instance. */
export function changesOf(instance: i18n): Changes {
  const known = watched.get(instance);
  if (known) return known;
  const changes = new Changes();
  let store: i18n['store'] | undefined;
  const changed = (): void => {
    // There is no store before `init`, and a second `init` replaces it.
    if (instance.store !== store) {
      store = instance.store;
      store.on('added', changed);
      store.on('removed', changed);
    }
    changes.notify();
  };
  for (const event of ['initialized', 'languageChanged', 'loaded']) instance.on(event, changed);
  changed();
  watched.set(instance, changes);
  return changes;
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
