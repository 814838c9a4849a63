import type { RawOptions } from '../base/raw-options.js';
import { descriptionOf, type Description } from '../values/description.js';
import type { Request } from './request.js';
import type { Stack } from './stack.js';
import type { AnyPresenter, Context } from './types.js';
/** One object, seen through its presenters in one context. Its stand-in, helpers and JSON are made from this. */
export interface PresentationState extends Description {
  readonly stack: Stack;
  readonly request: Request;
  readonly context: Context;
  readonly standIn: RawOptions;
  member(name: string | symbol): unknown;
  write(name: string, value: unknown): void;
  refuse(name: string): never;
  related(value: unknown, presenter?: AnyPresenter): unknown;
}

/** What is behind a presenter's stand-in. A table makes stand-ins of its own, which have no stack. */
export function presentationOf(value: unknown): PresentationState | undefined {
  const description = descriptionOf(value);
  return description && 'stack' in description ? (description as PresentationState) : undefined;
}
