import type { i18n } from 'i18next';
import { boundedCache, lazy } from '../base/cache.js';
import { Changes } from '../base/changes.js';
import { assertOption, ViewError } from '../base/errors.js';
import { checkTimeZone } from '../base/intl.js';
import { filterOptions, type RawOptions } from '../base/raw-options.js';
import { checkKeys, unknownNameError } from '../base/spelling.js';
import { sharedAdapterChanges } from '../contract/adapter.js';
import {
  callOptions,
  checkOptions,
  INHERITED_OPTIONS,
  mergeContexts,
  optionsOf,
  ownOptions,
} from '../contract/call-options.js';
import type { AnyFormatter, Block, Display, Formatter, FormatterTools } from '../contract/formatter.js';
import { BUILT_IN_FORMATTERS } from '../contract/formatter-names.js';
import { GUESS_NAMES } from '../contract/guesses.js';
import type { Place } from '../contract/place.js';
import type { Rule } from '../contract/rule.js';
import { DEFAULTS, type Settings, type Translations } from '../contract/settings.js';
import { createLanguage, type Language } from '../i18n/language.js';
import { normalizeLocale } from '../i18n/locale-tags.js';
import { pageChanges, pageLocale, builtInSource, type WordSource } from '../i18n/sources.js';
import { createTagger } from '../safety/tag.js';
import { isObject } from '../values/kinds.js';
import { createDisplay } from './dispatch.js';
import { ENGINE } from './engine-of.js';

/** What an entry of the package starts its viewers with. The lean entry has none of the optional parts. */
export interface Equipment {
  readonly formatters: Readonly<Record<string, AnyFormatter>>;
  /** Guesses by type alone. */
  readonly plain: Formatter;
  /** Stands in for a guessed formatter that is missing. */
  readonly fallback: Formatter;
  /** The library's own words, by language, among which are those that suit a locale. */
  localesFor(locale: string): Record<string, Translations>;
  /** Throws `MissingCode` if the options for the values inside another call for code that has not come. */
  needCodeInside?(options: RawOptions): void;
  /** Makes the private i18next instance for the app's `translations`. */
  readonly createI18next?: () => i18n;
  /** Cleans the markup of the `blank` translation. */
  readonly sanitize?: (markup: string) => string | undefined;
}

/** How one formatter comes to prepare another. */
interface Request {
  block?: Block | undefined;
  parent?: FormatterTools;
  /** The options were meant for whichever formatter a guess picks, so some will not apply. */
  guessed?: boolean;
}

