import { createKeyOf, type KeyGuess } from '../../fields/read/row-key.js';
import { rowOf } from '../../fields/read/rows.js';
import { sampleFrom } from '../../fields/type/sample.js';
import type { TableOptions } from '../../fields/types.js';
import type { KeyOf } from '../../lit/table-rows/row-matching.js';
import { modelOf } from '../../values/description.js';
import { sameOptions } from '../../values/same-options.js';
import { Columns } from '../store/columns.js';
import { csvWriter, noteLine } from '../csv/csv.js';
import type { CsvRequest } from '../csv/request.js';
import { RowStore } from '../store/row-store.js';
import { fetchPage, type Bookmark, type Page, type Source } from './fetch-page.js';
import { PAGE, Pages } from './pages.js';
import type { Entry, Loaded, RowQuery, RowSet, RowSetOptions } from '../row-set.js';
import { successorOf } from '../identity/likeness.js';
import { startsOver } from '../identity/starts-over.js';
import { hidesErrors } from '../../load/server-words.js';
import { maskMessage } from '../../guess/secrets/messages.js';

const EXPORT_PAGE = 1000;
const NONE: readonly unknown[] = [];

type Asked = Pick<Parameters<Source>[0], 'sort' | 'search' | 'filters'>;

/** Rows that stay on a server, which also sorts and searches them. */
export class RemoteRows implements RowSet {
  columns!: Columns;
  store!: RowStore;
  keyOf!: KeyOf;
  readonly inMemory = false;
  readonly isLong = false;
  size = 0;
  /** A total of only the rows that happen to be loaded would mislead. */
  readonly hasFooter = false;
  readonly totals = undefined;
  readonly querying = false;
  wanted: [from: number, to: number] = [0, 1];
  /** The rows changed during the last export. A refresh does not mend that file, so this outlasts one. */
  #changedInExport = false;
  /** What the server said was wrong during the last export. */
  #exportComplaint: string | undefined;

  readonly #source: Source;
  #owner: RowSetOptions;
  /** The first rows as they came, for guessing the columns again. */
  #first: readonly unknown[] = [];
  /** `#first` is from before a refresh, or from a search or filter, and gives way to a first page of all the rows. */
  #isProvisional = true;
  #asked: Asked | undefined;
  #pages: Pages | undefined;
  #loaded: (Loaded & { items: readonly unknown[] }) | undefined;
  /** Stands until the next reply, so that the table keeps its height while it waits. */
  #lastTotal = 0;

  /** `earlier` are the rows that these refresh. */
  constructor(source: Source, owner: RowSetOptions, earlier?: RowSet) {
    this.#source = source;
    this.#owner = owner;
    if (earlier instanceof RemoteRows) this.#first = earlier.#first;
    this.adopt(owner, earlier?.columns);
    if (earlier instanceof RemoteRows) this.#changedInExport = earlier.#changedInExport;
  }

