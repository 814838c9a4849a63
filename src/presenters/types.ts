import type { RawOptions } from '../base/raw-options.js';
import type { Adapter } from '../contract/adapter.js';
import type { Block } from '../contract/formatter.js';
import type { As, CommonOptions, FormatterName, FormatterOptions } from '../contract/options.js';
import type { KeyStyle } from '../contract/settings.js';
import type { FieldExtras } from '../fields/types.js';
import type { Matcher, RuleContext } from '../viewer/matcher.js';

/** The app's own data, with `inCollection` set for an item of a list. */
export type Context = RawOptions & { readonly inCollection?: boolean };

/** What a presenter's functions get after the model and the context. A stack decides `previous` at run time, so you name its type. */
export interface Helpers<Previous = unknown> {
  /** Shows a value. The result works in a Lit template and in a string. */
  view(value: unknown, as?: As): { toString(): string };
  t(key: string, values?: RawOptions): string;
  urlFor(value: unknown, path?: string): string | undefined;
  /** What the presenter before this one, or else the model, has for the same field, label or URL. */
  readonly previous: Previous;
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

/** A field that neither the model nor the base presenter `B` has must say where its value comes from. `notInModel` names it in the message. */
export type Spelt<M, B, Names extends PropertyKey> = {
  [K in Exclude<Names, keyof M | keyof B>]?: HasSource | { notInModel: K };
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
export interface Presenter<M = unknown, F = object, V = unknown> extends Adapter {
  /** Only for the compiler. */
  readonly [types]?: { accepts(model: M): void; fields: F; variants?: V };

  /** @internal */
  readonly definition: Definition<object>;
  /** @internal */
  readonly compiled: Compiled;
  /** @internal */
  readonly id: number;
}

export type AnyPresenter = Presenter<never, unknown>;

/** The model of a presenter that names none. */
export type AnyModel = Record<string, unknown>;

/** Adds nothing to a presenter whose model `M` has no known keys, and refuses any other. */
export type IfMixin<M> = string extends keyof M ? unknown : never;

/** A definition as it is written, with what the compiler learns from it. */
export type Written<M, F, B, V, Except> = Omit<
  Definition<M, F & FieldDefinitions<M> & NoInfer<Spelt<M, B, keyof F>>>,
  'extends'
> & {
  variants?: V;
  except?: readonly Except[];
};

/** Stands among the fields for a member under `except`. */
type Unreachable = 'unreachable';

/** The fields `B` of a base, the members under `except`, and then a presenter's own fields. */
export type Stacked<F, B, Except extends string> = Omit<B, keyof F> &
  F &
  ([Except] extends [never]
    ? unknown
    : string extends Except
      ? unknown
      : Record<Exclude<Except, keyof F | keyof B>, Unreachable>);

/** A field that says where its value comes from. The others only change how it is shown. */
type HasSource = { apply: unknown } | { get: unknown } | { from: unknown };

type Having<F, Kind> = { [K in keyof F as F[K] extends Kind ? K : never]: F[K] };

/** The fields `F`, with those of the variant `Name` on top. */
export type InVariant<F, V, Name> = unknown extends V
  ? F
  : Name extends keyof V
    ? V[Name] extends { fields: infer Own }
      ? Omit<F, keyof Having<Own, HasSource>> & Having<Own, HasSource> & Omit<Own, keyof F>
      : F
    : F;

/** The type at a key or dotted path. */
type At<M, Path> = M extends null | undefined
  ? undefined
  : Path extends keyof M
    ? M[Path]
    : Path extends `${infer Head extends keyof M & string}.${infer Rest}`
      ? At<M[Head], Rest>
      : unknown;

/** A method that is declared as a field gives its result. */
type Called<V, D> = D extends false | { callable: true }
  ? V
  : V extends (...args: never[]) => infer Result
    ? Result
    : V;

type Source<M, K, D> = D extends { get(...args: never[]): infer T }
  ? T
  : D extends (...args: never[]) => infer T
    ? T
    : D extends { from: infer From extends keyof M | `${string}.${string}` }
      ? From extends keyof M
        ? Called<M[From], D>
        : At<M, From>
      : K extends keyof M
        ? Called<M[K], D>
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
export type Presented<M, F = object, Rest = unknown> = Omit<M, keyof F> & {
  -readonly [K in keyof F as F[K] extends Unreachable ? never : K]: ValueOf<M, K, F[K]>;
} & Rest;

/** The fields of a presenter with no model that change a member's type. The rest keep the model's, even a generic one's. */
export type Changes<F, V, Name> = Having<
  InVariant<F, V, Name>,
  HasSource | Unreachable | { with: unknown } | { if: unknown } | { unless: unknown }
>;

/** Under a presenter with no model, any name may be read, and an `M` stays an `M` unless a member's type changes. */
export type Kept<M, F> = AnyModel & (Presented<M, F> extends Pick<M, keyof M> ? M : unknown);

/** The model behind a presented object, where its type tells. */
export type Original<T> =
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- they must be inferred for the type to match
  T extends Presented<infer M, infer _Fields, infer _Rest>
    ? unknown extends M
      ? Unfielded<T>
      : M
    : Unfielded<T>;

/** The model behind an object that was presented with no `with`. */
type Unfielded<T> = string extends keyof T
  ? T extends RawOptions & infer M
    ? string extends keyof M
      ? unknown
      : M
    : unknown
  : unknown;
