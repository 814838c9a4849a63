import { attempt } from '../base/errors.js';
import { filterOptions } from '../base/raw-options.js';
import { INHERITED_OPTIONS } from '../contract/call-options.js';
import { Place } from '../contract/place.js';
import { engineOf } from '../dispatch/engine-of.js';
import type { Column } from '../fields/column.js';
import { createTally } from '../fields/footer.js';
import { replyRows } from '../fields/reply.js';
import { createKeyOf } from '../fields/row-key.js';
import { rowOf } from '../fields/rows.js';
import type { TableOptions } from '../fields/types.js';
import { textOrder } from '../i18n/collation.js';
import { isSameData, type KeyOf } from '../lit/table-rows/row-matching.js';
import type { FoundRows } from '../shapes/find-rows.js';
import { modelOf } from '../values/description.js';
import { sampleOf } from '../values/items.js';
import { declaredFields } from '../values/record.js';
import { sameOptions } from '../values/same-options.js';
import { Columns } from './columns.js';
import { csvWriter, type CsvRequest } from './csv.js';
import { Order } from './order.js';
import { Filter, Query } from './query.js';
import type { Entry, RowQuery, RowSet, RowSetOptions, Sort } from './row-set.js';
import { rowMatcher, termsOf } from './search.js';
import type { Criterion } from './sort-keys.js';
import { inChunks, jobOf, nextTask, runSlice, URGENT_SLICE, type Job } from './work.js';

/** Up to this many rows, work is done at once, so that a small table never shows a half-way state. */
const SYNC_ROW_LIMIT = 1000;

/** Rows in memory. Sorting, searching, totals and finding columns run in slices, in that order of urgency. */
export class LocalRows implements RowSet {
  readonly columns: Columns;
  readonly size: number;
  readonly more: number;
  readonly found: FoundRows | undefined;
  readonly keyOf: KeyOf;
  readonly exact = true;
  totals: readonly unknown[] | undefined;
  error: unknown;

  readonly #items: readonly unknown[];
  readonly #owner: RowSetOptions;
  readonly #place = new Place();
  #discovery: Job | undefined;
  #query: Query;
  #tally: Job | undefined;
  #asked: { sort: readonly Sort[]; search: string; columns?: readonly Column[] } = { sort: [], search: '' };
  #wanted = [0, 0] as [number, number];
  #running = false;
  /** The latest order, with everything that it depends on. */
  #sorted: { order: Order; dependencies: unknown[] } | undefined;

