import { ADAPT, DISPLAY, sharedAdapterChanges, sharedAdapters } from '../contract/adapter.js';
import { isClass } from '../values/kinds.js';
import { adaptForView } from './apply.js';
import { inOrder } from './choose.js';
import { compile } from './definition.js';
import { displayOfField } from '../fields/display-of-field.js';
import type {
  AnyModel,
  AnyPresenter,
  Definition,
  FieldDefinitions,
  Presenter,
  Stacked,
  Written,
} from './types.js';

let defined = 0;

/**
 * Says once how a kind of object is shown. With `for`, it applies wherever such an object is viewed.
 *
 * @example
 * const PostPresenter = definePresenter({
 *   for: Post,
 *   label: (post) => post.headline,
 *   url: (post) => `/posts/${post.id}`,
 *   fields: { headline: true, cost: { as: 'currency', if: 'internal' } },
 * });
 */
export function definePresenter<
  M,
  const F extends FieldDefinitions<M> = Record<never, never>,
  B = object,
  const V = unknown,
  Except extends string = string,
>(
  // The class is the model, though the base is for a class above it, or for none.
  definition: Written<M, F, B, V, Except> & {
    for: abstract new (...args: never[]) => M;
    extends: Presenter<NoInfer<M>, B> | Presenter<AnyModel, B>;
  },
): Presenter<M, Stacked<F, B, Except>, V>;
export function definePresenter<
  M = AnyModel,
  const F extends FieldDefinitions<M> = Record<never, never>,
  B = object,
  const V = unknown,
  Except extends string = string,
>(
  definition: Written<M, F, B, V, Except> & { extends?: Presenter<M, B> },
): Presenter<M, Stacked<F, B, Except>, V>;
export function definePresenter(definition: object): AnyPresenter {
  const given: Definition<object> = definition;
  const target = given.for;
  const name =
    given.name ??
    (typeof target === 'string'
      ? target
      : isClass(target)
        ? target.name
        : (given.extends?.name ?? 'anonymous'));
  const presenter = {
    name,
    definition: given,
    compiled: compile(name, given),
    id: ++defined,
    [ADAPT]: adaptForView,
    [DISPLAY]: displayOfField,
  };
  if (target && given.global !== false) {
    // An ordering cycle is refused here, before it can break every view.
    inOrder([...(sharedAdapters as AnyPresenter[]), presenter]);
    sharedAdapters.push(presenter);
    sharedAdapterChanges.notify();
  }
  return presenter;
}
