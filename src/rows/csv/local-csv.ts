import { lazy } from '../../base/cache.js';
import { inChunks, jobOf, runSlice, URGENT_SLICE, type Job } from '../../base/work.js';
import type { Column } from '../../fields/column.js';
import { mayHoldSecret } from '../../guess/secrets/text.js';
import { isObject } from '../../values/kinds.js';
import type { ColumnData } from '../store/column-data.js';
import type { Columns } from '../store/columns.js';
import { csvWriter, type CsvWriter } from './csv.js';
import type { CsvRequest } from './request.js';
import type { Query } from '../local/query.js';
import type { RowStore } from '../store/row-store.js';

/** Runs a job to its end, pausing after each slice. */
export function* finishing(job: Job | undefined): Generator<[string, number]> {
  while (job && !job.done) {
    runSlice(job, URGENT_SLICE);
    yield ['', 0];
  }
}

/** Puts one column's cells for some rows into `cells`, from `start` and then every `stride` places. */
type ColumnWriter = (indexes: readonly number[], cells: unknown[], start: number, stride: number) => void;

/** Raw numbers and plain text are written as they are. Any other value is formatted, and only once if it repeats. */
function columnWriter(data: ColumnData, writer: CsvWriter, formatted: boolean | undefined): ColumnWriter {
  const { column, store, profile } = data;
  const isRaw = !formatted && !!profile.writers;
  const keepsNumbers = isRaw && writer.number('-1.5') === '-1.5';
  const written = data.perValue((index) => writer.cell(column, store.row(index), index));
  return (indexes, cells, start, stride) => {
    for (let at = 0, to = start; at < indexes.length; at++, to += stride) {
      const index = indexes[at]!;
      const value = isRaw && data.valueAt(index);
      if (typeof value === 'string')
        cells[to] = mayHoldSecret(value) ? written(index) : writer.text(value, column);
      else cells[to] = keepsNumbers && typeof value === 'number' && value === value ? value : written(index);
    }
  };
}

/** The cells that are written at a time. A nested one takes as long as many that are plain. */
const BATCH = 2048;
const costOf = ({ type }: Column): number => (isObject(type.examples[0]?.value) ? 32 : 1);

/** The rows of a finished query as pieces of CSV, with the progress. */
export function* localCsv(
  store: RowStore,
  columns: Columns,
  query: Query,
  request: CsvRequest,
  more: number,
): Generator<[string, number]> {
  const writer = csvWriter(columns.all(), columns.sample, request, store.tools);
  const { learn } = writer;
  if (learn)
    yield* finishing(jobOf(inChunks(query.count, 256, (position) => learn(store.row(query.at(position))))));
  const writers = writer
    .columns()
    .map((column) => lazy(() => columnWriter(store.column(column), writer, request.formatted)));
  const batch = Math.ceil(BATCH / writer.columns().reduce((sum, column) => sum + costOf(column), 1));
  let pieces = [writer.head()];
  function* write(): Generator<number, void> {
    for (let from = 0; from < query.count; from += batch) {
      const indexes: number[] = [];
      for (let position = from; position < query.count && indexes.length < batch; position++)
        indexes.push(query.at(position));
      const { cells, stride, text } = writer.lines(indexes.length);
      // A column reads each chunk that it first comes to, and sorted rows come from all of them at once.
      for (let at = 0; at < writers.length; at++) {
        writers[at]!()(indexes, cells, at * 2, stride);
        yield from / query.count;
      }
      pieces.push(text());
    }
  }
  for (const job = jobOf(write()); !job.done; pieces = []) {
    runSlice(job, URGENT_SLICE);
    // Adding strings copies nothing, so the file is copied once, when it is read.
    yield [pieces.reduce((text, piece) => text + piece, ''), job.progress];
  }
  yield [writer.tail(more), 1];
}
