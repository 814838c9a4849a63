import { sharedAdapters } from '../contract/adapter.js';
import type { Settings } from '../contract/settings.js';
import { isClass } from '../values/kinds.js';
import { withDefaults } from './context.js';
import { mistake } from './definition.js';
import type { AnyPresenter, Context } from './types.js';

/** Presenters in the order they are applied: as listed, unless `before` or `after` says otherwise. */
export function inOrder(presenters: readonly AnyPresenter[]): AnyPresenter[] {
  const names = (entries: unknown, presenter: AnyPresenter): boolean =>
    [entries].flat().some((entry) => entry === presenter || entry === presenter.name);
  const ordered = new Set<AnyPresenter>();
  const visit = (presenter: AnyPresenter, path: AnyPresenter[]): void => {
    if (ordered.has(presenter)) return;
    if (path.includes(presenter)) {
      const cycle = [...path.slice(path.indexOf(presenter)), presenter].map(({ name }) => name);
      throw mistake(presenter.name, `is in an ordering cycle: ${cycle.join(' after ')}`, 'cycle');
    }
    for (const other of presenters) {
      const earlier = names(presenter.definition.after, other) || names(other.definition.before, presenter);
      if (earlier && other !== presenter) visit(other, [...path, presenter]);
    }
    ordered.add(presenter);
  };
  for (const presenter of presenters) visit(presenter, []);
  return [...ordered];
}

/** The model's GraphQL type, the value under the configured `typeKey`, or the name of one of its classes. */
function hasType(model: object, type: string, { typeKey }: Settings): boolean {
  const members = model as Record<string, unknown>;
  if (members.__typename === type || (typeKey !== undefined && members[typeKey] === type)) return true;
  for (
    let prototype = model;
    (prototype = Object.getPrototypeOf(prototype) as object) && prototype !== Object.prototype;
  ) {
    if (prototype.constructor?.name === type) return true;
  }
  return false;
}

function isFor(
  { definition: { for: target, context: defaults } }: AnyPresenter,
  model: object,
  context: Context,
  config: Settings,
  classes: boolean,
): unknown {
  if (typeof target === 'string') return hasType(model, target, config);
  if (!target || classes) return target && model instanceof target;
  // Skip arrays: a `for` function expects a record, and could throw on a list.
  return (
    !Array.isArray(model) &&
    (target as (model: object, context: Context) => unknown)(model, withDefaults(defaults, context))
  );
}

const orders = new WeakMap<object, { size: number; entries: [AnyPresenter, boolean][] }>();

/** The viewer's presenters that are for this model, in order. */
export function presentersFor(model: object, context: Context, config: Settings): AnyPresenter[] {
  const listed = (config.presenters ?? sharedAdapters) as readonly AnyPresenter[];
  let order = orders.get(listed);
  if (order?.size !== listed.length) {
    order = {
      size: listed.length,
      entries: inOrder(listed).map((presenter) => [presenter, isClass(presenter.definition.for)]),
    };
    orders.set(listed, order);
  }
  const chosen: AnyPresenter[] = [];
  for (const [presenter, classes] of order.entries)
    if (isFor(presenter, model, context, config, classes)) chosen.push(presenter);
  return chosen;
}
