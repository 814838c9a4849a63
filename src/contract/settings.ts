import type { i18n } from 'i18next';
import type { AnyRecord } from '../base/any-record.js';
import { memo } from '../base/cache.js';
import { assertCount, assertOption, messageOf } from '../base/errors.js';
import { checkTimeZone } from '../base/intl.js';
import { checkKeys, oneOf } from '../base/spelling.js';
import type { Adapter } from './adapter.js';
import type { AnyFormatter } from './formatter.js';
import { GUESS_NAMES, type Guesses } from './guesses.js';
import type { ListLayout, TableLayout } from './layouts.js';
import type { CommonOptions, FormatterName, Formatters } from './options.js';

/** How much is shown before a visible marker stands for the rest. */
export interface Limits {
  /** Levels of nesting. */
  depth: number;
  /** Items in a sentence or list. */
  items: number;
  /** Values inside one nested value. */
  values: number;
  columns: number;
  /** Rows in `tableFor`. */
  rows: number;
  /** Rows in `<x-table-for>`. */
  elementRows: number;
  /** Characters of markup. */
  markup: number;
  /** Bytes read from `src`. */
  src: number;
}

/** Nested strings, as in the files of `lit-auto-view/locales`. */
export interface Translations {
  [key: string]: string | Translations | Intl.DateTimeFormatOptions;
}

export const KEY_STYLES = ['camel', 'snake', 'kebab', 'asIs'] as const;
export type KeyStyle = (typeof KEY_STYLES)[number];

/** A viewer's configuration, with defaults filled in. */
export interface Settings {
  /** Where an object's label is looked for, in order. Names joined by `+` must all be there. */
  guessingMethods: readonly string[];
  /** Switches guesses off by name: `{ money: false }`. */
  guesses: Guesses;
  /** Members that mark an object as a file, and hold its name. */
  fileMethods: readonly string[];
  /** Members that hold a file's URL. */
  pathMethods: readonly string[];
  /** Formatters by name, beside those that the viewer has. A lean viewer is given its formatters here. */
  formatters: Readonly<Record<string, AnyFormatter>>;
  /** The formatter when there is no `as`. */
  defaultFormatter: FormatterName;
  /** The formatter that `auto` picks for a list. */
  defaultListFormatter: FormatterName;
  /** Default options for each formatter. */
  defaults: { [K in keyof Formatters]?: Formatters[K] & Pick<CommonOptions, 'blank' | 'attrs'> };
  locale?: string;
  timeZone?: string;
  /** The app's own data, for every call. A call's `context` is merged over it. */
  context?: unknown;
  /** The app's own instance, before or after its `init`. It is only ever read. */
  i18next?: i18n;
  /** Strings of the `view` namespace, by language. */
  translations: Record<string, Translations>;
  /** The URL of a record, for links. */
  urlFor?(value: unknown, path: string | undefined, context: unknown): string | URL | null | undefined;
  layouts: { table?: TableLayout; definitionList?: ListLayout };
  /** Replaces DOMPurify; needed where there is no DOM. */
  sanitize?(markup: string): string;
  /** More names of fields to mask, or a function that has the last word on each name. */
  sensitiveFields: readonly (string | RegExp)[] | ((name: string, builtIn: boolean) => boolean);
  limits: Limits;
  /** The present moment, for `relative`. */
  now: Date | number | (() => Date | number);
  /** Hears of data that could not be shown as asked. The default warns once for each message. */
  onError(error: unknown, where: { field?: string; record?: unknown; index?: number }): void;
  /** The presenters of this viewer, in order; see `lit-auto-view/presenters`. */
  presenters?: readonly Adapter[];
  /** A key beside `__typename` that holds the type name a presenter is `for`. */
  typeKey?: string;
  /** The style of the keys that `serialize` writes, where neither the call nor a presenter has one. */
  keys?: KeyStyle;
  /** What `present` and `serialize` do with an object that has no presenter. `log` tells `onError`. */
  missingPresenter: 'ignore' | 'log' | 'throw';
}

/** What `configure` and `createViewer` take. `undefined` puts a setting back to its default. */
export type Config = Partial<Omit<Settings, 'limits'>> & { limits?: Partial<Limits> };

