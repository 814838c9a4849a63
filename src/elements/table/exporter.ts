import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { nextTask } from '../../base/work.js';
import type { CsvRequest } from '../../rows/csv/request.js';
import type { RowSet } from '../../rows/row-set.js';

/** Each report draws the table again, so they are this many milliseconds apart. */
const REPORT_INTERVAL = 150;

/** Runs a table's exports, and tells how far they are. */
export class Exporter implements ReactiveController {
  /** While an export runs, from 0 to 1. */
  progress: number | undefined;
  /** Why the last download failed. */
  error: unknown;
  /** The rows that were shown when the last download ended. */
  written: RowSet | undefined;
  readonly #host: ReactiveControllerHost;
  #data: unknown;
  #told = 0;
  #stop = new AbortController();

  constructor(host: ReactiveControllerHost) {
    (this.#host = host).addController(this);
  }

  hostDisconnected(): void {
    this.cancel();
  }

  /** Takes the data that is drawn. A download's failure says nothing of other data, or of a page that has come since. */
  follow(data: unknown): void {
    if (data !== this.#data) [this.#data, this.error] = [data, undefined];
  }

  cancel(): void {
    this.#stop.abort();
    this.#stop = new AbortController();
    this.#tell(undefined);
  }

  /** The file in pieces: all of a large one may not fit in a string. */
  async pieces(rows: Pick<RowSet, 'csv'>, options: CsvRequest): Promise<string[]> {
    const signal = options.signal ? AbortSignal.any([options.signal, this.#stop.signal]) : this.#stop.signal;
    const pieces: string[] = [];
    try {
      for await (const [text, progress] of rows.csv({ ...options, signal })) {
        pieces.push(text);
        if (this.progress === undefined || performance.now() - this.#told > REPORT_INTERVAL)
          this.#tell(progress);
        await nextTask();
        signal.throwIfAborted();
      }
      return pieces;
    } catch (error) {
      throw signal.aborted ? signal.reason : error;
    } finally {
      this.#tell(undefined);
    }
  }

  async download(
    rows: () => Promise<Pick<RowSet, 'csv'>>,
    name: string,
    options: Pick<CsvRequest, 'formatted' | 'order'>,
    shown: () => RowSet,
  ): Promise<void> {
    if (this.progress !== undefined) return;
    const { signal } = this.#stop;
    this.error = this.written = undefined;
    // The rows, or the code of the export, may be slow to come.
    this.#tell(0);
    try {
      const request = { ...options, signal, bom: true, nested: 'columns', byReader: true } as const;
      const pieces = await this.pieces(await rows(), request);
      const href = URL.createObjectURL(new Blob(pieces, { type: 'text/csv;charset=utf-8' }));
      Object.assign(document.createElement('a'), { href, download: `${name}.csv` }).click();
      // The browser reads the URL some time after the click.
      setTimeout(() => URL.revokeObjectURL(href), 30_000);
      this.written = shown();
    } catch (error) {
      if (!signal.aborted) this.error = error;
    }
    this.progress = undefined;
    this.#host.requestUpdate();
  }

  #tell(progress: number | undefined): void {
    if (progress !== this.progress) this.#host.requestUpdate();
    [this.progress, this.#told] = [progress, performance.now()];
  }
}
