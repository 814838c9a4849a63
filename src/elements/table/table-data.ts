import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { assertOption } from '../../base/errors.js';
import type { RawOptions } from '../../base/raw-options.js';
import { checkOptions } from '../../contract/call-options.js';
import type { Formatter, FormatterTools } from '../../contract/formatter.js';
import type { Engine } from '../../dispatch/engine.js';
import { checkRowKey, type KeyGuess } from '../../fields/read/row-key.js';
import { createSelection, FIELDS_OPTIONS } from '../../fields/select/selection.js';
import { LocalRows } from '../../rows/local/local-rows.js';
import type { Source } from '../../rows/remote/fetch-page.js';
import type { RowQuery, RowSet } from '../../rows/row-set.js';
import type { Refine } from '../../rows/store/columns.js';
import { KeptColumns } from '../../rows/store/kept-columns.js';
import { sameOptions } from '../../values/same-options.js';
import { seamFor } from '../late-code.js';

const remote = seamFor(() => import('../../rows/remote/remote-rows.js'));

/** A refresh also fetches this many rows around the view, to find the reader's record if it has moved. */
const MARGIN = 50;

const TABLE_OPTIONS = {
  allowedOptions: [...FIELDS_OPTIONS, 'caption', 'empty', 'rowKey'],
} as unknown as Formatter;

/** What the element was given. */
export interface TableInput {
  readonly data: unknown;
  readonly engine: Engine;
  readonly source: Source | undefined;
  /** How often the data was to be read again. */
  readonly refreshes: number;
  /** Whether the rows may be inside an envelope. */
  readonly envelope: boolean;
  /** Everything that the options are made from, to tell when they change. */
  readonly inputs: readonly unknown[];
  options(): RawOptions;
  readonly refine: Refine | undefined;
  /** The fields that the filters name. */
  filtered(): string[];
}

/** Rows that are ready to draw. */
export interface PreparedRows {
  readonly rows: RowSet;
  readonly tools: FormatterTools;
}

type Host = ReactiveControllerHost & { isConnected: boolean };

interface Prepared extends PreparedRows {
  readonly data: unknown;
  readonly inputs: readonly unknown[];
}

/**
 * Holds a table's rows, and makes them again when the data or the options change. When only the data
 * does, the old rows stay until the new ones are searched and sorted. Data that comes meanwhile waits
 * its turn, so that the work ends however often the rows are replaced.
 */
export class TableData implements ReactiveController {
  /** Why the last refresh of a source failed. The rows before it stand. */
  error: unknown;
  readonly #host: Host;
  readonly #changed: () => void;
  readonly #kept = new KeptColumns();
  readonly #keyGuess: KeyGuess = {};
  #refreshes = 0;
  #shown: Prepared | undefined;
  /** New rows that are being worked on, and newer ones that wait for those. */
  #next: Prepared | undefined;
  #waiting: Prepared | undefined;
  #query: RowQuery = { sort: [], search: '' };

