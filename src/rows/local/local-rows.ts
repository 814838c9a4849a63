import { attempt, loadFailure } from '../../base/errors.js';
import { jobOf, type Job, type Task } from '../../base/work.js';
import type { Column } from '../../fields/column.js';
import type { Total } from '../../fields/footer/tally.js';
import type { KeyGuess } from '../../fields/read/row-key.js';
import type { KeyOf } from '../../lit/table-rows/row-matching.js';
import type { FoundRows } from '../../shapes/shape.js';
import { declaredFields } from '../../values/record.js';
import type { CsvRequest } from '../csv/request.js';
import { querySeam } from '../query-seam.js';
import type { Entry, RowQuery, RowSet, RowSetOptions } from '../row-set.js';
import type { Columns } from '../store/columns.js';
import { discoverColumns } from '../store/discovery.js';
import type { RowStore } from '../store/row-store.js';
import { indexOfKey, indexOfRecord } from './locate.js';
import type { Matches } from './matches.js';
import { Query } from './query.js';
import { readRows } from './read-rows.js';
import { JobScheduler } from './scheduler.js';
import type { KnownSorting } from './sorting.js';

/** The rows that come first until the table says which are in view. */
const FIRST_SCREEN = 60;

const hasFooters = (columns: readonly Column[]): boolean => columns.some(({ setup }) => setup.spec.footer);

/** Rows in memory. It holds the current query, and hands its jobs to one scheduler in order of urgency. */
export class LocalRows implements RowSet {
  readonly store: RowStore;
  readonly columns: Columns;
  readonly size: number;
  readonly isLong: boolean;
  readonly more: number;
  readonly found: FoundRows | undefined;
  readonly keyOf: KeyOf;
  readonly keyGuess: KeyGuess;
  readonly exact = true;
  readonly inMemory = true;
  wanted: [from: number, to: number] = [0, FIRST_SCREEN];

  readonly #scheduler: JobScheduler;
  #asked: RowQuery & { columns?: readonly Column[] } = { sort: [], search: '' };
  #query: Query;
  #totals: Task<(Total | undefined)[]> | undefined;
  #discovery: Job | undefined;
  #extra: Job | undefined;
  readonly #located = new Map<unknown, Task<number>>();
  #sorting: KnownSorting | undefined;

