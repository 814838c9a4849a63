import type { TemplateResult } from 'lit';
import type { Guesses } from './guesses.js';
import type { Place } from './place.js';

/** HTML attributes. `true` sets an empty one; `false`, `null` and `undefined` leave it out. */
export type Attrs = Readonly<Record<string, string | number | boolean | null | undefined>>;

/** The options that every formatter takes. */
export interface CommonOptions {
  locale?: string;
  timeZone?: string;
  /** What a blank value shows. A string stays text. */
  blank?: string | TemplateResult;
  /** Attributes for the outer tag. */
  attrs?: Attrs;
  /** The app's own data, handed to formatters, rules and presenters. */
  context?: unknown;
  /** Lets guessing show image URLs as thumbnails. Loading one tells its host who is looking. */
  images?: boolean;
  /** Switches guesses off by name: `{ money: false }`. */
  guesses?: Guesses;
}

/**
 * Each formatter's name and options. Add your own by declaration merging.
 *
 * @example
 * declare module 'lit-auto-view' {
 *   interface Formatters { stars: { outOf?: number } }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- each formatter's file adds to it
export interface Formatters {}

type Separated<S, By extends string> = S extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `${By}${Lowercase<First>}`}${Separated<Rest, By>}`
  : '';
type Spellings<K> = K | Separated<K, '_'> | Separated<K, '-'>;

/** A formatter's name, in camel, snake or kebab case. */
export type FormatterName = Spellings<keyof Formatters>;

/** `as` with the options that go with it. `Omitted` are options that the caller types differently. */
export type FormatterOptions<Omitted extends string = never> =
  | { [K in keyof Formatters]: { as: Spellings<K> } & Omit<Formatters[K], Omitted> }[keyof Formatters]
  | ({ as?: undefined } & Omit<Formatters['auto'], Omitted>);

export type ViewOptions = CommonOptions & FormatterOptions;

/** How to show a value: a formatter's name, or options. */
export type As = FormatterName | ViewOptions;

/** `As`, for a value whose type a link's `to` can be told. */
export type AsFor<V> =
  | FormatterName
  | (CommonOptions &
      FormatterOptions<'to'> & {
        to?: string | URL | ((value: NonNullable<V>, place: Place) => string | URL | null | undefined);
      });
