import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { Fault } from '../base/fault.js';
import { PENDING } from '../base/promises.js';
import { fetchJson } from '../load/fetch-json.js';

/** Loads an element's `src`, and aborts the request when it is no longer wanted. */
export class Loader implements ReactiveController {
  readonly #host: ReactiveControllerHost & { isConnected: boolean };
  #url: string | undefined;
  #outcome: unknown;
  #request: AbortController | undefined;

  constructor(host: ReactiveControllerHost & { isConnected: boolean }) {
    (this.#host = host).addController(this);
  }

  /** The data at `url`, a `Fault`, or `PENDING`. */
  read(url: string, limit: number): unknown {
    if (url === this.#url) return this.#outcome;
    this.reset();
    if (!this.#host.isConnected) return PENDING;
    const { signal } = (this.#request = new AbortController());
    const settle = (outcome: unknown): void => {
      if (signal.aborted) return;
      this.#outcome = outcome;
      this.#host.requestUpdate();
    };
    fetchJson(url, limit, signal).then(settle, (error) => settle(new Fault(error)));
    this.#url = url;
    return (this.#outcome = PENDING);
  }

  /** Forgets what was loaded, so the next `read` starts again. */
  reset(): void {
    this.#request?.abort();
    this.#url = this.#outcome = undefined;
  }

  hostDisconnected(): void {
    if (this.#outcome === PENDING) this.reset();
  }
}