  constructor(host: Host) {
    (this.#host = host).addController(this);
    this.#changed = () => host.requestUpdate();
  }

  /** How far any work on the rows is, from 0 to 1; `NaN` if that is not known. */
  get progress(): number | undefined {
    // A refresh shows none, as it may come every few seconds.
    return ((this.#next?.data !== this.#shown?.data && this.#next) || this.#shown)?.rows.progress;
  }

  /** Whether other rows are on their way. */
  get busy(): boolean {
    return !!this.#next;
  }

  /** The rows to draw, in this sort and search. */
  read(newest: Prepared, input: TableInput, query: RowQuery): PreparedRows {
    const [shown, known] = [this.#shown, this.#newest];
    const sameQuery =
      sameOptions({ ...query, restriction: 0 }, { ...this.#query, restriction: 0 }) &&
      query.restriction === this.#query.restriction;
    this.#query = query;
    // A `state` may have changed the filters since `prepare`.
    this.#keepFiltered(newest, input);
    if (input.source) return this.#keepFiltered(this.#readSource(newest, input, sameQuery), input);
    [this.#refreshes, this.error] = [input.refreshes, undefined];
    if (
      shown &&
      sameQuery &&
      shown.rows.isLong &&
      newest.rows.isLong &&
      sameOptions(newest.inputs, shown.inputs)
    ) {
      if (newest !== known) this.#waiting = newest;
      this.#advance();
    } else {
      this.#dropNext();
      this.#show(newest);
    }
    this.#keepFiltered(this.#shown!, input).rows.ask(query);
    return this.#shown!;
  }

  /** The rows of the newest data, for an export. */
  latest(): RowSet {
    const { rows } = this.#newest!;
    rows.ask(this.#query);
    return rows;
  }

  /** Stops all work until the rows are drawn again. */
  pause(): void {
    for (const prepared of [this.#shown, this.#next]) prepared?.rows.want(0, 0);
  }

  hostDisconnected(): void {
    this.pause();
  }

  get #newest(): Prepared | undefined {
    return this.#waiting ?? this.#next ?? this.#shown;
  }

  #show(prepared: Prepared): void {
    if (prepared.rows !== this.#shown?.rows) this.#shown?.rows.want(0, 0);
    this.#shown = prepared;
  }

  /** The old rows stay until a new source, or a refresh, has fetched the pages in view. */
  #readSource(newest: Prepared, input: TableInput, sameQuery: boolean): Prepared {
    const { data, refreshes } = input;
    const before = this.#shown;
    if (!before?.rows.count || before.data === data || !sameOptions(newest.inputs, before.inputs))
      this.#show(newest);
    const shown = this.#shown!;
    const isCurrent = shown.data === data;
    // Rows that are asked for now need no refresh.
    const restarts = isCurrent && (!sameQuery || shown.rows !== before?.rows);
    if (restarts) this.#refreshes = refreshes;
    if (restarts || !isCurrent) this.error = undefined;
    if (restarts || this.#next?.data !== data) this.#dropNext();
    if (isCurrent) shown.rows.ask(this.#query);

    // What is under way ends before a refresh starts, so a slow server is never starved.
    const isDue = refreshes !== this.#refreshes && shown.rows.progress === undefined;
    if (!this.#host.isConnected || (isCurrent && !this.#next && !isDue)) return shown;
    if (!this.#next) this.#refreshes = refreshes;
    const next = (this.#next = isCurrent ? this.#prepare(input, this.#next ?? shown, !this.#next) : newest);
    const [from, to] = shown.rows.wanted;
    next.rows.ask(this.#query);
    next.rows.want(Math.max(from - MARGIN, 0), to + MARGIN);
    if (!next.rows.isComplete) return shown;
    this.error = isCurrent && shown.rows.count ? next.rows.error : undefined;
    this.#dropNext();
    if (!this.error) this.#show(next);
    if (refreshes !== this.#refreshes) queueMicrotask(this.#changed);
    return this.#shown!;
  }

  #dropNext(): void {
    this.#next?.rows.want(0, 0);
    this.#next = this.#waiting = undefined;
  }

  /** Moves the new rows up their queue, as far as the work allows. */
  #advance(): void {
    for (;;) {
      const shown = this.#shown!.rows;
      if (!this.#next && shown.isComplete) [this.#next, this.#waiting] = [this.#waiting, undefined];
      if (!this.#next) return;
      const next = this.#next.rows;
      next.want(...shown.wanted);
      next.ask(this.#query);
      if (!next.isComplete) return next.want(...shown.wanted);
      this.#show(this.#next);
      this.#next = undefined;
    }
  }

  /** The rows of this input, to hand to `read`. They are the newest again if nothing has changed. */
  prepare(input: TableInput): Prepared {
    const { source, data, refreshes } = input;
    const known = source && this.#shown?.data === data ? this.#shown : this.#newest;
    // A source that takes other options makes its columns anew, so the old ones are noted first.
    this.#kept.follow(input.filtered(), this.#shown?.rows.columns);
    return this.#keepFiltered(this.#prepare(input, known, !source && refreshes !== this.#refreshes), input);
  }

  /** Gives `prepared`, and the rows ahead of it in the queue, the filtered columns that they lack. */
  #keepFiltered(prepared: Prepared, input: TableInput): Prepared {
    const kept = this.#kept.follow(input.filtered(), this.#shown?.rows.columns);
    for (const one of [this.#shown, this.#next, prepared]) one?.rows.columns.keep(kept);
    return prepared;
  }

  /** `known` itself, if nothing that it was made from has changed and it is not to be read `afresh`. */
  #prepare(input: TableInput, known: Prepared | undefined, afresh = false): Prepared {
    const { data, engine, source, envelope, refine } = input;
    const inputs = [engine, engine.version, envelope, refine, ...input.inputs];
    const sameData = !afresh && !!known && Object.is(data, known.data);
    if (sameData && sameOptions(inputs, known.inputs)) return known;
    const { layout, attrs, ...defaults } = (engine.config.defaults.table ?? {}) as RawOptions;
    const options = { ...defaults, ...input.options() };
    checkRowKey(options.rowKey);
    checkOptions('x-table-for', [TABLE_OPTIONS], options, false);
    assertOption(!source || typeof source === 'function', 'source', 'a function');
    const tools = engine.tools(options);
    const owner = {
      tools,
      selection: createSelection(options, tools),
      envelope,
      refine,
      keyGuess: this.#keyGuess,
      changed: this.#changed,
    };
    const RemoteRows = source && remote.need().RemoteRows;
    const fetched =
      sameData && RemoteRows && known.rows instanceof RemoteRows ? known.rows.adopt(owner) : undefined;
    // Columns are carried over only under the same options, as others may hide some.
    const earlier = sameData || sameOptions(inputs, known?.inputs) ? known?.rows : undefined;
    const rows =
      fetched ??
      (RemoteRows
        ? new RemoteRows(source, owner, known?.data === data ? earlier : undefined)
        : new LocalRows(data, owner, earlier, sameData));
    return { data, inputs, rows, tools };
  }
}
