import type { RawOptions } from '../base/raw-options.js';
import type { FormatterTools } from '../contract/formatter.js';
import type { AnyPresenter } from './types.js';

/** How an object was asked to be presented. Its associations are presented the same way. */
export interface Request {
  readonly tools: FormatterTools;
  /** The context of the view, if one drew it. */
  readonly outer?: unknown;
  /** The context given to `present`, which wins over the view's. */
  readonly given?: RawOptions | undefined;
  /** The default contexts of the presenters that this object is an association of. */
  readonly defaults?: RawOptions | undefined;
  /** The viewer was given to `present`, so a view does not put its own in its place. */
  readonly pinned?: boolean;
  readonly with?: readonly AnyPresenter[] | undefined;
  readonly variant?: string | undefined;
  /** The variant is the parent's, which this object need not have. */
  readonly inherited?: boolean;
  /** The presenter of each association, by field. */
  readonly associations?: Readonly<Record<string, AnyPresenter>> | undefined;
  /** A plain object with no presenter is not reported, as it may only hold others. */
  readonly mayBeWrapper?: boolean;
  readonly inCollection: boolean;
  /** Presents an association. */
  present(value: unknown, request: Request): unknown;
}
