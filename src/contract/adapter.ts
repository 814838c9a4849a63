import { Changes } from '../base/changes.js';
import type { Bag, FormatterCall, Tools } from './formatter.js';

/*
 * The seam for presenters. The core never imports them: it hands objects to whichever adapters a
 * viewer has, and asks the result how it wants to be shown. The symbols are registered, so that
 * separate copies of the library understand each other.
 */

export const ADAPT = Symbol.for('lit-auto-view.adapt');
export const ADAPTED = Symbol.for('lit-auto-view.adapted');

/** Anything that can be listed under `presenters` in the configuration. */
export interface Adapter {
  /** @internal Returns a stand-in for the object, or the object itself. It speaks for the whole list. */
  readonly [ADAPT]: (value: object, tools: Tools, inCollection: boolean) => unknown;
  readonly name: string;
}

/** How a stand-in wants to be shown. */
export interface Description {
  /** The object it stands for. */
  readonly model: object;
  readonly adapter: Adapter;
  keys(): readonly string[];
  read(name: string): unknown;
  /** The options of a declared field. The same object comes back for as long as they hold. */
  field(name: string): Bag | undefined;
  /** Whether a field is named, which shows it even if it sounds like a secret. */
  declares(name: string): boolean;
  /** Whether it lists its fields, so that nothing else of the model may show. */
  readonly closed: boolean;
  /** Nothing of the model is out of sight, so its own `toString` can give nothing away. */
  readonly unrestricted: boolean;
  /** The declared fields in their order, visible or not. */
  readonly order: readonly string[];
  /** Whether a field must stay out of sight. */
  hides(name: string): boolean;
  label(): unknown;
  url(): string | URL | null | undefined;
  /** Draws the whole object, in place of a formatter. */
  readonly render?: ((view: FormatterCall['view']) => unknown) | undefined;
}

interface Adapted {
  readonly [ADAPTED]?: Description;
}

export function descriptionOf(value: unknown): Description | undefined {
  return typeof value === 'object' ? (value as Adapted | null)?.[ADAPTED] : undefined;
}

/** The adapters of every viewer that has no list of its own. */
export const sharedAdapters: Adapter[] = [];
export const sharedAdapterChanges = new Changes();

/** The stand-in for an object, if an adapter has one. */
export function adapt(value: unknown, tools: Tools, inCollection: boolean): unknown {
  if (typeof value !== 'object' || !value) return value;
  const adapter = descriptionOf(value)?.adapter ?? (tools.config.presenters ?? sharedAdapters)[0];
  return adapter ? adapter[ADAPT](value, tools, inCollection) : value;
}

/** The object behind a stand-in, or the value itself. */
export function modelOf(value: unknown): unknown {
  return descriptionOf(value)?.model ?? value;
}
