import { jobOf, nextTask, runSlice, type Task } from '../../../../base/work.js';
import { marker } from '../../../../dispatch/markers.js';
import type { Column } from '../../../../fields/column.js';
import { isolate } from '../../../../lit/bidi.js';
import { Matches } from '../../../../rows/local/matches.js';
import type { ColumnFilter } from '../../../../rows/filter/restriction.js';
import { termsOf } from '../../../../rows/search/search-terms.js';
import { html, nothing } from 'lit';
import type { ArrangedColumn, TableContext, TableFeature } from '../feature.js';
import { Popover } from '../popover.js';
import { canFilter, filterFor, isActive, setFilters } from './change-filter.js';
import { facetOf, type Facet } from './facet.js';
import { filterForm } from './filter-form.js';
import { filterStyles } from './filter-styles.js';
import { filterText } from './filter-text.js';
import { readFilters, restrictionOf } from './restriction.js';

const FUNNEL = html`<svg viewBox="0 0 12 12" aria-hidden="true"><path d="M1 2h10L7.25 6.5V11l-2.5-1.5v-3z"/></svg>`;

/** The facet behind an open filter, and what it was counted from. */
interface OpenFacet {
  readonly field: string;
  readonly from: readonly unknown[];
  task: Task<Facet>;
  /** The last one that was finished, which stands in while new rows are counted. */
  shown: Facet | undefined;
}

/** `filterable`: a filter on each heading, and a chip for each one that is set. */
class FilterControls implements TableFeature {
  readonly styles = filterStyles;
  readonly #context: TableContext;
  readonly #popover: Popover;
  #open: OpenFacet | undefined;
  #announces = false;

  constructor(context: TableContext) {
    this.#context = context;
    this.#popover = new Popover(context.host);
  }

  besideHeading(arranged: ArrangedColumn): unknown {
    const context = this.#context;
    const { column } = arranged;
    if (!canFilter(arranged, context)) return nothing;
    return this.#popover.draw({
      key: column.name,
      part: isActive(filterFor(column.name, context)) ? 'filter active' : 'filter',
      label: context.tools.t('filter.label', { name: column.label }),
      face: FUNNEL,
      content: () => {
        const facet = this.#facet(column);
        return facet
          ? filterForm(column, facet, context.rows.inMemory, context)
          : marker('content', 'pending', context.tools.t('pending'));
      },
    });
  }

  aboveTable(): unknown {
    const context = this.#context;
    const filters = readFilters(context.host.filters);
    const { t } = context.tools;
    const keep = (kept: ColumnFilter[]): void => setFilters(kept, context);
    const chips = filters.flatMap((filter) => {
      const column = context.rows.columns.list.find(({ name }) => name === filter.field);
      if (!column || column.setup.column.filterable === false) return [];
      const text = filterText(filter, column, context);
      return html`<button part="chip" aria-label="${t('filter.clear')}: ${column.label}: ${text}" @click=${() => keep(filters.filter((other) => other !== filter))}><b>${isolate(column.label)}</b> <bdi>${text}</bdi></button>`;
    });
    return chips.length ? html`<div class="chips">${chips}</div>` : nothing;
  }

  onEmit(name: string): void {
    this.#announces ||= name === 'view-filter';
  }

  afterLayout(): void {
    const { rows, tools, host } = this.#context;
    if (!this.#announces || rows.progress !== undefined) return;
    this.#announces = false;
    // A toolbar says the count itself.
    if (rows.exact && !host.renderRoot.querySelector('.toolbar'))
      this.#context.announce(tools.t('table.rows', { count: rows.count }));
  }

  dispose(): void {
    this.#popover.close();
    this.#open = undefined;
  }

  /** A column's facet over the rows that pass the search and the other filters, so that its own choices all stay on offer. */
  #facet(column: Column): Facet | undefined {
    const { rows, host } = this.#context;
    const others = readFilters(host.filters).filter(({ field }) => field !== column.name);
    const from = [
      rows,
      rows.columns.list,
      host.search,
      JSON.stringify(others.map(({ values, ...rest }) => [rest, values?.map(String)])),
    ];
    const before = this.#open?.field === column.name ? this.#open : undefined;
    if (before?.from.every((input, at) => input === from[at])) return before.shown;
    const steps = function* (): Generator<number, Facet> {
      // Of a server's rows, only the first page is at hand to guess from.
      if (!rows.inMemory) return yield* facetOf(rows.store.column(column), undefined);
      const matches = new Matches(
        rows.store,
        rows.columns,
        termsOf(host.search ?? ''),
        restrictionOf(others),
      );
      for (; !matches.job.done; yield 0) matches.job.step();
      const facet = yield* facetOf(rows.store.column(column), matches);
      return facet.kind === 'range' && !facet.histogram
        ? { ...facet, histogram: (yield* facetOf(rows.store.column(column), undefined)).histogram }
        : facet;
    };
    const open = (this.#open = { field: column.name, from, task: jobOf(steps()), shown: before?.shown });
    void this.#count(open);
    return open.shown;
  }

  async #count(open: OpenFacet): Promise<void> {
    const { host } = this.#context;
    for (const { task } = open; open === this.#open; await nextTask()) {
      runSlice(task);
      if (!task.done && host.isConnected) continue;
      if (task.done) open.shown = task.result;
      else this.#open = undefined;
      return host.requestUpdate();
    }
  }
}

export const createFeature = (context: TableContext): TableFeature => new FilterControls(context);
