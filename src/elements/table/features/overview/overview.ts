import { html, nothing } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { onlyRecordOf } from '../../../../fields/select/reply.js';
import { createSelection } from '../../../../fields/select/selection.js';
import { singleRecord } from '../../../../overview/formatters.js';
import { provideOverview } from '../../../../overview/provide.js';
import { isRanked, type RankedColumn } from '../../../../overview/ranked-columns.js';
import type { Entry } from '../../../../rows/row-set.js';
import type { Refine } from '../../../../rows/store/columns.js';
import { elementTemplate } from '../../../../safety/templates.js';
import { widthToShow } from '../../grid/cut-cells.js';
import type { ArrangedColumn, Fitter, RowState, TableContext, TableFeature } from '../feature.js';
import { wishesOf } from './choice.js';
import { Fit } from './fit.js';
import { holdRanks } from './held-ranks.js';
import { MatchNotes } from './match-notes.js';
import { Panel } from './panel.js';
import { overviewStyles } from './styles.js';
import { warmUpRanking } from './warm-up.js';

/** The table takes a press on it for one on its row. */
const openButton = elementTemplate('button', { part: 'open' }, ['aria-label']);

/** `overview`: the columns that matter and fit, with each row's whole record in a panel. */
class Overview implements TableFeature {
  readonly styles = overviewStyles;
  readonly refine: Refine;
  readonly #table: TableContext;
  readonly #fit: Fit;
  readonly #panel: Panel;
  readonly #notes = new MatchNotes();
  /** What the height of a row depended on when it was last measured. */
  #rowShape = '';

  constructor(table: TableContext) {
    this.#table = table;
    this.refine = holdRanks(table.host);
    this.#fit = new Fit(table);
    this.#panel = new Panel(table);
  }

  /** Rows with no field worth leading with keep their own columns, and show as a plain table. */
  get #isRanked(): boolean {
    return isRanked(this.#table.rows.columns.list[0]);
  }

  fitter(): Fitter | undefined {
    return this.#isRanked && !this.#table.host.showsAllFields ? this.#fit : undefined;
  }

  choose(columns: readonly ArrangedColumn[]): readonly ArrangedColumn[] {
    if (!this.fitter()) return columns;
    const { rows, host } = this.#table;
    const shown = this.#fit.choose(wishesOf(rows.columns.list as RankedColumn[], host));
    return columns.map((one) => ({
      ...one,
      hidden: !shown.includes(one.column as RankedColumn),
      isFitted: true,
    }));
  }

  trailer(): ((entry: Entry, position: number) => unknown) | undefined {
    if (!this.#isRanked) return undefined;
    const table = this.#table;
    const noteFor = this.#notes.follow(table);
    const words = table.tools.t('details');
    // A button is named by its position, as a check box is.
    return (entry, position) => {
      const button = openButton([`${words} ${position + 1}`], '');
      return noteFor ? [button, noteFor(entry)] : button;
    };
  }

  toolbar(): unknown {
    const { host } = this.#table;
    const label = host.adjustable ? undefined : this.#fieldCount();
    return label ? this.#allFieldsButton({ part: 'button fields', label }) : nothing;
  }

  columnChoice(): { label: string; control: unknown } | undefined {
    const label = this.#fieldCount();
    return label
      ? {
          label,
          control: this.#allFieldsButton({ part: 'button', label: this.#table.tools.t('overview.all') }),
        }
      : undefined;
  }

  insteadOfTable(data: unknown): unknown {
    const { rows, tools, place } = this.#table;
    const record = rows.inMemory && rows.size === 1 && onlyRecordOf(data, rows.found, tools);
    const page = record && singleRecord(record, createSelection(tools.allOptions, tools), place, tools);
    return page && html`<div class="record" tabindex="0">${page}</div>`;
  }

  aroundTable(table: unknown): unknown {
    const classes = {
      list: true,
      ranked: this.#isRanked,
      noted: this.#notes.hasNotes,
      selectable: !!this.#table.host.selectable,
    };
    return html`<div class="split"><div class=${classMap(classes)} @pointerover=${showIfCut}>${table}</div>${this.#panel.draw()}</div>`;
  }

  rowState(_: Entry, position: number): RowState | undefined {
    return position === this.#panel.position
      ? { parts: 'current', attributes: { 'aria-current': 'true' } }
      : undefined;
  }

  afterLayout(): void {
    const table = this.#table;
    this.#panel.afterLayout();
    const shape = [
      this.#notes.hasNotes,
      this.#fit.classes,
      table.columns.length,
      table.host.showsAllFields,
    ].join();
    if (this.#rowShape && shape !== this.#rowShape) table.remeasureRows();
    this.#rowShape = shape;
  }

  onRow(entry: Entry, position: number): void {
    if (this.#isRanked) this.#panel.open(entry, position);
  }

  onGridEvent(event: Event): void {
    const isEscape =
      (event as KeyboardEvent).key === 'Escape' && !(event.target as Element).closest('[popover]');
    if (!isEscape || this.#panel.position === undefined) return;
    event.preventDefault();
    void this.#panel.close();
  }

  dispose(): void {
    this.#fit.dispose();
    this.#panel.dispose();
  }

  /** `6 of 38 fields`, unless all of them show anyway. */
  #fieldCount(): string | undefined {
    const { rows, columns, host, tools } = this.#table;
    const offered = rows.columns.list.filter(({ setup }) => host.adjustable || !setup.column.hidden);
    const counts = [columns.length, offered.length + rows.columns.more];
    if (!this.#isRanked || (counts[0]! >= offered.length && !host.showsAllFields)) return undefined;
    const [shown, total] = counts.map((count) => count.toLocaleString(tools.locale));
    return tools.t('overview.fields', { shown, total });
  }

  #allFieldsButton({ part, label }: Record<'part' | 'label', string>): unknown {
    const table = this.#table;
    const { host } = table;
    const toggle = (): void => {
      host.showsAllFields = !host.showsAllFields;
      host.requestUpdate();
      table.emit('view-state', { state: host.state });
    };
    return html`<button
      part=${part}
      title=${table.tools.t('overview.all')}
      aria-pressed=${host.showsAllFields}
      @click=${toggle}
    ><bdi>${label}</bdi></button>`;
  }
}

/** Gives a cell that is cut its whole text as a tooltip. */
function showIfCut({ target }: Event): void {
  const cell = (target as Element).closest<HTMLElement>('td[data-heading], th[data-field]');
  if (cell && !cell.title && widthToShow(cell, true)) {
    cell.title = cell.textContent.slice(0, 1000);
    cell.addEventListener('pointerleave', () => cell.removeAttribute('title'), { once: true });
  }
}

export function createFeature(table: TableContext): TableFeature {
  provideOverview();
  warmUpRanking(() => !table.rows?.size);
  return new Overview(table);
}
