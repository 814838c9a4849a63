import type { RawOptions } from '../base/raw-options.js';

/** Registered, so that separate copies of the library understand each other. */
export const ADAPTED = Symbol.for('lit-auto-view.adapted');

/** How a stand-in wants to be shown. */
export interface Description {
  /** The object it stands for. */
  readonly model: object;
  /** The presenter that made it, which a viewer asks to present it again in the viewer's own context. */
  readonly adapter: object;
  keys(): readonly string[];
  read(name: string): unknown;
  /** The options of a declared field. The same object comes back for as long as they hold. */
  field(name: string): RawOptions | undefined;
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
  readonly render?: ((view: (value: unknown, as?: never) => { toString(): string }) => unknown) | undefined;
}

interface Adapted {
  readonly [ADAPTED]?: Description;
}

export function descriptionOf(value: unknown): Description | undefined {
  return typeof value === 'object' ? (value as Adapted | null)?.[ADAPTED] : undefined;
}

/** The object behind a stand-in, or the value itself. */
export function modelOf(value: unknown): unknown {
  return descriptionOf(value)?.model ?? value;
}

/** Whether a value is a presenter's stand-in. */
export function isPresented(value: unknown): boolean {
  return !!descriptionOf(value);
}
