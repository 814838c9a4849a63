import { html, nothing } from 'lit';
import { marker } from '../../../../dispatch/markers.js';
import type { Column } from '../../../../fields/column.js';
import { isolate } from '../../../../lit/bidi.js';
import type { ColumnFilter } from '../../../../rows/filter/restriction.js';
import type { ArrangedColumn, TableContext, TableFeature } from '../feature.js';
import { Popover } from '../popover.js';
import { canFilter, filterFor, isActive, setFilters } from './change-filter.js';
import { filterForm } from './filter-form.js';
import { FilterPanel } from './filter-panel.js';
import { filterStyles } from './filter-styles.js';
import { filterText } from './filter-text.js';
import { readFilters } from './read-filters.js';

const FUNNEL = html`<svg viewBox="0 0 12 12" aria-hidden="true"><path d="M1 2h10L7.25 6.5V11l-2.5-1.5v-3z"/></svg>`;

/** `filterable`: a filter on each heading, and a chip for each one that is set. */
class FilterControls implements TableFeature {
  readonly styles = filterStyles;
  readonly #context: TableContext;
  readonly #popover: Popover;
  #panel: FilterPanel | undefined;
  #isPanelDrawn = false;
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
      content: () => this.#form(column),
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
      return html`<button
        part="chip"
        aria-label="${t('filter.clear')}: ${column.label}: ${text}"
        @click=${() => keep(filters.filter((other) => other !== filter))}
      ><b>${isolate(column.label)}</b> <bdi>${text}</bdi></button>`;
    });
    return chips.length ? html`<div class="chips">${chips}</div>` : nothing;
  }

  onEmit(name: string): void {
    this.#announces ||= name === 'view-filter';
  }

  afterLayout(): void {
    const { rows, tools, host } = this.#context;
    if (!this.#isPanelDrawn) this.#closePanel();
    this.#isPanelDrawn = false;
    if (!this.#announces || rows.progress !== undefined) return;
    this.#announces = false;
    // A toolbar says the count itself.
    if (rows.exact && !host.renderRoot.querySelector('.toolbar'))
      this.#context.announce(tools.t('table.rows', { count: rows.count }));
  }

  dispose(): void {
    this.#popover.close();
    this.#closePanel();
  }

  #form(column: Column): unknown {
    const context = this.#context;
    if (this.#panel?.field !== column.name) this.#closePanel();
    const panel = (this.#panel ??= new FilterPanel(column.name, context));
    this.#isPanelDrawn = true;
    panel.update(column);
    return panel.facet
      ? filterForm(column, panel, panel.facet, context, () => this.#popover.close())
      : marker('content', 'pending', context.tools.t('pending'));
  }

  #closePanel(): void {
    this.#panel?.close();
    this.#panel = undefined;
  }
}

export const createFeature = (context: TableContext): TableFeature => new FilterControls(context);
