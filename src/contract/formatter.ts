import type { TemplateResult } from 'lit';
import type { RawOptions } from '../base/raw-options.js';
import type { SortKey } from '../values/sort-key.js';
import type { Meaning } from './meaning.js';
import type { As, Attrs } from './options.js';
import type { Place } from './place.js';
import type { Rule } from './rule.js';
import type { Settings } from './settings.js';

/**
 * @internal What a formatter's text is made of, so that work on a column can often do without it.
 * - `text`: a string as it is written.
 * - `digits`: a number with all its own digits; `rounded`: with others, and perhaps a unit.
 * - `moments`: a day, or a day and a time to the minute, with no weekday or zone.
 * - `lengths`: a duration; `flags`: yes or no.
 * - `guesses`: whatever the formatter that it picks writes.
 */
export type Writing = 'text' | 'digits' | 'rounded' | 'moments' | 'lengths' | 'flags' | 'guesses';

/** A formatter with its options resolved. Its functions run once for each value. */
export interface Prepared<V = unknown> {
  /** Converts a value for the other functions, or gives `undefined` when it does not suit. */
  read?(value: unknown): V | undefined;
  text(value: V, place: Place): string;
  /** Markup. Without it the text is shown. */
  content?(value: V, place: Place): unknown;
  /** Without it, values sort by their text. */
  sortKey?(value: V, place: Place): SortKey;
  /** @internal What the text stands for. Without it, that is told from the value and its sort key. */
  meaning?(value: V, place: Place): Meaning | undefined;
  /** @internal A formatter that does not say is asked for every cell. */
  writes?: readonly Writing[] | false;
  /** Where the value sits in a table cell. */
  align?: 'start' | 'end';
  /** The text hides the value, so search and export must not use the value. */
  conceals?: boolean | ((value: unknown, place: Place) => boolean);
  /** Shows the value's contents, so cycles and the depth limit apply. */
  nests?: boolean;
  /** Takes wrappers and promises as they are. */
  raw?: boolean;
}

/** A prepared formatter that takes any value: blanks, misfits and faults are dealt with. */
export interface Display {
  text(value: unknown, place: Place): string;
  content(value: unknown, place: Place): unknown;
  sortKey(value: unknown, place: Place): SortKey;
  /** @internal Missing if the value is blank, or its formatter does not say. */
  meaning(value: unknown, place: Place): Meaning | undefined;
  /** @internal */
  readonly writes?: Prepared['writes'];
  readonly align?: 'start' | 'end';
  /** Whether the value is hidden, so that only its text may be used. */
  conceals(value: unknown, place: Place): boolean;
}

/** What a formatter can use while it prepares. */
export interface FormatterTools {
  /** A well-formed BCP 47 tag. */
  readonly locale: string;
  /** Whether the locale is written from right to left. */
  readonly rtl: boolean;
  readonly timeZone: string | undefined;
  /** The app's own data. */
  readonly context: unknown;
  /** The call's options with defaults, before `allowedOptions` and `reservedOptions` filter them. */
  readonly allOptions: RawOptions;
  /** The viewer's configuration. */
  readonly config: Settings;
  /** Translates a key of the `view` namespace. */
  t(key: string, values?: RawOptions): string;
  /** The entry of the translations at a path. The path may come from data, as it is never parsed or interpolated. */
  lookUp(...path: string[]): unknown;
  /** Prepares another formatter, in the same locale, zone and context. */
  prepare(as?: As, block?: Block): Display;
  /** Prepares a formatter that was guessed. It ignores options that it does not take, and one that the viewer lacks shows text. */
  prepareGuess(as: As | RawOptions): Display;
  /** Shows a value by its type alone. The app's rules are skipped, as they may have led here. */
  plain(): Display;
  /** The rules that the app added, newest first. */
  readonly rules: readonly Rule[];
  /** The outer tag, with the caller's `attrs` added and every attribute vetted. */
  tag(name: string, attrs: Attrs, content?: unknown): TemplateResult;
  /** Hands a problem with the data to `onError`. */
  report(error: unknown, place?: Place): void;
}

/**
 * One way to show values.
 *
 * @example
 * const stars: Formatter<number, { outOf: number }> = {
 *   defaults: { outOf: 5 },
 *   prepare: ({ outOf }) => ({ text: (score) => '★'.repeat(score).padEnd(outOf, '☆') }),
 * };
 */
export interface Formatter<V = unknown, O extends object = RawOptions> {
  defaults?: Partial<O>;
  /** The options it takes besides its `defaults`; others are an error. List `attrs` to place them with `tag`. */
  allowedOptions?: readonly string[];
  /** Options that are accepted, but appear only in `allOptions`. */
  reservedOptions?: readonly string[];
  /** Blank values reach the formatter too. */
  handlesBlank?: boolean;
  prepare(options: O, tools: FormatterTools): Prepared<V>;
}

/** What a formatter written as one function gets beside the value. */
export interface FormatterCall<O extends object = RawOptions>
  extends
    Pick<FormatterTools, 'locale' | 'timeZone' | 'context' | 'allOptions' | 't'>,
    Pick<Place, 'field' | 'record' | 'index'> {
  readonly options: O;
  /** Shows another value. The result works in a Lit template and in a string. */
  view(value: unknown, as?: As): { toString(): string };
}

/** A formatter as one function that returns a string or a Lit template. */
export type FormatterFunction<V = unknown, O extends object = RawOptions> = (
  value: V,
  call: FormatterCall<O>,
) => unknown;

/** What a block receives. */
export interface Formatted<V = unknown, R = unknown> {
  /** The formatter's markup. */
  readonly content: unknown;
  /** The formatter's text; also `String(f)`. */
  readonly text: string;
  readonly value: NonNullable<V>;
  /** The formatter's own options, with defaults. */
  readonly options: RawOptions;
  readonly allOptions: RawOptions;
  /** In a table or definition list. */
  readonly record: R;
  /** In a table. */
  readonly index: number | undefined;
  toString(): string;
}

/** Wraps or replaces a formatter's result. It is not called for a blank value. */
export type Block<V = unknown, R = unknown> = (formatted: Formatted<V, R>) => unknown;

/** A formatter in either form, for whatever values and options. */
export type AnyFormatter =
  { prepare(options: never, tools: FormatterTools): object } | FormatterFunction<never, never>;
