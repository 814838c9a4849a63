import { css, html, nothing } from 'lit';
import type { FormatterTools } from '../../../../contract/formatter.js';
import { moreText } from '../../../../dispatch/markers.js';
import { noteLine } from '../../../../rows/csv/csv.js';
import type { CsvRequest } from '../../../../rows/csv/request.js';
import type { RowSet } from '../../../../rows/row-set.js';
import { extentOf } from '../../../../shapes/extent.js';
import type { Loader } from '../../../loader.js';
import type { PagedRows, TableContext, TableFeature } from '../feature.js';
import { PageChain } from './page-chain.js';

/** Follows the next links of `src`, and says so for as long as rows are missing. */
class Paging implements TableFeature {
  /** The table scrolls in its own box from the first page, as it will once it is windowed. */
  readonly styles = css`
    @media screen {
      .scroller:not(.windowed):has(~ .paging) {
        flex-grow: 1;
        height: var(--view-height, min(70vh, 40em));
        max-height: max-content;
      }
    }
    .paging {
      display: flex;
      flex-wrap: wrap;
      gap: 0.5em 0.75em;
      align-items: center;
      accent-color: var(--_accent);
    }
    .paging:not(:has(*)) {
      display: none;
    }
  `;
  readonly #context: TableContext;
  #loader: Loader | undefined;
  #chain: PageChain | undefined;
  /** The same pages, as a refresh loaded them again. */
  #refreshed: PageChain | undefined;
  #path: string | undefined;
  /** The rows that are drawn, and how many pages they are. */
  #shown: { rows: unknown[]; pages: number } | undefined;
  /** How many pages the reader has asked for. */
  #wanted = 1;
  #load: { stop: AbortController; done: Promise<void> } | undefined;
  #error: unknown;

  constructor(context: TableContext) {
    this.#context = context;
    context.host.addController(this);
    context.host.renderRoot.addEventListener('scroll', this.#onScroll, true);
  }

  page(
    loader: Loader,
    path: string | undefined,
    isStale: boolean,
    tools: FormatterTools,
  ): PagedRows | undefined {
    const { reply } = (this.#loader = loader);
    if (reply !== this.#chain?.first || path !== this.#path) {
      const refreshed =
        reply && this.#refreshed?.first === reply && path === this.#path ? this.#refreshed : undefined;
      this.#stop();
      if (!refreshed) this.#wanted = 1;
      // While another `src` loads, the old pages stay.
      if (!isStale) {
        this.#chain =
          refreshed ??
          (reply && new PageChain(reply, loader, { path, rowKey: this.#context.host.rowKey }, tools));
        [this.#path, this.#shown, this.#refreshed] = [path, undefined, undefined];
        this.#want(this.#wanted);
      }
      this.#error = undefined;
    }
    const chain = this.#chain;
    loader.onRefresh = async (first, signal) => {
      const fresh = new PageChain(first, loader, { path, rowKey: this.#context.host.rowKey }, tools);
      while (fresh.next && fresh.pages.length < this.#wanted) await fresh.loadNext(signal);
      this.#refreshed = fresh;
    };
    if (!chain?.pages.length) return undefined;
    // While all the rest loads, the rows are not sorted and searched again for each page.
    if (!this.#shown || (!this.#load && this.#shown.pages !== chain.pages.length))
      this.#shown = { rows: chain.pages.flat(), pages: chain.pages.length };
    const { rows, pages } = this.#shown;
    return {
      rows,
      path: chain.path,
      around: chain.around,
      extent:
        pages < chain.pages.length ? extentOf(rows.length, { ...chain.signs, flag: true }) : chain.extent,
      failure: (except) =>
        this.#error
          ? [this.#error, () => this.#want(this.#wanted)]
          : [chain.refusal ?? chain.warningFor(except)],
      csv: (latest, request) => this.#csv(latest, request),
    };
  }

  belowTable(): unknown {
    const { t } = this.#context.tools;
    const chain = this.#chain;
    if (!chain?.next) return chain ? html`<div class="paging"></div>` : nothing;
    const loadsAll = !!this.#load && this.#wanted === Infinity;
    const all = (): void => (loadsAll ? this.#cancel() : this.#want(Infinity));
    const { total } = chain.extent;
    const progress = this.#load
      ? html`<progress part="progress" aria-label=${t('pending')} value=${loadsAll && total ? chain.count / total : nothing}></progress>`
      : nothing;
    const button = (key: string, press: () => void): unknown =>
      html`<button part="button" @click=${press}>${t(key)}</button>`;
    const allButton = button(loadsAll ? 'table.cancel' : 'table.loadAll', all);
    return html`<div class="paging">${button('table.loadMore', this.#more)}${allButton}${progress}</div>`;
  }

  hostDisconnected(): void {
    this.#cancel();
  }

  dispose(): void {
    const { host } = this.#context;
    this.#stop();
    if (this.#loader) this.#loader.onRefresh = undefined;
    host.removeController(this);
    host.renderRoot.removeEventListener('scroll', this.#onScroll, true);
  }

  readonly #more = (): void =>
    this.#want(Math.max(this.#load ? this.#wanted : 0, this.#chain!.pages.length + 1));

  readonly #onScroll = ({ target }: Event): void => {
    const box = this.#context.scroller;
    if (target !== box || !box?.scrollTop || !this.#chain || this.#error) return;
    if (box.scrollHeight - box.scrollTop < box.clientHeight * 1.5) this.#more();
  };

  /** Loads until there are this many pages. */
  #want(pages: number): void {
    const chain = this.#chain;
    if (!chain?.next || chain.first !== this.#loader!.reply || chain.pages.length >= pages) return;
    const { host } = this.#context;
    [this.#wanted, this.#error] = [pages, undefined];
    host.requestUpdate();
    if (this.#load) return;
    const stop = new AbortController();
    const load = async (): Promise<void> => {
      try {
        while (chain.next && chain.pages.length < this.#wanted) {
          await chain.loadNext(stop.signal);
          host.requestUpdate();
        }
      } catch (error) {
        if (stop.signal.aborted) return;
        this.#error = error;
      }
      this.#load = undefined;
      host.requestUpdate();
    };
    this.#load = { stop, done: load() };
  }

  #stop(): void {
    this.#load?.stop.abort();
    this.#load = undefined;
  }

  readonly #cancel = (): void => {
    this.#stop();
    this.#wanted = this.#chain?.pages.length ?? 1;
    this.#context.host.requestUpdate();
  };

  /** Loads the rest first. If some rows cannot be reached, the last line says so. */
  async *#csv(latest: () => Promise<RowSet>, request: CsvRequest): AsyncGenerator<[string, number]> {
    const { signal } = request;
    signal?.throwIfAborted();
    signal?.addEventListener('abort', this.#cancel);
    let rows: RowSet;
    try {
      // A refresh may bring other pages meanwhile.
      do {
        this.#want(Infinity);
        yield ['', 0];
        await this.#load?.done;
        signal?.throwIfAborted();
        if (this.#error) throw this.#error;
        rows = await latest();
      } while (this.#chain?.next);
    } finally {
      signal?.removeEventListener('abort', this.#cancel);
    }
    const { hasMore, total, count } = this.#chain?.extent ?? extentOf(0);
    yield* rows.csv(request);
    const { tools } = this.#context;
    const warning = this.#chain?.warningFor(tools.allOptions.except);
    if (warning) yield [noteLine(warning), 1];
    else if (hasMore) yield [noteLine(`… ${moreText((total ?? Infinity) - count, tools)}`), 1];
  }
}

export const createFeature = (context: TableContext): TableFeature => new Paging(context);
