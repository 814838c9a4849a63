import { createInstance, type i18n } from 'i18next';
import { Changes } from '../core/changes.js';
import type { Translations } from '../core/config.js';
import { lazy } from '../core/memo.js';
import { mendLocale } from './intl.js';
import { LOCALES } from './locales.js';

export const NAMESPACE = 'view';

/** A private instance that holds `translations` and is ready at once. */
export function instanceWith(translations: Record<string, Translations>): i18n {
  const bundles = Object.entries(translations).map(([tag, strings]) => [
    mendLocale(tag) ?? tag,
    { [NAMESPACE]: strings },
  ]);
  const instance = createInstance();
  void instance.init({ lng: 'en', resources: Object.fromEntries(bundles), initAsync: false });
  return instance;
}

/** The strings that ship with the library. Nothing writes to it, so viewers can share it. */
export const builtIn = lazy(() => instanceWith(LOCALES));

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
    mendLocale(globalThis.document?.documentElement?.lang) ??
    mendLocale(globalThis.navigator?.language) ??
    systemLocale()
  );
}
