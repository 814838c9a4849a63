import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import { Place } from '../../../../contract/place.js';
import { marker, moreColumnsText } from '../../../../dispatch/markers.js';
import { outOfText } from '../../../../fields/select/reply.js';
import { isolate } from '../../../../lit/bidi.js';
import { isRanked } from '../../../../overview/ranked-columns.js';
import { recordPage } from '../../../../overview/record.js';
import type { Entry } from '../../../../rows/row-set.js';
import { modelOf } from '../../../../values/description.js';
import { lacksLayout } from '../../grid/layout.js';
import type { TableContext } from '../feature.js';
import { OpenRecord } from './open-record.js';

/** In ems: in a narrower element the panel goes over the table, and not beside it. */
const ROOM_BESIDE = 58;

const ICONS = {
  'overview.previous': 'm4 10 4-4 4 4',
  'overview.next': 'm4 6 4 4 4-4',
  'table.close': 'm4 4 8 8m0-8-8 8',
};

/** The panel with the whole record of a row. */
export class Panel {
  readonly #table: TableContext;
  #open: OpenRecord | undefined;
  /** Counts the records shown, so that each starts at its top with nothing unfolded. */
  #shown = 0;
  /** Counts the times that a value in the record has asked to be drawn again. */
  #refreshes = 0;
  readonly #place = new Place({
    refresh: () => {
      this.#refreshes++;
      this.#table.host.requestUpdate();
    },
  });
  /** The first column when the panel opened, which tells whether later rows are of the same kind. */
  #titleField = '';
  #observer: ResizeObserver | undefined;
  #takesFocus = false;
  /** What had the focus when the panel opened, and the position of the row that was pressed. */
  #origin: { element: HTMLElement | null; position: number } | undefined;

  constructor(table: TableContext) {
    this.#table = table;
  }

  /** The position of the row whose record is open. */
  get position(): number | undefined {
    return this.#open?.position;
  }

  get #dialog(): HTMLDialogElement | null {
    return this.#table.host.renderRoot.querySelector('[part=panel]');
  }

  open({ row }: Entry, position: number): void {
    const { host } = this.#table;
    this.#open = new OpenRecord(row, position, this.#table);
    this.#origin = { element: host.shadowRoot!.activeElement as HTMLElement | null, position };
    this.#titleField = this.#table.rows.columns.list[0]!.name;
    this.#takesFocus = true;
    this.#shown++;
    host.requestUpdate();
  }

  /** Closes the panel, and gives the focus to the row of its record. */
  readonly close = async (): Promise<void> => {
    const [table, position] = [this.#table, this.position];
    if (position === undefined) return;
    this.#open = undefined;
    this.#dialog?.close?.();
    table.host.requestUpdate();
    const { element, position: pressed } = this.#origin!;
    await table.bringIntoView(position);
    const row = table.cellAt(position, 0)?.parentElement;
    // The cell that was pressed may have made way for the panel, and been drawn anew since.
    const column = table.columns.findIndex(({ column: { name } }) => name === element?.dataset.field);
    const inGrid = table.host.navigable ? table.cellAt(position, Math.max(column, 0)) : undefined;
    const isBack = position === pressed && element && row?.contains(element);
    const target = isBack
      ? element
      : (inGrid ?? row?.querySelector<HTMLElement>('[part=open]') ?? table.scroller);
    if (target === inGrid && inGrid) inGrid.tabIndex = -1;
    target?.focus({ preventScroll: true });
  };

  draw(): unknown {
    const [table, open] = [this.#table, this.#open];
    const { rows, tools } = table;
    const columns = rows.columns.list;
    if (open?.follow(table)) {
      this.#shown++;
      table.announce(this.#title(open));
    }
    // Rows of another kind have no columns for this record.
    if (!isRanked(columns[0]) || (open && open.position < 0 && columns[0].name !== this.#titleField))
      this.#open = undefined;
    if (!open || !this.#open) return nothing;

    const { more } = rows.columns;
    const page = (): unknown => [
      recordPage(open.record, columns.filter(isRanked), this.#place, tools),
      more ? marker('content', 'limit', moreColumnsText(more, tools)) : nothing,
    ];
    const content = keyed(
      this.#shown,
      html`<div class="panel-body" tabindex="0">${guard([modelOf(open.record), columns, this.#refreshes], page)}</div>`,
    );
    const note =
      open.position < 0 ? html`<p class="view-note" role="status">${tools.t('overview.gone')}</p>` : nothing;
    return html`<dialog
      part="panel"
      tabindex="-1"
      aria-label="${tools.t('details')}: ${this.#title(open)}"
      @keydown=${this.#onKey}
      @click=${this.#onClick}
      @close=${this.#onClose}
    >${this.#bar(open)}${note}${content}</dialog>`;
  }

  /** Shows the panel beside the table, or over it if the element is narrow. */
  afterLayout(): void {
    const [dialog, { host }] = [this.#dialog, this.#table];
    this.#watch(!!dialog?.isConnected && !lacksLayout());
    if (!dialog?.isConnected) return;
    const isOver =
      !lacksLayout() && host.clientWidth < ROOM_BESIDE * parseFloat(getComputedStyle(host).fontSize);
    if (dialog.open && !lacksLayout() && isOver !== dialog.matches(':modal')) {
      this.#takesFocus ||= dialog.matches(':focus-within');
      dialog.close();
    }
    if (!dialog.open && isOver && host.checkVisibility()) dialog.showModal();
    else if (!dialog.open) {
      dialog.setAttribute('open', '');
      // The table has less room now.
      host.requestUpdate();
    }
    if (this.#takesFocus) dialog.focus({ preventScroll: true });
    this.#takesFocus = false;
  }

  dispose(): void {
    this.#watch(false);
  }

  /** A modal panel that was hidden with its table would go on blocking the page. */
  #watch(isOpen: boolean): void {
    const { host } = this.#table;
    if (isOpen === !!this.#observer) return;
    this.#observer?.disconnect();
    this.#observer = isOpen
      ? new ResizeObserver(() =>
          requestAnimationFrame(() =>
            !host.checkVisibility() && this.#dialog?.matches(':modal') ? this.close() : host.requestUpdate(),
          ),
        )
      : undefined;
    this.#observer?.observe(host);
  }

  #title({ record }: OpenRecord): string {
    const titles = this.#table.rows.columns.list.filter(
      (column) => isRanked(column) && column.rank.role === 'title',
    );
    return titles
      .map((column) => column.show('text', record, 0, new Place()))
      .join(' ')
      .slice(0, 100);
  }

  #bar(open: OpenRecord): unknown {
    const table = this.#table;
    const { rows, tools } = table;
    const button = (key: keyof typeof ICONS, press: (() => unknown) | undefined): unknown =>
      html`<button
        part="button"
        title=${tools.t(key)}
        aria-label=${tools.t(key)}
        aria-disabled=${press ? nothing : 'true'}
        @click=${press}
      ><svg viewBox="0 0 16 16" aria-hidden="true"><path d=${ICONS[key]}></path></svg></button>`;
    const step = (by: number): (() => void) | undefined => {
      const position = open.neighbour(by, rows);
      if (position === undefined) return undefined;
      return () => {
        open.goTo(open.neighbour(by, table.rows) ?? position);
        table.host.requestUpdate();
        void table.bringIntoView(open.neighbour(0, table.rows));
      };
    };
    const where =
      open.position >= 0 && rows.exact && table.host.paging !== 'auto'
        ? isolate(outOfText(open.position + 1, rows.count, tools))
        : nothing;
    const buttons = [
      button('overview.previous', step(-1)),
      button('overview.next', step(1)),
      button('table.close', this.close),
    ];
    return html`<div class="panel-bar"><span class="view-note">${where}</span>${buttons}</div>`;
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    event.preventDefault();
    void this.close();
  };

  /** A press on the backdrop comes to the dialog itself, which its content fills. */
  readonly #onClick = ({ target }: Event): void => {
    if (target === this.#dialog && this.#dialog!.matches(':modal')) void this.close();
  };

  /** The browser closes it for a phone's Back gesture. It is also closed to be shown the other way. */
  readonly #onClose = ({ target }: Event): void => {
    if (target === this.#dialog && !this.#dialog!.open) void this.close();
  };
}
