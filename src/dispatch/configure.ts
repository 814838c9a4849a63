import type { RawOptions } from '../base/raw-options.js';
import { nearest } from '../base/spelling.js';
import { checkOptions } from '../contract/call-options.js';
import { BUILT_IN_FORMATTERS } from '../contract/formatter-names.js';
import { mergeConfig, type Config } from '../contract/settings.js';
import { appSource, changesOf, translatedSource } from '../i18n/app-sources.js';
import { formatterOf } from './block.js';
import { camelCase, formattersTaking, unknownFormatter, type Engine } from './engine.js';

/** Merges settings into an engine's. It is no method, so that a page with only the elements does not load it. */
export function configure(engine: Engine, changes: Config): void {
  const before = engine.config;
  const defaults =
    changes.defaults &&
    Object.fromEntries(Object.entries(changes.defaults).map(([name, options]) => [camelCase(name), options]));
  const after = mergeConfig(before, defaults ? { ...changes, defaults } : changes);
  const added = Object.entries(changes.formatters ?? {}).map(
    ([name, given]) => [camelCase(name), formatterOf(given)] as const,
  );
  const formatters = new Map([...engine.formatters, ...added]);
  for (const name of [...Object.keys(after.defaults), after.defaultFormatter, after.defaultListFormatter].map(
    camelCase,
  )) {
    const formatter = formatters.get(name);
    // Only a likely misspelling throws, since the formatter may be defined later.
    if (!formatter && !BUILT_IN_FORMATTERS.includes(name) && nearest(name, formatters.keys()))
      throw unknownFormatter(engine, name);
    if (formatter)
      checkOptions(
        name,
        formattersTaking(engine, name, formatter),
        (after.defaults as Record<string, RawOptions>)[name] ?? {},
        false,
      );
  }
  for (const [name, formatter] of added) engine.formatters.set(name, formatter);
  if (before.i18next) changesOf(before.i18next).delete(engine.changed);
  if (after.i18next) changesOf(after.i18next).add(engine.changed);
  const translated =
    after.translations === before.translations
      ? engine.appWords.filter(({ app }) => !app)
      : [translatedSource(after.translations, engine.equipment.createI18next)];
  engine.appWords = after.i18next ? [appSource(after.i18next), ...translated] : translated;
  engine.config = after;
  engine.changed();
}
