import type { i18n, Resource } from 'i18next';
import { lazy } from '../base/cache.js';
import { Changes } from '../base/changes.js';
import type { Translations } from '../contract/settings.js';
import { normalizeLocale } from './locale-tags.js';

export const NAMESPACE = 'view';

/** Somewhere to look for words. */
export interface WordSource {
  /** The strings of a language, if it has any. */
  bundle(lng: string): unknown;
  /** Missing where there is no i18next, so that only plurals and plain placeholders are filled in. */
  readonly instance: (() => i18n) | undefined;
  /** The app's own instance, whose plug-ins and options may change any word. */
  readonly app?: i18n;
}

export function appSource(app: i18n): WordSource {
  return { app, instance: () => app, bundle: (lng) => app.store?.data[lng]?.[NAMESPACE] };
}

/** Strings of our own or from `translations`. Starting an i18next for them is slow, so that waits until a word needs it. */
export function privateSource(
  translations: Record<string, Translations>,
  createI18next?: () => i18n,
): WordSource {
  const resources: Resource = Object.fromEntries(
    Object.entries(translations).map(([tag, strings]) => [
      normalizeLocale(tag) ?? tag,
      { [NAMESPACE]: strings },
    ]),
  );
  const start = (): i18n => {
    const instance = createI18next!();
    void instance.init({ lng: 'en', resources, initAsync: false });
    return instance;
  };
  return { bundle: (lng) => resources[lng]?.[NAMESPACE], instance: createI18next && lazy(start) };
}

const watched = new WeakMap<object, Changes>();

/** Clones share their store, so it must not hold their listeners. */
function changesOfStore(store: i18n['store']): Changes {
  if (!watched.has(store)) {
    const changes = new Changes();
    for (const event of ['added', 'removed'] as const) store.on(event, () => changes.notify());
    watched.set(store, changes);
  }
  return watched.get(store)!;
}

/** Changes to the language or strings of an app's instance. */
export function changesOf(instance: i18n): Changes {
  const known = watched.get(instance);
  if (known) return known;
  const changes = new Changes();
  const changed = (): void => {
    // There is no store before `init`, and a second `init` replaces it.
    if (instance.store) changesOfStore(instance.store).add(changed);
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
