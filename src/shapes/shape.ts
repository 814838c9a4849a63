import type { AnyRecord } from '../base/any-record.js';
import type { FormatterTools } from '../contract/formatter.js';
import type { GuessName } from '../contract/guesses.js';
import type { PageSigns } from './extent.js';

/** Where the rows of a reply are, and what stood around them. */
export interface FoundRows {
  /** The innermost shape. A plain list inside an envelope is `envelope`. */
  readonly rule: GuessName;
  /** A phrase for `explain` that says where the rows are. */
  readonly reason: string;
  readonly path: readonly string[];
  readonly rows: readonly unknown[];
  /** A shallow copy of every level on the way to the rows, without them. */
  readonly around: object | undefined;
  /** What the reply says of the rest of the list. */
  readonly signs: PageSigns;
  /** The row objects were made here, so they have no identity of their own. */
  readonly madeRows: boolean;
  /** The one row was a record by itself, and not in a list. */
  readonly isOne: boolean;
  /** The first column of a keyed shape. */
  readonly keyField: string | undefined;
}

export type Entry = readonly [key: string, value: unknown];

/** What a rule looks at. */
export interface Subject {
  readonly value: AnyRecord;
  /** A sample of the fields of a plain object, with secrets masked. Anything else has none. */
  readonly entries: readonly Entry[];
  readonly tools: FormatterTools;
  /** The keys of an object, listed only once. */
  readonly keysOf: (holder: object) => string[];
}

/** What a rule finds. The rows are made on demand, as most matches lose to another. */
export interface Match {
  /** How many rows there are. */
  readonly length: number;
  make(): Pick<FoundRows, 'rows'> & Partial<Pick<FoundRows, 'keyField' | 'around'>>;
  readonly path?: readonly string[];
}
