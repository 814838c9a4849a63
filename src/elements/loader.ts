import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { loadFailure } from '../base/errors.js';
import { Fault } from '../base/fault.js';
import { PENDING } from '../base/promises.js';
import type { Settings } from '../contract/settings.js';
import { maskMessage } from '../guess/secrets/messages.js';
import { readJson, type ReadState } from '../load/read-json.js';
import { request, sameRequest, type RequestOption } from '../load/request.js';
import type { Head } from '../shapes/extent.js';

/** The milliseconds after which a load shows its progress and first rows, and between reports of progress. */
const TICK = 200;

/** What a server answered. */
export interface Reply extends Head {
  readonly data: unknown;
}

type Host = ReactiveControllerHost & { isConnected: boolean };

/** Loads an element's `src`, and aborts the request when it is no longer wanted. */
export class Loader implements ReactiveController {
  /** While a long load goes on: from 0 to 1, or `NaN` if that is not known. */
  progress: number | undefined;
  url: string | undefined;
  option: RequestOption | undefined;
  reply: Reply | undefined;
  /** Why the last refresh failed. The reply before it stands. */
  error: unknown;
  /** More that a refresh must load before its reply replaces the old one. */
  onRefresh: ((reply: Reply, signal: AbortSignal) => Promise<void>) | undefined;
  /** Throws for a refreshed reply that must not replace the old one. */
  vet: ((reply: Reply, old: Reply) => void) | undefined;
  readonly #host: Host;
  #config!: Settings;
  #outcome: unknown;
  #request: AbortController | undefined;
  #ticks: ReturnType<typeof setInterval> | undefined;
  #queued = false;
  /** From the first refresh or retry of a `src` on, none of its pages may come from the cache unchecked. */
  #revalidates = false;
  #lastAsked: string | undefined;

  constructor(host: Host) {
    (this.#host = host).addController(this);
  }

  get busy(): boolean {
    return !!this.#request;
  }

  /** The data at `url`, a `Fault`, or `PENDING`. While there is `progress`, the data is only its first part. */
  read(url: string, option: RequestOption | undefined, config: Settings): unknown {
    if (url !== this.url) this.#revalidates = false;
    if (url !== this.url || !sameRequest(option, this.option)) this.reset();
    [this.option, this.#config] = [option, config];
    if (this.#host.isConnected && !this.busy && (!this.url || this.#queued)) void this.#load(url);
    return this.url ? this.#outcome : PENDING;
  }

  /** Has the next `read` load again. A load that is under way ends first, so a slow server is never starved. */
  refresh(): void {
    this.#queued = true;
  }

  /** Forgets what was loaded, so the next `read` starts again. */
  reset(): void {
    this.#stop();
    this.url = this.#outcome = this.reply = this.error = undefined;
  }

  /** One reply, asked for as `src` is. Any other URL is `confined` to its origin. */
  async get(url: string, signal: AbortSignal, confined: boolean, state?: ReadState): Promise<Reply> {
    // The same URL twice in a row is a retry, and the cache may hold the very reply that failed.
    const revalidates = (this.#revalidates ||= url === this.#lastAsked);
    this.#lastAsked = url;
    try {
      const response = await request(url, signal, this.option, { confined, revalidates, mask: this.mask });
      const data = await readJson(response, this.#config.limits.src, signal, state);
      return { data, status: response.status, headers: response.headers, url: response.url || url };
    } catch (cause) {
      throw loadFailure(cause, 'The request failed: ');
    }
  }

  /** Masks the secrets in a message from the server. */
  readonly mask = (message: string): string =>
    maskMessage(
      message,
      [
        ...new Headers((this.option as RequestInit | undefined)?.headers),
        ...new URLSearchParams(this.url?.split(/[?#]/)[1]),
      ],
      this.#config,
    );

  hostDisconnected(): void {
    if (!this.busy) return;
    if (!this.reply) return this.reset();
    this.#stop();
    this.refresh();
  }

  async #load(url: string): Promise<void> {
    const { signal } = (this.#request = new AbortController());
    const state: ReadState = { progress: NaN };
    if (!this.url) this.#outcome = PENDING;
    this.#revalidates ||= this.#queued;
    [this.url, this.#queued] = [url, false];
    if (this.#outcome === PENDING)
      this.#ticks = setInterval(() => {
        this.progress = state.progress;
        if (this.#outcome === PENDING) this.#outcome = state.parser?.snapshot() ?? PENDING;
        this.#host.requestUpdate();
      }, TICK);
    try {
      const reply = await this.get(url, signal, false, state);
      if (this.reply) this.vet?.(reply, this.reply);
      if (this.reply && !signal.aborted) await this.onRefresh?.(reply, signal);
      if (signal.aborted) return;
      [this.reply, this.#outcome, this.error] = [reply, reply.data, undefined];
    } catch (error) {
      if (signal.aborted) return;
      if (this.reply) this.error = error;
      else this.#outcome = new Fault(error);
    }
    this.#stop();
    this.#host.requestUpdate();
  }

  /** Aborting also frees the connection of a reply that was refused before its end. */
  #stop(): void {
    this.#request?.abort();
    clearInterval(this.#ticks);
    this.#request = this.progress = undefined;
  }
}
