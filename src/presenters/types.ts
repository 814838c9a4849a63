import type { RawOptions } from '../base/raw-options.js';
import type { Adapter } from '../contract/adapter.js';
import type { Block } from '../contract/formatter.js';
import type { As, CommonOptions, FormatterName, FormatterOptions } from '../contract/options.js';
import type { KeyStyle } from '../contract/settings.js';
import type { FieldExtras } from '../fields/types.js';
import type { Matcher, RuleContext } from '../viewer/matcher.js';

/** The app's own data, with `inCollection` set for an item of a list. */
export type Context = RawOptions & { readonly inCollection?: boolean };

/** What a presenter's functions get after the model and the context. */
export interface Helpers {
  /** Shows a value. The result works in a Lit template and in a string. */
  view(value: unknown, as?: As): { toString(): string };
  t(key: string, values?: RawOptions): string;
  urlFor(value: unknown, path?: string): string | undefined;
  /** What the presenter before this one, or else the model, has for the same field, label or URL. */
  readonly previous: unknown;
  /** The presented object, for reading its other fields. */
  readonly self: RawOptions;
}

export type Compute<M, T = unknown> = { compute(model: M, context: Context, helpers: Helpers): T }['compute'];

/** A key of the context, or a function. */
export type Condition<M> = string | boolean | { test(model: M, context: Context): unknown }['test'];

/** The options of a field that are the presenter's business, and not a formatter's. */
export interface Behaviour<M> {
  /** Computes the value. */
  get?: Compute<M>;
  /** `get` returns a function for the app to call. It is in no view and no JSON. */
  callable?: boolean;
  /** Makes the field writable; `true` assigns to the member that it reads. Nothing else changes the model. */
  set?: boolean | { set(model: M, value: never, context: Context, helpers: Helpers): void }['set'];
  /** The member of the model to read, when the field has another name. */
  from?: string;
  /** The key in serialized output. */
  key?: string;
  if?: Condition<M>;
  unless?: Condition<M>;
  /** The presenter of an association. A function lets two presenters name each other, and `true` marks one that names none. */
  with?: true | AnyPresenter | (() => AnyPresenter);
}

export type FieldDefinition<M> =
  | boolean
  | FormatterName
  | Compute<M>
  | (Behaviour<M> & Omit<FieldExtras<M>, 'get' | 'reason'> & CommonOptions & FormatterOptions<'to'>);

export type FieldDefinitions<M> = Readonly<Record<string, FieldDefinition<M>>>;

/** A field that neither the model nor the base presenter `B` has must say where its value comes from. */
export type Spelt<M, B, Names extends PropertyKey> = {
  [K in Exclude<Names, keyof M | keyof B>]?: { apply: unknown } | { get: unknown } | { from: unknown };
};

/** What a presenter and each of its variants can declare. */
export interface Appearance<M, F = FieldDefinitions<M>> {
  label?: Compute<M>;
  url?: Compute<M, string | URL | null | undefined>;
  /** Draws the whole object. */
  render?: Compute<M>;
  /** The fields that views and JSON may show. No other member of the model appears in them, unless `others` is set. */
  fields?: F;
  /** Keeps the members that `fields` does not name, so that a presenter can add or change one field. */
  others?: boolean;
  /** The only members of the model that are reachable, beside the fields. */
  only?: readonly string[];
  /** Members of the model that are not reachable. */
  except?: readonly string[];
  /** Reading an unknown member throws. With `declared`, so does any member that is not declared. */
  strict?: boolean | 'declared';
  /** Formats for fields with no `as`, chosen by value. The first match wins. */
  formats?: readonly (readonly [matcher: Matcher, as: As | Block])[];
  /** The style of the keys in JSON, here and in what it holds. */
  keys?: KeyStyle;
  /** Defaults for the context. */
  context?: RawOptions;
  /** Keys that the context must have. */
  requires?: readonly string[];
  /** While this stays the same, and the context too, computed fields and `render` are not run again. */
  cacheKey?: Compute<M>;
}

export interface Definition<M, F = FieldDefinitions<M>, B = object> extends Appearance<M, F> {
  /** For error messages. By default, the name of the class or type it is `for`. */
  name?: string;
  /** A class, a type name or a test. Without it, the presenter applies only where it is named. */
  for?:
    (abstract new (...args: never[]) => M) | string | { test(value: M, context: Context): unknown }['test'];
  extends?: Presenter<M, B>;
  /** Presenters, or their names, that are applied after this one. */
  before?: AnyPresenter | string | readonly (AnyPresenter | string)[];
  /** Presenters, or their names, that are applied before this one. */
  after?: AnyPresenter | string | readonly (AnyPresenter | string)[];
  variants?: Readonly<Record<string, Appearance<M>>>;
  /** `false` keeps it from viewers that do not list it under `presenters`. */
  global?: boolean;
}

/** A field, split into what the presenter does and what it tells formatters. */
export interface DeclaredField extends Behaviour<object> {
  readonly options: RawOptions;
}

/** A presenter, one it extends, or a variant. An object is shown through a stack of these. */
export interface Layer extends Omit<Appearance<object>, 'fields' | 'formats'> {
  readonly name: string;
  /** `false` withdraws a field. */
  readonly fields?: ReadonlyMap<string, DeclaredField | false> | undefined;
  readonly formats: readonly {
    test: (value: unknown, where: RuleContext) => boolean;
    optionsFor(value: unknown, where: RuleContext, record: object): RawOptions;
  }[];
}

/** A presenter's own layer, and those of its variants. */
export interface Compiled {
  readonly layer: Layer;
  readonly variants: ReadonlyMap<string, Layer>;
}

declare const types: unique symbol;

/** The result of `definePresenter`. */
export interface Presenter<M = unknown, F = object> extends Adapter {
  /** Only for the compiler. */
  readonly [types]?: { accepts(model: M): void; fields: F };

  /** @internal */
  readonly definition: Definition<object>;
  /** @internal */
  readonly compiled: Compiled;
  /** @internal */
  readonly id: number;
}

export type AnyPresenter = Presenter<never, unknown>;

type Source<M, K, D> = D extends { get(...args: never[]): infer T }
  ? T
  : D extends (...args: never[]) => infer T
    ? T
    : D extends { from: infer From extends keyof M }
      ? M[From]
      : K extends keyof M
        ? M[K]
        : unknown;

type Association<V, F> = V extends null | undefined
  ? V
  : V extends readonly (infer Item)[]
    ? Presented<Item, F>[]
    : Presented<V, F>;

type ValueOf<M, K, D> =
  | (D extends { with: Presenter<never, infer F> } ? Association<Source<M, K, D>, F> : Source<M, K, D>)
  | (D extends { if: unknown } | { unless: unknown } ? undefined : never);

/** A model with its presenter's fields on top. */
export type Presented<M, F = object> = Omit<M, keyof F> & { -readonly [K in keyof F]: ValueOf<M, K, F[K]> };
