import { Changes } from '../base/changes.js';
import { descriptionOf } from '../values/description.js';
import { declaredOptions } from '../values/record.js';
import { unwrap } from '../values/wrappers.js';
import type { Display, FormatterTools } from './formatter.js';

/*
 * The seam for presenters. The core never imports them: it hands objects to whichever adapters a
 * viewer has, and asks the result how it wants to be shown. The symbols are registered, so that
 * separate copies of the library understand each other.
 */

export const ADAPT = Symbol.for('lit-auto-view.adapt');
export const DISPLAY = Symbol.for('lit-auto-view.display');

/** Anything that can be listed under `presenters` in the configuration. */
export interface Adapter {
  /** @internal Returns a stand-in for the object, or the object itself. It speaks for the whole list. */
  readonly [ADAPT]: (value: object, tools: FormatterTools, inCollection: boolean) => unknown;
  /** @internal */
  readonly [DISPLAY]: (record: unknown, name: string, tools: FormatterTools) => DeclaredDisplay;
  readonly name: string;
}

/** The adapters of every viewer that has no list of its own. */
export const sharedAdapters: Adapter[] = [];
export const sharedAdapterChanges = new Changes();

/** The stand-in for an object, if an adapter has one. */
export function adapt(value: unknown, tools: FormatterTools, inCollection: boolean): unknown {
  if (typeof value !== 'object' || !value) return value;
  const adapter =
    (descriptionOf(value)?.adapter as Adapter | undefined) ?? (tools.config.presenters ?? sharedAdapters)[0];
  return adapter ? adapter[ADAPT](value, tools, inCollection) : value;
}

/** A value as it is shown: presented, or else unwrapped. A presenter comes first, as it may hide what is inside. */
export function resolve(value: unknown, tools: FormatterTools, inCollection: boolean): unknown {
  const presented = adapt(value, tools, inCollection);
  const inner = unwrap(presented);
  return inner === presented ? presented : adapt(inner, tools, inCollection);
}

/** How a presenter shows one of the fields that it declares. */
export interface DeclaredDisplay {
  readonly display: Display;
  readonly label: string;
}

/** The formatter and heading that a record's presenter gives a field, if it gives any. */
export function declaredDisplay(
  record: unknown,
  name: string,
  tools: FormatterTools,
): DeclaredDisplay | undefined {
  const adapter = declaredOptions(record, name) && (descriptionOf(record)!.adapter as Adapter);
  return adapter?.[DISPLAY](record, name, tools);
}