  /** Takes other options, and keeps the rows that were fetched. `earlier` columns must be from the same options. */
  adopt(owner: RowSetOptions, earlier?: Columns): this {
    this.#owner = owner;
    this.columns = new Columns(sampleFrom(this.#rowsOf(this.#first)), owner, earlier);
    const { sample, selection } = this.columns;
    this.store = new RowStore(sample, selection.payload, owner.tools);
    this.keyOf = createKeyOf(
      (owner.tools.allOptions as TableOptions).rowKey,
      () => sample,
      selection.payload,
      owner.keyGuess,
    );
    this.#loaded = undefined;
    return this;
  }

  get loaded(): Loaded {
    const items = this.#pages?.rows ?? NONE;
    if (items !== this.#loaded?.items)
      this.#loaded = { items, size: items.length, row: (index) => rowOf(items[index], this.#owner.tools) };
    return this.#loaded;
  }

  get keyGuess(): KeyGuess {
    return this.#owner.keyGuess;
  }

  get isNarrowed(): boolean {
    return !!(this.#asked?.search || this.#asked?.filters.length);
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

  get #exportWarning(): string | undefined {
    return this.#changedInExport
      ? this.#owner.tools.t('table.changed')
      : this.#unlessHidden(this.#exportComplaint);
  }

  #unlessHidden(complaint: string | undefined): string | undefined {
    return hidesErrors(this.#owner.tools.allOptions.except) ? undefined : complaint;
  }

  get warning(): string | undefined {
    const pages = this.#pages;
    return (
      this.#exportWarning ??
      (pages?.hasShifted ? this.#owner.tools.t('table.shifted') : this.#unlessHidden(pages?.complaint))
    );
  }

  get isComplete(): boolean {
    return !!this.error || this.progress === undefined;
  }

  ask({ sort, search, restriction }: RowQuery): void {
    const asked = { sort: [...sort], search, filters: [...(restriction?.filters ?? [])] };
    if (sameOptions(asked, this.#asked)) return;
    this.#asked = asked;
    this.#lastTotal = this.count;
    this.#pages?.want(0, 0);
    this.#pages = new Pages(
      (offset, signal, start) => this.#fetch(asked, offset, PAGE, signal, start),
      () => {
        this.size = Math.max(this.size, this.count);
        this.#owner.changed();
      },
    );
  }

  want(from: number, to: number): void {
    if (to > from) this.wanted = [from, to];
    // The first page comes first wherever the reader is, as it tells how many rows there are.
    this.#pages?.want(this.#pages.total === undefined ? 0 : from, to);
  }

  at(position: number): Entry | undefined {
    const page = this.#pages?.around(position);
    const rows = page && this.#rowsOf([page[position % PAGE]]);
    if (rows) this.columns.learn(rows);
    return rows && { row: rows[0], index: position, key: page };
  }

  positionOf(record: unknown): number {
    const [model, id, { tools }] = [modelOf(record), this.keyOf(record), this.#owner];
    const items = this.#pages?.rows ?? NONE;
    const hasId = (item: unknown): boolean => this.keyOf(rowOf(item, tools)) === id;
    const found =
      id === undefined || items.includes(model)
        ? model
        : successorOf(model, items.filter(hasId), tools.config);
    return found === undefined ? -1 : (this.#pages?.find((item) => item === found) ?? -1);
  }

  /** A server cannot be asked where a record stands, so only the pages at hand are looked through. */
  positionOfKey(key: unknown): number {
    const { tools } = this.#owner;
    const hasKey = (item: unknown): boolean => {
      const row = rowOf(item, tools);
      return modelOf(row) === key || this.keyOf(row) === key;
    };
    return this.#pages?.find(hasKey) ?? -1;
  }

  async *csv(request: CsvRequest): AsyncGenerator<[string, number]> {
    const asked = this.#asked!;
    const signal = request.signal ?? new AbortController().signal;
    const limit = this.#owner.tools.config.limits.elementRows;
    // Every page may bring a new column, so no line is written before the last has come.
    const pages: (readonly unknown[])[] = [];
    const totals = new Set<number>();
    let start: Bookmark | undefined;
    let complaint: string | undefined;
    let [count, total, overran, isCut, hasRepeats] = [0, Infinity, false, true, false];
    while (isCut && count < limit) {
      const page = await this.#fetch(asked, count, Math.min(EXPORT_PAGE, limit - count), signal, start);
      if (page.error) throw page.error;
      hasRepeats ||= startsOver(pages.at(-1)?.map(modelOf) ?? [], page.rows, page.total === total);
      pages.push(this.#rowsOf(page.rows));
      count += page.rows.length;
      start = page.next;
      complaint ??= page.complaint;
      if (page.total !== undefined && page.rows.length) totals.add((total = page.total));
      if ((overran ||= page.overran)) total = Infinity;
      isCut = !page.ended && (!!start || count < total);
      yield ['', Math.min(count / (Math.min(total, limit) || 1), 1)];
    }
    const more = isCut && total < Infinity ? total - count : 0;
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
    yield [tail(more), 1];
    // Rows that came or went between two offsets shift the rest, so some may be missing or there twice.
    const { t } = this.#owner.tools;
    this.#changedInExport = hasRepeats || (totals.size > 1 && !start);
    this.#exportComplaint = complaint;
    this.#owner.changed();
    const note = this.#exportWarning ?? (isCut && !more && `… ${t('moreUnknown')}`);
    if (note) yield [noteLine(note), 1];
  }

  retry(): void {
    this.#pages?.retry();
  }

  async #fetch(
    { sort, search, filters }: Asked,
    offset: number,
    limit: number,
    signal: AbortSignal,
    start: Bookmark | undefined,
  ): Promise<Page> {
    const page = await fetchPage(
      this.#source,
      { offset, limit, sort: [...sort], search, filters: [...filters], signal },
      start,
      (message) => maskMessage(message, [], this.#owner.tools.config),
    );
    const isOfAll = !offset && !search && !filters.length;
    if (!this.#first.length || (isOfAll && this.#isProvisional)) {
      [this.#first, this.#isProvisional] = [page.rows, !isOfAll];
      this.adopt(this.#owner, this.columns);
    } else this.columns.learn(this.#rowsOf(page.rows));
    return page;
  }

  #rowsOf(items: readonly unknown[]): unknown[] {
    return items.map((item) => rowOf(item, this.#owner.tools));
  }
}