  /** `earlier` holds the same data under other options. A long sort that they do not touch is kept. */
  constructor(data: unknown, owner: RowSetOptions, earlier?: RowSet) {
    const { tools, selection } = owner;
    const limit = tools.config.limits.elementRows;
    ({
      items: this.#items,
      more: this.more,
      found: this.found,
    } = replyRows(data, limit, selection, tools, owner.envelope));
    this.#owner = owner;
    this.size = this.#items.length;
    // A sort that threw cannot go on, so it is run again.
    if (earlier instanceof LocalRows && !earlier.error && this.size > SYNC_ROW_LIMIT)
      this.#sorted = earlier.#sorted;
    const sample = Array.from(
      sampleOf(this.#items, this.size > SYNC_ROW_LIMIT ? 128 : SYNC_ROW_LIMIT),
      (item) => rowOf(item, tools),
    );
    this.columns = new Columns(sample, selection, tools);
    // Neighbours are the likeliest to share a value, and a spread sample has none.
    const neighbours = (): unknown[] =>
      Array.from(this.#items.slice(0, SYNC_ROW_LIMIT), (item) => rowOf(item, tools));
    const wide = (): unknown[] =>
      this.size > SYNC_ROW_LIMIT
        ? [...neighbours(), ...sample.slice(Math.ceil((128 * SYNC_ROW_LIMIT) / this.size) + 1)]
        : sample;
    this.keyOf = createKeyOf((tools.allOptions as TableOptions).rowKey, wide, this.columns.selection.payload);
    this.#query = new Query(this.size);
    // Presenters declare their fields, so a million of them are not read just to draw a screenful.
    const declared = this.size > SYNC_ROW_LIMIT && sample.every((row) => attempt(() => declaredFields(row)));
    if (!declared) this.#findColumns();
  }

  get count(): number {
    return this.#query.count;
  }

  get hasFooter(): boolean {
    return !!this.#tally;
  }

  get querying(): boolean {
    return !this.#query.done;
  }

  get progress(): number | undefined {
    return this.#nextJob()?.progress;
  }

  ask({ sort, search }: RowQuery): void {
    const before = this.#asked;
    const columns = this.columns.list;
    const sameSort = JSON.stringify(sort) === JSON.stringify(before.sort);
    const sameColumns = columns === before.columns;
    if (sameSort && sameColumns && search === before.search) return;
    this.#asked = { sort, search, columns };
    if (search) this.#findColumns();
    const { order, filter } = this.#query;
    const sameFilter = sameColumns && search === before.search;
    this.#query = new Query(
      this.size,
      sameSort ? order : this.#order(sort),
      sameFilter ? filter : this.#filter(search, sameColumns ? filter : undefined),
    );
    if (!sameFilter) {
      this.totals = undefined;
      this.#tally = columns.some(({ setup }) => setup.spec.footer)
        ? jobOf(this.#total(this.#query.filter))
        : undefined;
    }
    if (this.size <= SYNC_ROW_LIMIT) runSlice(() => this.#nextJob(), Infinity);
  }

  want(from: number, to: number): void {
    this.#wanted = [from, to];
    this.#query.want(from, to);
    if (!this.#running && to > from && this.#nextJob()) void this.#run();
  }

  at(position: number): Entry | undefined {
    if (position >= this.count || !this.#query.has(position, position + 1)) return undefined;
    const index = this.#query.at(position);
    const row = this.#row(index);
    // Rows whose presenters were not all asked can still bring a field that none in the sample showed.
    if (!this.#discovery) this.columns.learn([row]);
    return { row, index, key: index };
  }

  positionOf(record: unknown): number | undefined {
    if (!this.#query.done) return undefined;
    const [model, key] = [modelOf(record), this.keyOf(record)];
    const isIt = (item: unknown, index: number): boolean =>
      item === model || (key === undefined ? isSameData(item, model) : this.keyOf(this.#row(index)) === key);
    const same = this.#items.indexOf(model);
    const index = same < 0 ? this.#items.findIndex(isIt) : same;
    for (let position = 0; index >= 0 && position < this.count; position++)
      if (this.#query.at(position) === index) return position;
    return -1;
  }

  async *csv(request: CsvRequest): AsyncGenerator<[string, number]> {
    const { sort, search } = this.#asked;
    const finish = async function* (job: Job | undefined): AsyncGenerator<[string, number]> {
      while (job && !job.done) {
        runSlice(() => (job.done ? undefined : job));
        yield ['', 0];
      }
    };
    const asked = this.#query;
    const known = this.columns.list;
    yield* finish(this.#findColumns());
    // The export keeps the sort and search it began with, whatever the user does meanwhile.
    const columns = this.columns.list;
    const query = columns === known ? asked : new Query(this.size, this.#order(sort), this.#filter(search));
    yield* finish(query);
    const { learn, head, line, tail } = csvWriter(
      this.columns.all(),
      this.columns.sample,
      request,
      this.#owner.tools,
    );
    if (learn)
      yield* finish(jobOf(inChunks(query.count, 256, (position) => learn(this.#row(query.at(position))))));
    const lines = [head()];
    const write = (position: number): unknown =>
      lines.push(line(this.#row(query.at(position)), query.at(position)));
    for (const job = jobOf(inChunks(query.count, 64, write)); !job.done;) {
      runSlice(() => (job.done ? undefined : job));
      yield [lines.splice(0).join(''), job.progress];
    }
    yield [tail(this.more), 1];
  }

  retry(): void {
    this.error = undefined;
  }

  #row(index: number): unknown {
    return rowOf(this.#items[index], this.#owner.tools);
  }

  #nextJob(): Job | undefined {
    return this.error
      ? undefined
      : [this.#query, this.#tally, this.#discovery].find((job) => job && !job.done);
  }

  async #run(): Promise<void> {
    this.#running = true;
    const wanted = (): boolean => this.#wanted[1] > this.#wanted[0];
    const visible = (): boolean => this.#query.has(...this.#wanted);
    try {
      for (let told = performance.now(), painting = visible(); this.#nextJob() && wanted();) {
        // Rows that have just been drawn are painted before the work that nobody is waiting for goes on.
        await (painting ? new Promise((go) => setTimeout(go, 80)) : nextTask());
        if (!wanted()) break;
        const [job, waiting] = [this.#nextJob(), !visible()];
        const arrived = (): boolean => waiting && visible();
        runSlice(() => (arrived() || job?.done ? undefined : job), waiting ? URGENT_SLICE : undefined);
        painting = arrived();
        if (!painting && !job?.done && performance.now() - told < 100) continue;
        told = performance.now();
        this.#owner.changed();
      }
    } catch (error) {
      this.error = error;
      this.#owner.changed();
    }
    this.#running = false;
  }

  #findColumns(): Job | undefined {
    return this.#owner.selection.guessed ? (this.#discovery ??= jobOf(this.#discover())) : undefined;
  }

  *#discover(): Generator<number, void> {
    const names = new Set<string>();
    const rowsWithNewKeys: unknown[] = [];
    yield* inChunks(this.size, 1024, (index) => {
      const [row, known] = [this.#row(index), names.size];
      this.columns.selection.addNames(names, row);
      if (names.size > known && rowsWithNewKeys.length < SYNC_ROW_LIMIT) rowsWithNewKeys.push(row);
    });
    this.columns.learn(rowsWithNewKeys, names);
    this.ask(this.#asked);
  }

  #order(sort: readonly Sort[]): Order | undefined {
    const { allOptions, locale } = this.#owner.tools;
    const engine = engineOf(this.#owner.tools);
    const columns = sort.map(({ field }) => this.columns.named(field));
    const dependencies = [
      [
        sort,
        this.size,
        this.found?.path,
        engine,
        engine.version,
        filterOptions(allOptions, (key) => INHERITED_OPTIONS.includes(key)),
      ],
      columns.map(({ setup }) =>
        filterOptions(setup.spec, (key) => !['block', 'footer', 'to'].includes(key)),
      ),
    ];
    if (!sort.length) this.#sorted = undefined;
    else if (!sameOptions(dependencies, this.#sorted?.dependencies)) {
      const criteria = columns.map((column, at) => this.#criterion(column, sort[at]!));
      this.#sorted = { dependencies, order: new Order(this.size, criteria, textOrder(locale)) };
    }
    return this.#sorted?.order;
  }

  #criterion(column: Column, { direction }: Sort): Criterion {
    const { compare } = column.setup.spec;
    const valueAt = (index: number): object => column.field.value(this.#row(index)) as object;
    return {
      descending: direction === 'descending',
      key: (index) => column.sortKey(this.#row(index), index, this.#place),
      compare: compare && ((a, b) => attempt(() => compare(valueAt(a), valueAt(b))) ?? 0),
    };
  }

  #filter(search: string, earlier?: Filter): Filter | undefined {
    const [terms, columns] = [termsOf(search), this.columns.list];
    if (!terms.length) return undefined;
    const matches = rowMatcher(terms, columns, this.#place, this.#owner.tools);
    return new Filter(this.size, terms, (index) => matches(this.#row(index), index), earlier);
  }

  *#total(filter: Filter | undefined): Generator<number, void> {
    const tallies = this.columns.list.map((column) => createTally(column, this.#place, this.#owner.tools));
    yield* inChunks(this.size, 512, (index) => {
      if (filter && !filter.has(index)) return;
      const row = this.#row(index);
      for (const tally of tallies) tally?.add(row, index);
    });
    this.totals = tallies.map((tally) => tally?.result());
  }
}
