import { html, nothing, type LitElement } from 'lit';
import type { FormatterTools } from '../../contract/formatter.js';
import { marker, moreColumnsText, moreText } from '../../dispatch/markers.js';
import { footerCells } from '../../fields/footer.js';
import type { RowSet, Sort } from '../../rows/row-set.js';
import { Anchor } from './anchor.js';
import { Body } from './body.js';
import { headingCells } from './headings.js';
import { Reveal } from './reveal.js';
import { Viewport } from './viewport.js';
import { Widths } from './widths.js';

/** More rows than this are windowed. */
const WINDOWING_THRESHOLD = 200;

/** What the grid is to show. */
export interface GridView {
  readonly rows: RowSet;
  readonly tools: FormatterTools;
  readonly sort: readonly Sort[];
  /** The sort or search is another than last time, so the reader starts from the top. */
  readonly restarted: boolean;
  readonly mayWindow: boolean;
  /** The accessible name. */
  readonly name: string;
  readonly empty: unknown;
  /** Missing if the user cannot sort. */
  readonly onSort: ((sort: Sort[]) => void) | undefined;
}

/** The scrolling table inside `<x-table-for>`: it draws the rows in view, and lays them out afterwards. */
export class Grid {
  readonly #host: LitElement;
  readonly #viewport: Viewport;
  readonly #reveal: Reveal;
  readonly #body: Body;
  readonly #anchor = new Anchor();
  readonly #widths = new Widths();
  #count = 0;
  #hadFocus = false;

  constructor(host: LitElement) {
    this.#host = host;
    this.#viewport = new Viewport(host);
    this.#reveal = new Reveal(host);
    this.#body = new Body(() => host.requestUpdate());
  }

  draw(view: GridView): unknown {
    const { rows, tools, restarted, name } = view;
    const viewport = this.#viewport;
    const focused = this.#host.shadowRoot?.activeElement;
    this.#hadFocus = !!focused;
    if (restarted) viewport.toTop();
    const windowed = view.mayWindow && rows.size > WINDOWING_THRESHOLD;
    const focusedRow = focused?.closest('.windowed [part=row]')?.getAttribute('aria-rowindex');
    const holding =
      windowed &&
      this.#anchor.follow(rows, restarted, focusedRow ? +focusedRow - 2 : undefined, this.#body, viewport);
    // While new rows are searched for the same words, the table keeps its length and the reader their place.
    const count = (this.#count =
      rows.querying && !restarted ? Math.min(Math.max(rows.count, this.#count), rows.size) : rows.count);
    const [from, to] = windowed ? viewport.range(count) : [0, Math.min(count, tools.config.limits.rows)];
    const idle = !this.#host.isConnected || (windowed && viewport.hidden);
    // One row at least is wanted, as there may be none until the work is done.
    rows.want(from, idle ? from : Math.max(to, from + 1));

    const leftOut = rows.more + (windowed ? 0 : count - to);
    const notes = [
      leftOut && moreText(leftOut, tools),
      rows.columns.more && moreColumnsText(rows.columns.more, tools),
    ];
    return html`<div class="scroller ${windowed ? 'windowed' : ''}" part="scroller" role="group" aria-label=${name} tabindex="0"
      @scroll=${viewport.onScroll} @wheel=${windowed ? viewport.onWheel : nothing} @keydown=${this.#onKey} @click=${this.#reveal} @pointerover=${this.#reveal}
    >${this.#table(view, from, to, windowed, holding)}</div>${notes.map((note) => (note ? marker('content', 'limit', note) : nothing))}${this.#reveal.draw(rows, this.#body.place, tools)}`;
  }

  #table(
    { rows, tools, sort, name, empty, onSort }: GridView,
    from: number,
    to: number,
    windowed: boolean,
    holding: boolean,
  ): unknown {
    const [body, complete] = this.#body.draw(rows, from, to, tools.t('pending'), holding);
    const [count, { list }] = [this.#count, rows.columns];
    const waiting = !count && rows.progress !== undefined;
    const words = waiting ? tools.t('pending') : (empty ?? tools.t('table.empty'));
    const note =
      count || rows.error
        ? nothing
        : html`<tr><td class="view-note" part="note" colspan=${list.length || 1}>${words}</td></tr>`;
    const head = list.length
      ? html`<thead><tr aria-rowindex="1">${headingCells(list, sort, onSort)}</tr></thead>`
      : nothing;
    const hasFooter = count && rows.hasFooter;
    const foot = hasFooter
      ? html`<tfoot><tr aria-rowindex=${count + 2}>${footerCells(list, rows.totals ?? [], this.#body.place, tools)}</tr></tfoot>`
      : nothing;
    const sizer = windowed ? this.#widths.sizer(rows.columns, tools.locale, !!rows.totals) : nothing;
    const rowCount = rows.exact ? count + (hasFooter ? 2 : 1) : -1;
    return html`<table class="view-table" part="table" aria-label=${name} aria-busy=${waiting || !complete} aria-rowcount=${rowCount}>${head}<tbody>${body}${note}${sizer}</tbody>${foot}</table>`;
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    this.#reveal.handleEvent(event);
    this.#viewport.onKey(event);
  };

  /** Measures and spaces what was drawn. */
  layOut(): void {
    const root = this.#host.shadowRoot!;
    const scroller = root.querySelector<HTMLElement>('.scroller');
    const table = scroller?.querySelector('table');
    const windowed = scroller?.matches('.windowed') ? scroller : undefined;
    this.#viewport.space(windowed);
    // When the focused row scrolls away or a button goes, the keyboard stays with the table.
    if (this.#hadFocus && !root.activeElement) scroller?.focus({ preventScroll: true });
    this.#hadFocus = false;
    if (!windowed) this.#widths.release(table);
    if (windowed?.checkVisibility() && this.#widths.fit(table!, () => this.#viewport.restart()))
      this.#host.requestUpdate();
    else this.#viewport.measure();
  }
}
