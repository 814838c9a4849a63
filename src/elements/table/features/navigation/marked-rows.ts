import { inChunks, jobOf, runInSlices, runToEnd, stepsOf, type Job } from '../../../../base/work.js';
import type { RowSet } from '../../../../rows/row-set.js';
import { modelOf } from '../../../../values/description.js';
import type { TableContext } from '../feature.js';
import { contentOf } from '../../../../rows/identity/likeness.js';
import { findRepeats } from '../../../../rows/identity/repeats.js';

/** The records of a longer range are not noted, as each key that extends it would be slow. */
const MOST_RECORDS = 50_000;
const ROWS_IN_STEP = 256;

/** Adds the positions of the records to `found`. Each is looked for as the same object, and then as a copy. */
function* findRecords(
  rows: RowSet,
  records: readonly unknown[],
  origin: Pick<RowSet, 'loaded' | 'keyOf'>,
  found: Set<number>,
): Generator<number, void> {
  let left = records;
  // While some of the same objects are here, one that is missing and has no key is gone, whatever looks like it.
  let areCopies = false;
  let repeated = new Set<unknown>();
  const keyOrContent = (record: unknown): unknown => {
    const key = rows.keyOf(record);
    if (repeated.has(key)) return contentOf(record);
    return key ?? (areCopies ? contentOf(record) : undefined);
  };
  for (const identify of [modelOf, keyOrContent]) {
    if (identify === keyOrContent && left.length) {
      // An ID that several records have, then or now, does not say which is meant.
      const [then, now] = [
        yield* findRepeats(origin.loaded, origin.keyOf),
        yield* findRepeats(rows.loaded, rows.keyOf),
      ];
      repeated = new Set([...then.keys(), ...now.keys()]);
    }
    const wanted = new Map<unknown, unknown[]>();
    yield* inChunks(left.length, ROWS_IN_STEP, (at) => {
      const id = identify(left[at]);
      if (id !== undefined) (wanted.get(id) ?? wanted.set(id, []).get(id)!).push(left[at]);
    });
    for (let position = 0; wanted.size && position < rows.count; position++) {
      if (position % ROWS_IN_STEP === 0) yield 0;
      const entry = !found.has(position) && rows.at(position);
      const id = entry ? identify(entry.row) : undefined;
      const same = wanted.get(id);
      if (!same) continue;
      found.add(position);
      same.pop();
      if (!same.length) wanted.delete(id);
    }
    [left, areCopies] = [[...wanted.values()].flat(), !found.size];
  }
}

/** The records of a marked range, and where they stand once the rows have changed. */
export class MarkedRows {
  /** Where they are, as far as that is known yet. It is missing while they stand where they were marked. */
  positions: Set<number> | undefined;
  readonly #table: TableContext;
  readonly #records: readonly unknown[];
  readonly #origin: Pick<RowSet, 'loaded' | 'keyOf'>;
  #search: Job | undefined;

  /** Notes the records from one position up to another, unless they are too many or have not all come. */
  static between(table: TableContext, from: number, to: number): MarkedRows | undefined {
    const [first, end] = [Math.max(from, 0), Math.min(to, table.rows.count)];
    if (end - first > MOST_RECORDS) return undefined;
    const records: unknown[] = [];
    for (let position = first; position < end; position++) {
      const entry = table.rows.at(position);
      if (!entry) return undefined;
      records.push(entry.row);
    }
    return new MarkedRows(table, records);
  }

  private constructor(table: TableContext, records: readonly unknown[]) {
    const { loaded, keyOf } = table.rows;
    [this.#table, this.#records, this.#origin] = [table, records, { loaded, keyOf }];
  }

  /** Looks for the records in the rows as they are now, for as long as `isWanted`. */
  follow(isWanted: () => boolean): void {
    const { rows, host } = this.#table;
    const search = (this.#search = jobOf(
      findRecords(rows, this.#records, this.#origin, (this.positions = new Set())),
    ));
    void runInSlices(
      stepsOf(() => search),
      () => search === this.#search && host.isConnected && isWanted(),
      () => search.done && host.requestUpdate(),
    );
  }

  /** All their positions in order, if they have moved, and whether others may be among rows that have not come. */
  locate(): { positions: number[]; hasMore: boolean } | undefined {
    if (!this.positions) return undefined;
    runToEnd(stepsOf(() => this.#search));
    const { rows } = this.#table;
    let hasMore = false;
    if (this.positions.size < this.#records.length) {
      hasMore = rows.querying || !rows.exact;
      for (let position = 0; !rows.inMemory && !hasMore && position < rows.count; position++)
        hasMore = !rows.at(position);
    }
    return { positions: [...this.positions].sort((a, b) => a - b), hasMore };
  }
}
