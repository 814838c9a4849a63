import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { loadFailure } from '../base/errors.js';
import { Fault } from '../base/fault.js';
import { PENDING } from '../base/promises.js';
import { readJson, type ReadState } from '../load/read-json.js';
import { request } from '../load/request.js';

/** The milliseconds after which a load shows its progress and first rows, and between reports of progress. */
const TICK = 200;

/** Loads an element's `src`, and aborts the request when it is no longer wanted. */
export class Loader implements ReactiveController {
  /** While a long load goes on: from 0 to 1, or `NaN` if that is not known. */
  progress: number | undefined;
  readonly #host: ReactiveControllerHost & { isConnected: boolean };
  #url: string | undefined;
  #outcome: unknown;
  #request: AbortController | undefined;
  #ticks: ReturnType<typeof setInterval> | undefined;

  constructor(host: ReactiveControllerHost & { isConnected: boolean }) {
    (this.#host = host).addController(this);
  }

  /** The data at `url`, a `Fault`, or `PENDING`. While there is `progress`, the data is only its first part. */
  read(url: string, limit: number): unknown {
    if (url === this.#url) return this.#outcome;
    this.reset();
    if (!this.#host.isConnected) return PENDING;
    const { signal } = (this.#request = new AbortController());
    const state: ReadState = { progress: NaN };
    this.#ticks = setInterval(() => {
      this.progress = state.progress;
      if (this.#outcome === PENDING) this.#outcome = state.parser?.snapshot() ?? PENDING;
      this.#host.requestUpdate();
    }, TICK);
    const settle = (outcome: unknown): void => {
      if (signal.aborted) return;
      this.#stop();
      this.#outcome = outcome;
      this.#host.requestUpdate();
    };
    request(url, signal)
      .then((response) => readJson(response, limit, signal, state))
      .then(settle, (error) => settle(new Fault(loadFailure(error, 'The request failed: '))));
    this.#url = url;
    return (this.#outcome = PENDING);
  }

  /** Forgets what was loaded, so the next `read` starts again. */
  reset(): void {
    this.#stop();
    this.#url = this.#outcome = undefined;
  }

  hostDisconnected(): void {
    if (this.#request) this.reset();
  }

  /** Aborting also frees the connection of a reply that was refused before its end. */
  #stop(): void {
    this.#request?.abort();
    clearInterval(this.#ticks);
    this.#request = this.progress = undefined;
  }
}