  /** `earlier` is the set that this one replaces. With the `sameData`, a long sort that the new options do not touch is kept. */
  constructor(data: unknown, options: RowSetOptions, earlier?: RowSet, sameData = false) {
    const read = readRows(data, options, sameData ? undefined : earlier?.columns);
    const { isLong, columns } = read;
    [this.store, this.columns, this.keyOf, this.found] = [read.store, columns, read.keyOf, read.found];
    [this.size, this.isLong, this.more, this.keyGuess] = [read.size, isLong, read.more, options.keyGuess];
    this.#query = new Query(this.size);
    this.#scheduler = new JobScheduler({
      next: () => this.#nextJob(),
      isAwaited: () => !this.#isReady,
      changed: options.changed,
    });
    // A sort that threw cannot go on, so it is run again.
    if (earlier instanceof LocalRows && sameData && isLong && !earlier.error)
      this.#sorting = earlier.#sorting;
    // Presenters declare their fields, so a million of them are not read just to draw a screenful.
    if (!isLong || !columns.sample.every((row) => attempt(() => declaredFields(row)))) this.#findColumns();
  }

  get count(): number {
    return this.#query.count;
  }

  get loaded(): RowStore {
    return this.store;
  }

  get isNarrowed(): boolean {
    return !!this.matches;
  }

  get error(): unknown {
    return this.#scheduler.error;
  }

  get hasFooter(): boolean {
    return !!this.#totals;
  }

  get totals(): RowSet['totals'] {
    return this.#totals?.result;
  }

  get querying(): boolean {
    return !this.#query.done;
  }

  get progress(): number | undefined {
    return this.#scheduler.job?.progress;
  }

  /** Whether a footer is waiting for the code that totals it. */
  get #lacksCode(): boolean {
    return !querySeam.code && hasFooters(this.columns.list);
  }

  /** Whether the rows in view are known. */
  get #isReady(): boolean {
    return this.#query.has(...this.wanted) && !this.#locating();
  }

  get isComplete(): boolean {
    return !!this.error || (this.#isReady && this.#query.isCounted && (this.#totals?.done ?? true));
  }

  get matches(): Matches | undefined {
    return this.#query.matches;
  }

  ask(query: RowQuery): void {
    if (!this.#lacksCode && this.#setQuery(query)) {
      if (this.isLong) this.#scheduler.hurry();
      else this.#scheduler.finish();
    }
    // Checked last, as that work may have found a column with a footer.
    if (this.#lacksCode) querySeam.need();
  }

  want(from: number, to: number): void {
    if (to > from) this.#query.want(...(this.wanted = [from, to]));
    this.#scheduler.setActive(to > from);
  }

  schedule(job: Job | undefined): void {
    this.#extra = job;
    this.#scheduler.resume();
  }

  at(position: number): Entry | undefined {
    if (position >= this.count || !this.#query.has(position, position + 1)) return undefined;
    const index = this.#query.at(position);
    const row = this.store.row(index);
    // Rows whose presenters were not all asked can still bring a field that none in the sample showed.
    if (!this.#discovery) this.columns.learn([row]);
    return { row, index, key: index };
  }

  positionOf(record: unknown): number | undefined {
    return this.#locate(record, () => indexOfRecord(this.store, record, this.keyOf));
  }

  positionOfKey(key: unknown): number | undefined {
    return this.#locate(key, () => indexOfKey(this.store, key, this.keyOf));
  }

  async *csv(request: CsvRequest): AsyncGenerator<[string, number]> {
    // The export keeps the sort and search it began with, whatever the user does meanwhile.
    const [asked, known] = [this.#asked, this.#query];
    const { finishing, localCsv } = await import('../csv/local-csv.js').catch((cause: unknown) => {
      throw loadFailure(cause);
    });
    yield* finishing(this.#findColumns());
    const query =
      this.columns.list === asked.columns
        ? known
        : new Query(this.size, known.sorting, this.#matching(asked));
    yield* finishing(query);
    yield* localCsv(this.store, this.columns, query, request, this.more);
  }

  retry(): void {
    this.#scheduler.error = undefined;
  }

  /** Tells whether anything changed. */
  #setQuery(query: RowQuery): boolean {
    const { sort, search, restriction } = query;
    const [before, columns] = [this.#asked, this.columns.list];
    const sameSort = JSON.stringify(sort) === JSON.stringify(before.sort);
    const sameScope = columns === before.columns && restriction === before.restriction;
    const sameMatches = sameScope && search === before.search;
    if (sameSort && sameMatches) return false;
    const { sorting, matches } = this.#query;
    this.#query = new Query(
      this.size,
      sameSort ? sorting : (this.#sorting = querySeam.need().sortingOf(sort, this, this.#sorting)),
      sameMatches ? matches : this.#matching(query, sameScope ? matches : undefined),
    );
    this.#asked = { sort, search, restriction, columns };
    if (search) this.#findColumns();
    // A reader who asks for something else starts from the top.
    if (columns === before.columns) this.wanted = [0, FIRST_SCREEN];
    this.#query.want(...this.wanted);
    this.#located.clear();
    if (!sameMatches) {
      this.#totals = hasFooters(columns)
        ? jobOf(querySeam.need().totalsOf(this.store, columns, this.matches))
        : undefined;
      this.#extra = undefined;
    }
    return true;
  }

  #nextJob(): Job | undefined {
    const query = this.#query;
    if (!query.isCounted || !query.has(...this.wanted)) return query;
    // The rows out of view can be put in order last.
    return (
      this.#locating() ?? [this.#totals, this.#discovery, this.#extra, query].find((job) => job && !job.done)
    );
  }

  #locating(): Job | undefined {
    if (this.#located.size) for (const task of this.#located.values()) if (!task.done) return task;
    return undefined;
  }

  #locate(subject: unknown, findIndex: () => Generator<number, number>): number | undefined {
    const query = this.#query;
    const steps = function* (): Generator<number, number> {
      return yield* query.locate(yield* findIndex());
    };
    if (!this.#located.has(subject)) {
      this.#located.set(subject, jobOf(steps()));
      this.#scheduler.hurry();
      this.#scheduler.resume();
    }
    return this.error ? -1 : this.#located.get(subject)?.result;
  }

  #findColumns(): Job | undefined {
    const steps = function* (rows: LocalRows): Generator<number, void> {
      yield* discoverColumns(rows.store, rows.columns);
      if (!rows.#lacksCode) rows.#setQuery(rows.#asked);
    };
    return this.columns.selection.guessed ? (this.#discovery ??= jobOf(steps(this))) : undefined;
  }

  #matching({ search, restriction }: RowQuery, earlier?: Matches): Matches | undefined {
    if (!search && !restriction) return undefined;
    const { Matches, termsOf } = querySeam.need();
    const terms = termsOf(search);
    return terms.length || restriction
      ? new Matches(this.store, this.columns, terms, restriction, earlier)
      : undefined;
  }
}
