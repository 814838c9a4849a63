import { assertOption } from '../base/errors.js';
import type { RawOptions } from '../base/raw-options.js';
import { checkKeys } from '../base/spelling.js';
import { engineOf } from '../dispatch/engine-of.js';
import { modelOf } from '../values/description.js';
import { defaultViewer } from '../viewer/default-viewer.js';
import type { Viewer } from '../viewer/full-viewer.js';
import { presentValue } from './apply.js';
import { inOrder } from './choose.js';
import { sourceOf } from './collection.js';
import { presentationOf } from './presentation-of.js';
import type { Request } from './request.js';
import { stackOf } from './stack.js';
import type { AnyPresenter, Presented, Presenter } from './types.js';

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
export function present<M, F>(
  models: readonly M[] | ReadonlySet<M>,
  options: PresentOptions & { with: Presenter<M, F> },
): readonly Presented<M, F>[];
export function present<K, M, F>(
  models: ReadonlyMap<K, M>,
  options: PresentOptions & { with: Presenter<M, F> },
): Map<K, Presented<M, F>>;
export function present<M extends object, F>(
  model: M,
  options: PresentOptions & { with: Presenter<M, F> },
): Presented<M, F>;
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
present.original = (presented: unknown): unknown => modelOf(sourceOf(presented));
