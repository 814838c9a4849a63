import { boundedCache } from '../base/cache.js';
import type { RawOptions } from '../base/raw-options.js';
import { stackedDefaults } from './context.js';
import { layersOf } from './definition.js';
import type { AnyPresenter, Compute, Condition, DeclaredField, Layer } from './types.js';

/** A field as all the layers together declare it. */
export interface StackedField extends Omit<DeclaredField, 'get' | 'if' | 'unless'> {
  /** Each gets the result of the one before. */
  readonly getters: readonly Compute<object>[];
  /** A later layer can add a condition, but never lifts one. */
  readonly conditions: readonly [Condition<object>, boolean][];
}

/** What a list of presenters and a variant come to. It is worked out once, and shared by all their objects. */
export interface Stack {
  readonly name: string;

  readonly fields: ReadonlyMap<string, StackedField>;
  /** The fields are listed, so no other member of the model is shown. */
  readonly closed: boolean;
  /** Every object shows the same fields. */
  readonly fixed: boolean;
  /** It hides no member of the model, though its fields may stand in for some. */
  readonly unrestricted: boolean;
  /** The members that show only under a field's other name. */
  readonly renamed: ReadonlySet<string>;
  readonly order: readonly string[];
  readonly strict: Layer['strict'];
  readonly keys: Layer['keys'];
  readonly context: RawOptions | undefined;
  readonly requires: readonly [key: string, presenter: string][];
  readonly formats: Layer['formats'];
  readonly chains: Readonly<Record<'label' | 'url' | 'render' | 'cacheKey', readonly Compute<object>[]>>;
  /** Whether a member of the model that is not a field can be read. */
  reaches(name: string): boolean;
}

function stackField(
  below: StackedField | undefined,
  { get, if: when, unless, options, ...rest }: DeclaredField,
): StackedField {
  const given = Object.entries(rest).filter(([, value]) => value !== undefined);
  const tests = [
    [when, true],
    [unless, false],
  ].filter(([condition]) => condition !== undefined) as [Condition<object>, boolean][];
  const replaced = options.as !== undefined && options.as !== below?.options.as;
  return {
    ...below,
    ...Object.fromEntries(given),
    options: replaced ? options : { ...below?.options, ...options },
    getters: [...(below?.getters ?? []), ...(get ? [get] : [])],
    conditions: [...(below?.conditions ?? []), ...tests],
  };
}

function createStack(layers: readonly Layer[]): Stack {
  const fields = new Map<string, StackedField>();
  const withdrawn = new Set<string>();
  for (const layer of layers) {
    for (const name of layer.except ?? []) fields.delete(name);
    for (const name of fields.keys()) if (layer.only && !layer.only.includes(name)) fields.delete(name);
    for (const [name, field] of layer.fields ?? []) {
      if (field) fields.set(name, stackField(fields.get(name), field));
      else if (withdrawn.add(name)) fields.delete(name);
    }
  }
  const strict = layers.findLast((layer) => layer.strict !== undefined)?.strict;
  const chain = (key: keyof Stack['chains']): Compute<object>[] =>
    layers.flatMap((layer) => layer[key] ?? []);
  const closed = layers.some(
    ({ others, fields: own }) =>
      !others && own && (!own.size || [...own.values()].some((field) => field && !field.callable)),
  );
  // With `others`, a member that a field renames does not show beside it, where no condition would hide it.
  const renamed = new Set(
    closed ? [] : [...fields.values()].flatMap(({ from, callable }) => (from && !callable ? from : [])),
  );
  const limited = layers.some(({ only }) => only);
  return {
    name: layers.at(-1)!.name,
    fields,
    order: [...fields.keys()],
    unrestricted:
      strict !== 'declared' &&
      !withdrawn.size &&
      !renamed.size &&
      layers.every((layer) => (layer.others || !layer.fields) && !layer.only && !layer.except),
    renamed,
    closed,
    fixed:
      closed && [...fields.values()].every(({ conditions, callable }) => !conditions.length && !callable),
    strict,
    keys: layers.findLast((layer) => layer.keys)?.keys,
    context: stackedDefaults(layers),
    requires: layers.flatMap(({ requires = [], name }) =>
      [requires].flat().map((key): [string, string] => [key, name]),
    ),
    formats: layers.toReversed().flatMap(({ formats }) => formats),
    chains: {
      label: chain('label'),
      url: chain('url'),
      render: chain('render'),
      cacheKey: chain('cacheKey'),
    },
    reaches: (name) =>
      (strict !== 'declared' || limited) &&
      !withdrawn.has(name) &&
      layers.every(({ only, except }) => (!only || only.includes(name)) && !except?.includes(name)),
  };
}

const stacks = boundedCache<string | number, Stack>();

export function stackOf(
  presenters: readonly AnyPresenter[],
  variant: string | undefined,
  inherited: boolean,
): Stack {
  const simple = presenters.length === 1 && variant === undefined;
  const key = simple
    ? presenters[0]!.id
    : JSON.stringify([presenters.map(({ id }) => id), variant, inherited]);
  return stacks(key, () => createStack(layersOf(presenters, variant, inherited)));
}
