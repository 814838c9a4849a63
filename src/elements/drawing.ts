import type { RawOptions } from '../base/raw-options.js';
import type { FormatterTools } from '../contract/formatter.js';
import type { Engine } from '../dispatch/engine.js';
import type { Loader } from './loader.js';
import type { Head } from '../shapes/extent.js';

/** An element's data, and where it is from. */
export interface Given {
  readonly data: unknown;
  /** All that came, of which `data` is the part at `path`. */
  readonly whole?: unknown;
  /** The status and headers that it came with, if it was loaded. */
  readonly head?: Head | undefined;
}

/** What an element is to draw this time, and what it may use to do so. */
export interface Drawing extends Given {
  /** `data` is old, and is shown while the new is on its way. */
  readonly isStale: boolean;
  /** How often data that is not from `src` was to be read again. */
  readonly refreshes: number;
  readonly options: RawOptions;
  readonly engine: Engine;
  readonly tools: FormatterTools;
  readonly loader: Loader;
  /** The same function each time. The element holds it, since engines and promises do so only weakly. */
  readonly redraw: () => void;
  /** Shows an error and fires `view-error`. Data that failed to load can be tried again. */
  showError(error: unknown, tools: FormatterTools, retry?: () => void): unknown;
}
