import type { AnyRecord } from '../../base/any-record.js';
import { attempt } from '../../base/errors.js';
import { resolve, sharedAdapters } from '../../contract/adapter.js';
import type { FormatterTools } from '../../contract/formatter.js';
import { Place } from '../../contract/place.js';
import type { Column } from '../../fields/column.js';
import { rowOf } from '../../fields/read/rows.js';
import { isPresented } from '../../values/description.js';
import { querySeam } from '../query-seam.js';
import { ChunkReader } from './chunk-reader.js';
import { CHUNK, chunkOf } from './chunks.js';
import type { ColumnData } from './column-data.js';

/** The rows in memory, read by column. Nothing is read or kept until a search, sort or export asks. */
export class RowStore {
  readonly items: readonly unknown[];
  readonly tools: FormatterTools;
  readonly size: number;
  readonly chunks: number;
  /** Where the table stands, for the places of its cells. */
  readonly place = new Place();
  /** The key of the object whose fields are spread over columns. */
  readonly payload: string | undefined;
  readonly reader: ChunkReader;
  readonly #columns = new WeakMap<Column, ColumnData>();
  readonly #plain: boolean[] = [];
  readonly #plainPayloads: boolean[] = [];

  constructor(items: readonly unknown[], payload: string | undefined, tools: FormatterTools) {
    this.items = items;
    this.payload = payload;
    this.tools = tools;
    this.reader = new ChunkReader(items);
    this.size = items.length;
    this.chunks = Math.ceil(items.length / CHUNK);
  }

  /** The row at an index, presented if it has a presenter. */
  row(index: number): unknown {
    return this.#plain[chunkOf(index)] ? this.items[index] : rowOf(this.items[index], this.tools);
  }

  /** How many rows a chunk has. */
  lengthOf(chunk: number): number {
    return Math.min(CHUNK, this.size - chunk * CHUNK);
  }

  /** Whether all the rows of a chunk are plain objects with no presenter, whose keys can be read directly. */
  isPlain(chunk: number): boolean {
    return (this.#plain[chunk] ??= this.#arePlain(chunk));
  }

  /** Whether the same holds for their payloads, and no row has a key of its own that looks like a path into one. */
  hasPlainPayloads(chunk: number): boolean {
    return this.#plainPayloads[chunk] ?? this.#checkPayloads(chunk);
  }

  #checkPayloads(chunk: number): boolean {
    const { payload, tools } = this;
    const hasPlainPayload = (row: AnyRecord): boolean => {
      const inner = row[payload!];
      for (const key in row) if (key.startsWith(`${payload}.`)) return false;
      return (
        (inner as object).constructor === Object &&
        !isPresented(inner) &&
        resolve(inner, tools, false) === inner
      );
    };
    const rows = (): AnyRecord[] => this.items.slice(chunk * CHUNK, (chunk + 1) * CHUNK) as AnyRecord[];
    return (this.#plainPayloads[chunk] =
      this.isPlain(chunk) && !!attempt(() => rows().every(hasPlainPayload)));
  }

  #arePlain(chunk: number): boolean {
    const hasPresenters = (this.tools.config.presenters ?? sharedAdapters).length > 0;
    try {
      for (let index = chunk * CHUNK, end = index + this.lengthOf(chunk); index < end; index++) {
        const row = hasPresenters ? rowOf(this.items[index], this.tools) : this.items[index];
        if (isPresented(row) || (row as object).constructor !== Object) return false;
      }
      return true;
    } catch {
      return false;
    }
  }

  column(column: Column): ColumnData {
    let data = this.#columns.get(column);
    if (!data) this.#columns.set(column, (data = new (querySeam.need().ColumnData)(column, this)));
    return data;
  }
}
