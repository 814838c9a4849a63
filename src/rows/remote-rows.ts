import { createKeyOf } from '../fields/row-key.js';
import { rowOf } from '../fields/rows.js';
import type { TableOptions } from '../fields/types.js';
import type { KeyOf } from '../lit/table-rows/row-matching.js';
import { Columns } from './columns.js';
import { csvWriter, type CsvRequest } from './csv.js';
import { fetchPage, PAGE, Pages, type Page, type Source } from './pages.js';
import type { Entry, RowQuery, RowSet, RowSetOptions, Sort } from './row-set.js';

const EXPORT_PAGE = 1000;

/** Rows that stay on a server, which also sorts and searches them. */
export class RemoteRows implements RowSet {
  columns!: Columns;
  keyOf!: KeyOf;
  size = 0;
  /** A total of only the rows that happen to be loaded would mislead. */
  readonly hasFooter = false;
  readonly totals = undefined;
  readonly querying = false;

  readonly #source: Source;
  #owner: RowSetOptions;
  /** The first rows as they came, for guessing the columns again. */
  #first: readonly unknown[] = [];
  #asked: { sort: readonly Sort[]; search: string } | undefined;
  #pages: Pages | undefined;
  /** Stands until the next reply, so that the table keeps its height while it waits. */
  #lastTotal = 0;

  constructor(source: Source, owner: RowSetOptions) {
    this.#source = source;
    this.#owner = owner;
    this.adopt(owner);
  }

  /** Takes other options, and keeps the rows that were fetched. */
  adopt(owner: RowSetOptions): this {
    this.#owner = owner;
    this.columns = new Columns(this.#rowsOf(this.#first), owner.selection, owner.tools);
    const { sample, selection } = this.columns;
    this.keyOf = createKeyOf(
      (owner.tools.allOptions as TableOptions).rowKey,
      () => sample,
      selection.payload,
    );
    return this;
  }

  get exact(): boolean {
    return this.#pages?.exact ?? false;
  }

  get count(): number {
    return Math.min(this.#pages?.total ?? this.#lastTotal, this.#owner.tools.config.limits.elementRows);
  }

  get more(): number {
    return (this.#pages?.total ?? this.count) - this.count;
  }

  get progress(): number | undefined {
    return this.#pages?.loading || (this.#pages?.total === undefined && !this.error) ? NaN : undefined;
  }

  get error(): unknown {
    return this.#pages?.error;
  }

  ask({ sort, search }: RowQuery): void {
    const asked = { sort, search };
    if (JSON.stringify(asked) === JSON.stringify(this.#asked)) return;
    this.#asked = asked;
    this.#lastTotal = this.count;
    this.#pages?.want(0, 0);
    this.#pages = new Pages(
      (offset, signal) => this.#fetch(asked, offset, PAGE, signal),
      () => {
        this.size = Math.max(this.size, this.count);
        this.#owner.changed();
      },
    );
  }

  want(from: number, to: number): void {
    // The first page comes first wherever the reader is, as it tells how many rows there are.
    this.#pages?.want(this.#pages.total === undefined ? 0 : from, to);
  }

  at(position: number): Entry | undefined {
    const page = this.#pages?.around(position);
    const rows = page && this.#rowsOf([page[position % PAGE]]);
    if (rows) this.columns.learn(rows);
    return rows && { row: rows[0], index: position, key: page };
  }

  /** A server cannot be asked where a record stands. */
  positionOf(): number {
    return -1;
  }

  positionOfKey(): number {
    return -1;
  }

  async *csv(request: CsvRequest): AsyncGenerator<[string, number]> {
    const asked = this.#asked!;
    const signal = request.signal ?? new AbortController().signal;
    const limit = this.#owner.tools.config.limits.elementRows;
    // Every page may bring a new column, so no line is written before the last has come.
    const pages: (readonly unknown[])[] = [];
    for (let offset = 0, end = limit; offset < end; offset += EXPORT_PAGE) {
      const {
        rows,
        total = limit,
        ended,
      } = await this.#fetch(asked, offset, Math.min(EXPORT_PAGE, limit - offset), signal);
      pages.push(this.#rowsOf(rows));
      end = ended ? 0 : Math.min(total, limit);
      yield ['', Math.min(offset / (end || 1), 1)];
    }
    const { learn, columns, head, cell, join, tail } = csvWriter(
      this.columns.all(),
      this.columns.sample,
      request,
      this.#owner.tools,
    );
    if (learn) for (const rows of pages) rows.forEach(learn);
    yield [head(), 1];
    for (const [at, rows] of pages.entries())
      yield [
        rows
          .map((row, index) => join(columns().map((column) => cell(column, row, at * EXPORT_PAGE + index))))
          .join(''),
        1,
      ];
    yield [tail(this.more), 1];
  }

  retry(): void {
    this.#pages?.retry();
  }

  async #fetch(
    { sort, search }: { sort: readonly Sort[]; search: string },
    offset: number,
    limit: number,
    signal: AbortSignal,
  ): Promise<Page> {
    const page = await fetchPage(this.#source, { offset, limit, sort: [...sort], search, signal });
    if (this.#first.length) this.columns.learn(this.#rowsOf(page.rows));
    else {
      this.#first = page.rows;
      this.adopt(this.#owner);
    }
    return page;
  }

  #rowsOf(items: readonly unknown[]): unknown[] {
    return items.map((item) => rowOf(item, this.#owner.tools));
  }
}
