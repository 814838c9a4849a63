import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { assertOption } from '../../base/errors.js';
import type { RawOptions } from '../../base/raw-options.js';
import { checkOptions } from '../../contract/call-options.js';
import type { Formatter, FormatterTools } from '../../contract/formatter.js';
import type { Engine } from '../../dispatch/engine.js';
import { checkRowKey } from '../../fields/row-key.js';
import { createSelection, FIELDS_OPTIONS } from '../../fields/selection.js';
import { LocalRows } from '../../rows/local-rows.js';
import type { Source } from '../../rows/pages.js';
import { RemoteRows } from '../../rows/remote-rows.js';
import type { RowQuery, RowSet } from '../../rows/row-set.js';
import { sameOptions } from '../../values/same-options.js';

const TABLE_OPTIONS = {
  allowedOptions: [...FIELDS_OPTIONS, 'caption', 'empty', 'rowKey'],
} as unknown as Formatter;

/** What the element was given. */
export interface TableInput {
  readonly data: unknown;
  readonly engine: Engine;
  readonly source: Source | undefined;
  /** Whether the rows may be inside an envelope. */
  readonly envelope: boolean;
  /** Everything that the options are made from, to tell when they change. */
  readonly inputs: readonly unknown[];
  options(): RawOptions;
}

/** Rows that are ready to draw. */
export interface PreparedRows {
  readonly rows: RowSet;
  readonly tools: FormatterTools;
}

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
  readonly #changed: () => void;
  #shown: Prepared | undefined;
  /** New rows that are being worked on, and newer ones that wait for those. */
  #next: Prepared | undefined;
  #waiting: Prepared | undefined;
  #query: RowQuery = { sort: [], search: '' };

  constructor(host: ReactiveControllerHost) {
    host.addController(this);
    this.#changed = () => host.requestUpdate();
  }

  /** How far any work on the rows is, from 0 to 1; `NaN` if that is not known. */
  get progress(): number | undefined {
    return (this.#next ?? this.#shown)?.rows.progress;
  }

  /** The rows to draw, in this sort and search. */
  read(newest: Prepared, query: RowQuery): PreparedRows {
    const [shown, known] = [this.#shown, this.#newest];
    const sameQuery =
      sameOptions({ ...query, restriction: 0 }, { ...this.#query, restriction: 0 }) &&
      query.restriction === this.#query.restriction;
    this.#query = query;
    if (
      shown &&
      sameQuery &&
      isLong(shown.rows) &&
      isLong(newest.rows) &&
      sameOptions(newest.inputs, shown.inputs)
    ) {
      if (newest !== known) this.#waiting = newest;
      this.#advance();
    } else {
      if (this.#next) this.#next.rows.want(0, 0);
      this.#next = this.#waiting = undefined;
      this.#show(newest);
    }
    this.#shown!.rows.ask(query);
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

  /** Moves the new rows up their queue, as far as the work allows. */
  #advance(): void {
    for (;;) {
      const shown = this.#shown!.rows as LocalRows;
      if (!this.#next && shown.isComplete) [this.#next, this.#waiting] = [this.#waiting, undefined];
      if (!this.#next) return;
      const next = this.#next.rows as LocalRows;
      next.want(...shown.wanted);
      next.ask(this.#query);
      if (!next.isComplete) return next.want(...shown.wanted);
      this.#show(this.#next);
      this.#next = undefined;
    }
  }

  /** The rows of this input, to hand to `read`. They are the newest again if nothing has changed. */
  prepare(input: TableInput): Prepared {
    const known = this.#newest;
    const { data, engine, source, envelope } = input;
    const inputs = [engine, engine.version, envelope, ...input.inputs];
    const sameData = !!known && Object.is(data, known.data);
    if (sameData && sameOptions(inputs, known.inputs)) return known;
    const { layout, attrs, ...defaults } = (engine.config.defaults.table ?? {}) as RawOptions;
    const options = { ...defaults, ...input.options() };
    checkRowKey(options.rowKey);
    checkOptions('x-table-for', [TABLE_OPTIONS], options, false);
    assertOption(!source || typeof source === 'function', 'source', 'a function');
    const tools = engine.tools(options);
    const owner = { tools, selection: createSelection(options, tools), envelope, changed: this.#changed };
    const fetched = sameData && known.rows instanceof RemoteRows ? known.rows.adopt(owner) : undefined;
    // Columns are carried over only under the same options, as others may hide some.
    const earlier = sameData || sameOptions(inputs, known?.inputs) ? known?.rows : undefined;
    const rows =
      fetched ?? (source ? new RemoteRows(source, owner) : new LocalRows(data, owner, earlier, sameData));
    return { data, inputs, rows, tools };
  }
}

const isLong = (rows: RowSet): boolean => rows instanceof LocalRows && rows.isLong;
