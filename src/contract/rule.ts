import type { RawOptions } from '../base/raw-options.js';
import type { FormatterTools } from './formatter.js';
import type { Place } from './place.js';

/** One way to recognise a value. */
export interface Rule<V = unknown> {
  readonly name: string;
  /** What `explain` says. */
  readonly reason: string;
  /** The formatter and its options. With no `as`, the rule's name picks one of `auto`'s own. */
  readonly options: RawOptions;
  /** Its result depends on the cell's record, and not only on the value and its column. */
  readonly usesRecord?: boolean | undefined;
  test(value: V, place: Place, tools: FormatterTools): unknown;
}