/** `definition_list` and `definition-list` are `definitionList`. */
export function camelCase(name: string): string {
  return name.replace(/[-_]([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

/** The options that a formatter hands down. An app's formatter may have a `minorUnits` that it has applied itself. */
function inheritedFrom(options: RawOptions | undefined): RawOptions {
  const isApps =
    typeof options?.as === 'string' && ![...BUILT_IN_FORMATTERS, 'auto'].includes(camelCase(options.as));
  return filterOptions(
    options,
    (key) => INHERITED_OPTIONS.includes(key) && !(isApps && key === 'minorUnits'),
  );
}

/** The formatters whose options a call may have. */
export function formattersTaking(engine: Engine, name: string, formatter: Formatter): Formatter[] {
  return name === 'auto' ? [...engine.formatters.values()] : [formatter];
}

export function unknownFormatter(engine: Engine, name: unknown): Error {
  const known = camelCase(String(name));
  if (BUILT_IN_FORMATTERS.includes(known))
    return new ViewError(
      'unknown-formatter',
      `This viewer lacks the formatter "${known}". Import it from "lit-auto-view/formatters", and list it under "formatters".`,
    );
  return unknownNameError('unknown-formatter', 'Unknown formatter', name, engine.formatters.keys());
}

/** The state of one viewer, and the step from options to a prepared formatter. */
export class Engine {
  config: Settings = DEFAULTS;
  readonly formatters: Map<string, Formatter>;
  /** The app's rules, newest first. */
  rules: readonly Rule[] = [];
  /** Anything that changes what a value looks like. */
  readonly changes = new Changes();
  /** Counts those changes, so that whatever was prepared can tell that it is stale. */
  version = 0;

  readonly equipment: Equipment;
  /** Where the app keeps words of its own, which come before the library's. */
  appWords: readonly WordSource[] = [];
  #languages = boundedCache<string, Language>();
  #displays = boundedCache<string, Display>();

  readonly changed = (): void => {
    this.version++;
    this.#languages = boundedCache();
    this.#displays = boundedCache();
    this.changes.notify();
  };

  constructor(equipment: Equipment) {
    this.equipment = equipment;
    this.formatters = new Map(Object.entries(equipment.formatters) as [string, Formatter][]);
    sharedAdapterChanges.add(this.changed);
    // Vue wraps no sealed object in a proxy, through which private fields could not be read.
    Object.seal(this);
  }

  /** Prepares a formatter from a name or options. A programmer's mistake throws here. */
  prepare(as: unknown, request: Request = {}): Display {
    const create = (): Display => this.#create(optionsOf(as), request);
    const simple = (as === undefined || typeof as === 'string') && !request.block && !request.parent;
    // The page's language is part of the key, as its observer reports a change only after a delay.
    return simple ? this.#displays(`${pageLocale()} ${as ?? ''}`, create) : create();
  }

  #create(options: RawOptions, { block, parent, guessed }: Request): Display {
    const asked = options.as ?? (options.to || options.path ? 'link' : this.config.defaultFormatter);
    // Internal formatters and those of rules have no name, and are passed as they are.
    const unnamed = isObject(asked) && typeof asked.prepare === 'function';
    const name = unnamed ? '' : camelCase(String(asked));
    const missing = guessed && BUILT_IN_FORMATTERS.includes(name) ? this.equipment.fallback : undefined;
    const formatter = unnamed ? (asked as unknown as Formatter) : (this.formatters.get(name) ?? missing);
    if (!formatter) throw unknownFormatter(this, asked);
    const configured = filterOptions((this.config.defaults as Record<string, RawOptions>)[name]);
    if (!guessed) checkOptions(name, formattersTaking(this, name, formatter), options, !!block);
    const inherited = inheritedFrom(parent?.allOptions);
    const all: Record<string, unknown> = { ...formatter.defaults, ...configured, ...inherited, ...options };
    if (isObject(inherited.guesses) && isObject(options.guesses))
      all.guesses = { ...inherited.guesses, ...options.guesses };
    callOptions.set(all, options);
    const tools = this.tools(all, mergeContexts((parent ?? this.config).context, options.context));
    return createDisplay({ name, formatter, options: ownOptions(formatter, all), tools, block });
  }

  /** What a formatter with these options can use. */
  tools(
    allOptions: RawOptions,
    context = mergeContexts(this.config.context, allOptions.context),
  ): FormatterTools {
    const { config } = this;
    const language = this.#language(allOptions.locale);
    const timeZone = (allOptions.timeZone ?? config.timeZone) as string | undefined;
    const attrs = allOptions.attrs as RawOptions | undefined;
    checkTimeZone(timeZone);
    assertOption(attrs == null || isObject(attrs), 'attrs', 'an object');
    assertOption(allOptions.guesses == null || isObject(allOptions.guesses), 'guesses', 'an object');
    checkKeys(allOptions.guesses ?? {}, 'Unknown guess', GUESS_NAMES);
    const report = (error: unknown, place?: Place): void =>
      config.onError(error, { field: place?.field, record: place?.record, index: place?.index });
    const tools: FormatterTools & { [ENGINE]: Engine } = {
      [ENGINE]: this,
      config,
      rules: this.rules,
      locale: language.locale,
      rtl: language.rtl,
      lookUp: language.lookUp,
      timeZone,
      context,
      allOptions,
      t: language.t,
      report,
      prepare: (as, block) => this.prepare(as, { parent: tools, block }),
      prepareGuess: (as) => this.prepare(as, { parent: tools, guessed: true }),
      plain: lazy(() => this.prepare({ as: this.equipment.plain }, { parent: tools })),
      tag: createTagger(attrs, report),
    };
    return tools;
  }

  #language(asked: unknown): Language {
    const app = this.config.i18next;
    const chosen =
      normalizeLocale(asked) ?? normalizeLocale(this.config.locale) ?? normalizeLocale(app?.language);
    if (!chosen) pageChanges().add(this.changed);
    return this.#languages(chosen ?? pageLocale(), (locale) =>
      createLanguage(locale, [...this.appWords, builtInSource(this.equipment.localesFor(locale))]),
    );
  }
}
