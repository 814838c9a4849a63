import { assertOption } from '../base/errors.js';
import type { RawOptions } from '../base/raw-options.js';
import { checkKeys } from '../base/spelling.js';
import { engineOf } from '../dispatch/engine-of.js';
import { modelOf } from '../values/description.js';
import { defaultViewer, type Viewer } from '../viewer/full-viewer.js';
import { presentValue } from './apply.js';
import { inOrder } from './choose.js';
import { sourceOf } from './collection.js';
import { presentationOf } from './presentation-of.js';
import type { Request } from './request.js';
import { stackOf } from './stack.js';
import type {
  AnyPresenter,
  Changes,
  IfMixin,
  InVariant,
  Kept,
  Original,
  Presented,
  Presenter,
} from './types.js';

export interface PresentOptions {
  /** The presenter, or a stack of them, in place of those that are `for` the object. */
  with?: AnyPresenter | readonly AnyPresenter[];
  variant?: string;
  context?: object;
  /** The presenter of an association, by field, in place of the declared one. */
  associations?: Readonly<Record<string, AnyPresenter>>;
  /** The viewer whose presenters, language and configuration apply. */
  viewer?: Viewer;
}

/** Options that name one presenter, so that its fields are known. */
type With<M, F, V, Name> = PresentOptions & { with: Presenter<M, F, V>; variant?: Name };

export const PRESENT_OPTIONS = ['with', 'variant', 'context', 'associations', 'viewer'];

export function requestFrom(
  value: unknown,
  { with: chosen, variant, context, associations, viewer }: PresentOptions,
): Request {
  const presenters = chosen && [chosen].flat();
  assertOption(
    presenters?.every((presenter) => presenter?.compiled) ?? true,
    'with',
    'the result of definePresenter()',
  );
  const ordered = presenters && inOrder(presenters);
  // Items are presented only as they are read, but a wrong variant should throw here.
  if (ordered?.length) stackOf(ordered, variant, false);
  const earlier = viewer ? undefined : presentationOf(value)?.request;
  const tools = earlier?.tools ?? engineOf(viewer ?? defaultViewer).tools({});
  const pinned = earlier?.pinned ?? !!viewer;
  const outer = earlier?.outer ?? tools.context;
  return {
    tools,
    pinned,
    outer,
    given: context as RawOptions,
    with: ordered,
    variant,
    associations,
    inCollection: false,
    present: presentValue,
  };
}

/**
 * An object with its presenter's fields on top; other members fall through. The items of a
 * collection are presented as they are read.
 *
 * @example present(post, { with: PostPresenter, context: { internal: true } }).byline
 */
export function present<M, F, V = unknown, Name extends string = string, Of = unknown>(
  models: readonly M[] | ReadonlySet<M>,
  options: With<Of, F, V, Name> & IfMixin<Of>,
): readonly Presented<M, Changes<F, V, Name>, Kept<M, Changes<F, V, Name>>>[];
export function present<M, F, V = unknown, Name extends string = string>(
  models: readonly M[] | ReadonlySet<M>,
  options: With<M, F, V, Name>,
): readonly Presented<M, InVariant<F, V, Name>>[];
export function present<K, M, F, V = unknown, Name extends string = string, Of = unknown>(
  models: ReadonlyMap<K, M>,
  options: With<Of, F, V, Name> & IfMixin<Of>,
): Map<K, Presented<M, Changes<F, V, Name>, Kept<M, Changes<F, V, Name>>>>;
export function present<K, M, F, V = unknown, Name extends string = string>(
  models: ReadonlyMap<K, M>,
  options: With<M, F, V, Name>,
): Map<K, Presented<M, InVariant<F, V, Name>>>;
export function present<M extends object, F, V = unknown, Name extends string = string, Of = unknown>(
  model: M,
  options: With<Of, F, V, Name> & IfMixin<Of>,
): Presented<M, Changes<F, V, Name>, Kept<M, Changes<F, V, Name>>>;
export function present<M extends object, F, V = unknown, Name extends string = string>(
  model: M,
  options: With<M, F, V, Name>,
): Presented<M, InVariant<F, V, Name>>;
export function present<M>(
  models: readonly M[] | ReadonlySet<M>,
  options?: PresentOptions,
): readonly (M & RawOptions)[];
export function present<M>(model: M, options?: PresentOptions): M extends object ? M & RawOptions : M;
export function present(value: unknown, options: PresentOptions = {}): unknown {
  checkKeys(options, 'present has no option', PRESENT_OPTIONS);
  return presentValue(value, requestFrom(value, options));
}

/**
 * The original of a presented object or collection. Any other value comes back as it is.
 *
 * @example present.original(present(post)) === post
 */
present.original = <T>(presented: T): Original<T> => modelOf(sourceOf(presented)) as Original<T>;
