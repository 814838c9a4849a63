import type { i18n, Resource } from 'i18next';
import { lazy } from '../base/cache.js';
import { Changes } from '../base/changes.js';
import type { Translations } from '../contract/settings.js';
import { normalizeLocale } from './locale-tags.js';
import { separatorOf, type Translate, type WordSource } from './sources.js';

const NAMESPACE = 'view';

const translatorOf =
  (start: () => i18n): Translate =>
  (key, lng, count, values, replace) => {
    const instance = start();
    const keySeparator = separatorOf(instance);
    const path = key.replaceAll('.', keySeparator);
    const interpolation = { ...instance.options.interpolation, escapeValue: false, skipOnVariables: true };
    // A plug-in for another message format, such as ICU, formats the count itself.
    const { i18nFormat } = instance.modules;
    const options = {
      ...(i18nFormat && values),
      lng,
      lngs: [lng],
      ns: NAMESPACE,
      nsSeparator: false as const,
      keySeparator,
      count,
      replace: i18nFormat ? values : replace,
      interpolation,
    };
    if (!instance.exists(path, options)) return undefined;
    const { res, usedNS = NAMESPACE } = instance.t(path, {
      ...options,
      returnDetails: true,
      skipInterpolation: true,
    });
    // The app's `fallbackNS` may have a key of the same name.
    if (usedNS !== NAMESPACE) return undefined;
    // A string that formats the count itself needs the number.
    if (
      String(res)
        .replaceAll(' ', '')
        .includes(`count${interpolation.formatSeparator ?? ','}`)
    )
      options.replace = values;
    return instance.t(path, { ...options, returnDetails: false });
  };

export function appSource(app: i18n): WordSource {
  return {
    app,
    translate: translatorOf(() => app),
    bundle: (lng) => app.store?.data[lng]?.[NAMESPACE],
  };
}

/** The strings of `translations`. Starting an i18next for them is slow, so that waits until a word needs it. */
export function translatedSource(
  translations: Record<string, Translations>,
  createI18next?: () => i18n,
): WordSource {
  const resources: Resource = Object.fromEntries(
    Object.entries(translations).map(([tag, strings]) => [
      normalizeLocale(tag) ?? tag,
      { [NAMESPACE]: strings },
    ]),
  );
  const started = lazy(() => {
    const instance = createI18next!();
    void instance.init({ lng: 'en', resources, initAsync: false });
    return instance;
  });
  return {
    bundle: (lng) => resources[lng]?.[NAMESPACE],
    translate: createI18next && translatorOf(started),
  };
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
