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

/** Holds a table's rows, and makes them again when the data or the options change. */
export class TableData implements ReactiveController {
  readonly #changed: () => void;
  #shown: Prepared | undefined;

  constructor(host: ReactiveControllerHost) {
    host.addController(this);
    this.#changed = () => host.requestUpdate();
  }

  /** How far any work on the rows is, from 0 to 1; `NaN` if that is not known. */
  get progress(): number | undefined {
    return this.#shown?.rows.progress;
  }

  /** The rows to draw, in this sort and search. */
  read(input: TableInput, query: RowQuery): PreparedRows {
    this.#shown = this.#prepare(input);
    this.#shown.rows.ask(query);
    return this.#shown;
  }

  /** The rows of the newest data, for an export. */
  latest(): RowSet {
    return this.#shown!.rows;
  }

  /** Stops all work until the rows are drawn again. */
  pause(): void {
    this.#shown?.rows.want(0, 0);
  }

  hostDisconnected(): void {
    this.pause();
  }

  #prepare(input: TableInput): Prepared {
    const { data, engine, source, envelope } = input;
    const inputs = [engine, engine.version, envelope, ...input.inputs];
    const shown = this.#shown;
    const sameData = shown && Object.is(data, shown.data);
    if (sameData && sameOptions(inputs, shown.inputs)) return shown;
    const { layout, attrs, ...defaults } = (engine.config.defaults.table ?? {}) as RawOptions;
    const options = { ...defaults, ...input.options() };
    checkRowKey(options.rowKey);
    checkOptions('x-table-for', [TABLE_OPTIONS], options, false);
    assertOption(!source || typeof source === 'function', 'source', 'a function');
    const tools = engine.tools(options);
    const owner = { tools, selection: createSelection(options, tools), envelope, changed: this.#changed };
    const earlier = sameData ? shown.rows : undefined;
    const fetched = earlier instanceof RemoteRows ? earlier.adopt(owner) : undefined;
    if (!fetched) shown?.rows.want(0, 0);
    const rows = fetched ?? (source ? new RemoteRows(source, owner) : new LocalRows(data, owner, earlier));
    return { data, inputs, rows, tools };
  }
}
