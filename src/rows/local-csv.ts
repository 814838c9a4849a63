import { inChunks, jobOf, runSlice, URGENT_SLICE, type Job } from '../base/work.js';
import type { ColumnData } from './column-data.js';
import type { Columns } from './columns.js';
import { csvWriter, type CsvRequest, type CsvWriter } from './csv.js';
import type { Query } from './query.js';
import type { RowStore } from './row-store.js';

/** Runs a job to its end, pausing after each slice. */
export function* finishing(job: Job | undefined): Generator<[string, number]> {
  while (job && !job.done) {
    runSlice(() => (job.done ? undefined : job), URGENT_SLICE);
    yield ['', 0];
  }
}

/** Writes one column's cells. Raw numbers and text need no formatter, and a value that repeats is written once. */
function cellsOf(
  data: ColumnData,
  writer: CsvWriter,
  formatted: boolean | undefined,
): (index: number) => string {
  const { column, store, profile } = data;
  const isRaw = !formatted && (profile.verbatim || profile.digits || profile.momentOf);
  return data.perValue((index) => {
    const value = isRaw && data.valueAt(index);
    if (typeof value === 'number' && Number.isFinite(value)) return writer.number(String(value));
    const row = store.row(index);
    return typeof value === 'string'
      ? writer.text(column.field.value(row) as string, column)
      : writer.cell(column, row, index);
  });
}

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
  const cells = writer.columns().map((column) => cellsOf(store.column(column), writer, request.formatted));
  const line: string[] = [];
  let lines = [writer.head()];
  const write = (position: number): void => {
    const index = query.at(position);
    for (let at = 0; at < cells.length; at++) line[at] = cells[at]!(index);
    lines.push(writer.join(line));
  };
  for (
    const job = jobOf(inChunks(query.count, Math.ceil(1024 / (cells.length + 1)), write));
    !job.done;
    lines = []
  ) {
    runSlice(() => (job.done ? undefined : job), URGENT_SLICE);
    yield [lines.join(''), job.progress];
  }
  yield [writer.tail(more), 1];
}
