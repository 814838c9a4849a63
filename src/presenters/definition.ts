import { ViewError } from '../base/errors.js';
import { checkKeys, nearest, oneOf, unknownNameError } from '../base/spelling.js';
import { optionsOf } from '../contract/call-options.js';
import { KEY_STYLES } from '../contract/settings.js';
import { compileFormat } from './formats.js';
import type {
  AnyPresenter,
  Appearance,
  Compiled,
  DeclaredField,
  Definition,
  FieldDefinition,
  Layer,
} from './types.js';

const APPEARANCE =
  'label url render fields others only except strict formats keys context requires cacheKey'.split(' ');
const DEFINITION = [...APPEARANCE, ...'name for extends before after variants global'.split(' ')];

export function mistake(name: string, problem: string, code: ViewError['code'] = 'bad-presenter'): ViewError {
  return new ViewError(code, `The presenter "${name}" ${problem}.`);
}

function declare(name: string, definition: FieldDefinition<object> | undefined): DeclaredField | false {
  if (!definition || definition === true) return !!definition && { options: {} };
  if (typeof definition === 'function') return { get: definition, options: {} };
  const {
    get,
    callable,
    set,
    from,
    key,
    if: when,
    unless,
    with: presenter,
    ...options
  } = optionsOf(definition);
  const slip = Object.keys(options).find((option) => nearest(option, ['if', 'unless']));
  if (slip)
    throw unknownNameError('unknown-option', `The presenter "${name}" has no field option`, slip, [
      'if',
      'unless',
    ]);
  return { get, callable, set, from, key, if: when, unless, with: presenter, options } as DeclaredField;
}

function createLayer(name: string, appearance: Appearance<object>, known: string[]): Layer {
  checkKeys(appearance, `The presenter "${name}" has no option`, known);
  const { fields, formats = [], only, except } = appearance;
  oneOf(appearance.keys ?? 'asIs', 'key style', KEY_STYLES);
  if (only && except) throw mistake(name, 'has both "only" and "except"; keep one');
  if (!Array.isArray(only ?? except ?? [])) throw mistake(name, 'needs an array for "only" or "except"');
  // A string such as 'false' would open the presenter.
  if (typeof (appearance.others ?? true) !== 'boolean')
    throw mistake(name, 'needs true or false for "others"');
  if (Array.isArray(fields)) throw mistake(name, 'needs an object for "fields", such as { title: true }');
  return {
    ...appearance,
    name,
    fields:
      fields &&
      new Map(Object.entries(fields).map(([field, definition]) => [field, declare(name, definition)])),
    formats: formats.map(([matcher, as]) => compileFormat(matcher, as)),
  };
}

/** Checks a definition, and puts it in the form that is quick to apply. */
export function compile(name: string, definition: Definition<object>): Compiled {
  const variants = Object.entries(definition.variants ?? {});
  return {
    layer: createLayer(name, definition, DEFINITION),
    variants: new Map(
      variants.map(([variant, appearance]) => [
        variant,
        createLayer(name, { others: definition.others, ...appearance }, APPEARANCE),
      ]),
    ),
  };
}

function lineage(presenter: AnyPresenter): AnyPresenter[] {
  const parent = presenter.definition.extends as AnyPresenter | undefined;
  return parent ? [...lineage(parent), presenter] : [presenter];
}

/** The layers of some presenters, bottom first. A variant that is only `inherited` need not exist. */
export function layersOf(
  presenters: readonly AnyPresenter[],
  variant: string | undefined,
  inherited: boolean,
): Layer[] {
  const all = [...new Set(presenters.flatMap(lineage))].map(({ compiled }) => compiled);
  if (
    variant !== undefined &&
    !inherited &&
    all.length &&
    !all.some(({ variants }) => variants.has(variant))
  ) {
    const names = all.flatMap(({ variants }) => [...variants.keys()]);
    throw unknownNameError(
      'unknown-variant',
      `The presenter "${presenters.at(-1)!.name}" has no variant`,
      variant,
      names,
    );
  }
  return all.flatMap(({ layer, variants }) => [layer, variants.get(variant!) ?? []].flat());
}
