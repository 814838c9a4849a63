import { assertOption } from '../base/errors.js';
import type { Engine } from './engine.js';

/** Registered, so that a viewer from another copy of the library is understood. */
export const ENGINE = Symbol.for('lit-auto-view.engine');

/** The engine behind a viewer, or behind a formatter's tools. Formatters have no need of it. */
export function engineOf(holder: object): Engine {
  const engine = (holder as { [ENGINE]?: Engine })[ENGINE];
  assertOption(engine, 'viewer', 'the result of createViewer()');
  return engine;
}
