import { html, nothing } from 'lit';
import { querySeam } from '../../../rows/query-seam.js';
import type { TableContext } from '../features/feature.js';
import { FIRST_ROW_INDEX } from './cell-address.js';
import { headingCells, type HeadingsView } from './headings.js';
import type { Slot } from './slots.js';

/** What a table shows besides its rows. */
export interface TableView extends HeadingsView {
  /** The accessible name. */
  readonly name: string;
  readonly empty: unknown;
}

/** The stretch of a table that is drawn. */
interface Stretch {
  /** How many rows there is room for. */
  readonly count: number;
  readonly slots: readonly Slot[];
  /** What to add to a column's index for its `aria-colindex`, if cells need one. */
  readonly firstIndex: number | undefined;
  readonly body: unknown;
  /** Whether all the rows in it have come. */
  readonly isWhole: boolean;
  /** The row that holds the columns at their widths. */
  readonly sizer: unknown;
  onClick(event: Event): void;
}

function footerCell(slot: Slot, { rows, place, tools }: TableContext): unknown {
  if (typeof slot === 'string')
    return html`<td aria-hidden=${slot === 'gutter' || slot === 'trailer' ? nothing : 'true'}></td>`;
  const { column } = slot.arranged;
  const { footerCells } = querySeam.need();
  return footerCells([column], [rows.totals?.[rows.columns.list.indexOf(column)]], place, tools);
}

/** The `<table>` around the rows that are drawn. */
export function tableMarkup(table: TableContext, view: TableView, stretch: Stretch): unknown {
  const { rows, tools, columns } = table;
  const { count, slots, firstIndex } = stretch;
  const waiting = !count && rows.progress !== undefined;
  const words = waiting ? tools.t('pending') : (view.empty ?? tools.t('table.empty'));
  const note =
    count || rows.error
      ? nothing
      : html`<tr><td class="view-note" part="note" colspan=${slots.length || 1}>${words}</td></tr>`;
  const head = columns.length
    ? html`<thead><tr aria-rowindex="1">${headingCells(slots, firstIndex, view)}</tr></thead>`
    : nothing;
  const hasFooter = count && rows.hasFooter;
  const foot = hasFooter
    ? html`<tfoot><tr aria-rowindex=${count + FIRST_ROW_INDEX}>${slots.map((slot) => footerCell(slot, table))}</tr></tfoot>`
    : nothing;
  return html`<table
    class="view-table"
    part="table"
    aria-label=${view.name}
    aria-busy=${!rows.error && (waiting || !stretch.isWhole)}
    aria-rowcount=${rows.exact ? count + (hasFooter ? 2 : 1) : -1}
    aria-colcount=${firstIndex ? columns.length + firstIndex - 1 : nothing}
    @click=${stretch.onClick}
  >${head}<tbody>${stretch.body}${note}${stretch.sizer}</tbody>${foot}</table>`;
}