const warnOnce = memo((message: string) => console.warn(`lit-auto-view: ${message}`));

export const DEFAULTS: Settings = {
  guessingMethods:
    'toLabel displayName fullName firstName+lastName givenName+familyName name firstName+surname givenName+surname forename+surname firstName title label username login value'.split(
      ' ',
    ),
  guesses: {},
  fileMethods: ['filename', 'originalFilename', 'publicFilename'],
  pathMethods: ['url', 'publicUrl', 'downloadUrl', 'publicFilename', 'src', 'href'],
  formatters: {},
  defaultFormatter: 'auto',
  defaultListFormatter: 'sentence',
  defaults: {},
  locale: undefined,
  timeZone: undefined,
  context: undefined,
  i18next: undefined,
  translations: {},
  urlFor: undefined,
  layouts: {},
  sanitize: undefined,
  sensitiveFields: [],
  limits: {
    depth: 8,
    items: 100,
    values: 1e4,
    columns: 1e3,
    rows: 5e4,
    elementRows: 1e7,
    markup: 2 ** 20,
    src: 2 ** 28,
  },
  now: () => Date.now(),
  onError: (error, { field }) => warnOnce(`${field ? `${field}: ` : ''}${messageOf(error)}`),
  presenters: undefined,
  typeKey: undefined,
  keys: undefined,
  missingPresenter: 'ignore',
};

/** How many levels of each setting merge; the others are replaced whole. */
const MERGE_DEPTHS: Record<string, number> = {
  defaults: 2,
  formatters: 1,
  guesses: 1,
  layouts: 1,
  limits: 1,
  translations: 32,
};

function merge(base: unknown, change: unknown, levels: number): unknown {
  if (!levels || typeof base !== 'object' || typeof change !== 'object' || !base || !change) return change;
  const merged = Object.entries(change).map(([key, value]) => [
    key,
    merge((base as AnyRecord)[key], value, levels - 1),
  ]);
  return { ...base, ...Object.fromEntries(merged) };
}

/** `current` with `changes` merged in. Nothing is applied if any of them is wrong. */
export function mergeConfig(current: Settings, changes: Config): Settings {
  checkKeys(changes, 'Unknown setting', Object.keys(DEFAULTS));
  checkKeys(changes.limits ?? {}, 'Unknown limit', Object.keys(DEFAULTS.limits));
  checkKeys(changes.layouts ?? {}, 'Unknown layout', ['table', 'definitionList']);
  checkKeys(changes.guesses ?? {}, 'Unknown guess', GUESS_NAMES);
  checkTimeZone(changes.timeZone);
  assertOption(
    typeof changes.now === 'function' || !Number.isNaN(Number(changes.now ?? 0)),
    'now',
    'a date, a number or a function',
  );
  assertOption(
    !/^(?:auto|guess|self|text)$/.test(changes.defaultListFormatter ?? ''),
    'defaultListFormatter',
    'a formatter for lists',
  );
  oneOf(changes.keys ?? 'asIs', 'key style', KEY_STYLES);
  oneOf(changes.missingPresenter ?? 'ignore', 'missingPresenter', ['ignore', 'log', 'throw']);
  assertOption(
    !changes.i18next || typeof changes.i18next.on === 'function',
    'i18next',
    'an i18next instance',
  );
  const next: Record<string, unknown> = { ...current };
  for (const [key, value] of Object.entries(changes) as [keyof Settings, unknown][]) {
    if (value != null && /Methods|Fields|presenters/.test(key)) {
      assertOption(
        Array.isArray(value) || (key === 'sensitiveFields' && typeof value === 'function'),
        key,
        'an array',
      );
    }
    if (value != null && /urlFor|sanitize|onError/.test(key))
      assertOption(typeof value === 'function', key, 'a function');
    next[key] = value == null ? DEFAULTS[key] : merge(current[key], value, MERGE_DEPTHS[key] ?? 0);
  }
  for (const [key, value] of Object.entries(changes.limits ?? {}) as [keyof Limits, number?][]) {
    assertCount(value, `limits.${key}`, 1);
    (next.limits as Limits)[key] = value ?? DEFAULTS.limits[key];
  }
  return next as unknown as Settings;
}
