import { stackOf } from './stack.js';
import type { AnyPresenter } from './types.js';

/**
 * The paths of the associations that a presenter reads, for a database to preload. They are the
 * model's own names; a cycle is followed once.
 *
 * @example includesOf(PostPresenter) // ['author', 'author.company']
 */
export function includesOf(presenter: AnyPresenter, { variant }: { variant?: string } = {}): string[] {
  const walk = (current: AnyPresenter, seen: AnyPresenter[]): string[] =>
    [...stackOf([current], variant, seen.length > 0).fields].flatMap(([name, field]) => {
      const next = typeof field.with === 'function' ? field.with() : field.with;
      // A computed field has no name in the model, unless `from` gives it one.
      if (!next || (field.getters.length && !field.from)) return [];
      const [path, trail] = [field.from ?? name, [...seen, current]];
      return [
        path,
        ...(next === true || trail.includes(next) ? [] : walk(next, trail).map((rest) => `${path}.${rest}`)),
      ];
    });
  return [...new Set(walk(presenter, []))];
}
