import type { Job } from '../base/work.js';
import type { Total } from '../fields/footer/tally.js';
import type { KeyOf } from '../lit/table-rows/row-matching.js';
import type { FoundRows } from '../shapes/find-rows.js';
import type { Matches } from './local/matches.js';
import type { Columns, ColumnsOptions } from './store/columns.js';
import type { CsvRequest } from './csv/request.js';
import type { Restriction } from './filter/restriction.js';
import type { RowStore } from './store/row-store.js';
import type { KeyGuess } from '../fields/read/row-key.js';

/** One column of a sort. */
export interface Sort {
  readonly field: string;
  readonly direction: 'ascending' | 'descending';
}

/** Which rows are wanted, and in what order. */
export interface RowQuery {
  readonly sort: readonly Sort[];
  readonly search: string;
  readonly restriction?: Restriction | undefined;
}

/** What a set of rows is shown with. */
export interface RowSetOptions extends ColumnsOptions {
  readonly keyGuess: KeyGuess;
  /** Whether the rows may be inside an envelope. They are not when a `path` has led to them. */
  readonly envelope: boolean;
  /** Called when there is something new to draw. */
  changed(): void;
}

export interface Entry {
  readonly row: unknown;
  /** Its index among all the rows. */
  readonly index: number;
  /** The same for as long as the row is. */
  readonly key: unknown;
}

/** The rows that are at hand. It is the same object for as long as they are the same. */
export interface Loaded {
  readonly size: number;
  row(index: number): unknown;
}

/** A table's rows, whether they are in memory or on a server. */
export interface RowSet {
  readonly columns: Columns;
  /** Whether all the rows are here. Otherwise a server has them, and each new query is a request. */
  readonly inMemory: boolean;
  /** The rows that can be read by column: all those in memory, or a server's sample. */
  readonly store: RowStore;
  /** All the rows in memory, or the pages of a server's query that are kept. */
  readonly loaded: Loaded;
  /** Whether a search or filter is in force. */
  readonly isNarrowed: boolean;
  /** The rows of `store` that pass the search and filters; missing if all do, or if a server decides. */
  readonly matches?: Matches | undefined;
  /** Whether work on `store` is done in slices, and not at once. */
  readonly isLong: boolean;
  /** How many rows there are before a search. */
  readonly size: number;
  /** How many rows there are to show. */
  readonly count: number;
  /** Whether `count` is all there is. A server may not say. */
  readonly exact: boolean;
  /** How many the limit left out. */
  readonly more: number;
  /** How the rows were found in a reply, if they were. */
  readonly found?: FoundRows | undefined;
  readonly hasFooter: boolean;
  /** Each column's footer result, once they are known. */
  readonly totals: readonly (Total | undefined)[] | undefined;
  /** While work is under way, how far it is, from 0 to 1; `NaN` if that is not known. */
  readonly progress: number | undefined;
  /** A sort or search is under way here, and can be called off. */
  readonly querying: boolean;
  readonly error: unknown;
  /** What the reader must know: that a server's rows came with errors, or changed while they were fetched. */
  readonly warning?: string | undefined;
  /** The positions that were last in view. */
  readonly wanted: readonly [from: number, to: number];
  /** Whether the rows in view, their count and their totals are all known, or never will be. */
  readonly isComplete: boolean;
  /** Runs a feature's job on `store` in the background, once the matches are known. It replaces the one before. */
  schedule?(job: Job | undefined): void;
  /** Sets the sort and the search. */
  ask(query: RowQuery): void;
  /** Tells which positions are on screen, so that they come first. An empty range pauses all work. */
  want(from: number, to: number): void;
  /** The row at a position, unless it is still to come. */
  at(position: number): Entry | undefined;
  /** A record's ID, which another may have too. `RowKeys` tells those apart. */
  readonly keyOf: KeyOf;
  /** The field that `keyOf` goes by, once it has guessed one. */
  readonly keyGuess: KeyGuess;
  /** Where a record of earlier rows now stands: -1 if it is gone, and `undefined` while that is not known. */
  positionOf(record: unknown): number | undefined;
  /** The same, for the record with this key. */
  positionOfKey(key: unknown): number | undefined;
  /** Yields the current sort and search as pieces of CSV, with the progress. It never runs long at a time. */
  csv(request: CsvRequest): AsyncIterable<[text: string, progress: number]>;
  retry(): void;
}
