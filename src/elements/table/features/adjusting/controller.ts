import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { outOfText } from '../../../../fields/select/reply.js';
import { pinnedFirst } from '../../grid/column-order.js';
import type { ArrangedColumn, TableContext, TableFeature } from '../feature.js';
import { Popover } from '../popover.js';
import { COLUMN_WIDTH, type ColumnState } from '../../state-types.js';
import { statesOf, withChange, type Change } from './changes.js';
import { followDrag } from './drag.js';
import { adjustingStyles } from './styles.js';

const ICONS = { pinned: 'M5 2h6l-1 1v4l3 3H3l3-3V3zM8 10v4', up: 'm4 10 4-4 4 4', down: 'm4 6 4 4 4-4' };

/** How many pixels an arrow key moves a column's edge to the right. */
const STEPS: Record<string, number> = { ArrowLeft: -10, ArrowRight: 10 };

const labelOf = ({ column }: ArrangedColumn): string => column.label || column.name;
const clamp = (width: number): number =>
  Math.round(Math.min(Math.max(width, COLUMN_WIDTH.min), COLUMN_WIDTH.max));

/** Lets the reader resize, hide, move and pin columns. It writes `columnStates`, by which they are arranged. */
class Adjusting implements TableFeature {
  readonly styles = adjustingStyles;
  readonly #table: TableContext;
  readonly #popover: Popover;
  /** The control that was last used in the list. It loses the focus when its line moves. */
  #used: HTMLElement | undefined;

  constructor(table: TableContext) {
    this.#table = table;
    this.#popover = new Popover(table.host);
  }

  toolbar(): unknown {
    const { tools, rows, host, columns, features } = this.#table;
    const choice = features.map((feature) => feature.columnChoice?.()).find(Boolean);
    // Hundreds of lines are not drawn again for each step of a scroll.
    const content = (): unknown =>
      guard([rows.columns.list, host.columnStates, tools, columns.length, host.showsAllFields], () =>
        this.#list(choice?.control),
      );
    const button = choice
      ? { part: 'button columns fields', label: choice.label }
      : { part: 'button columns', label: tools.t('table.columns') };
    return this.#popover.draw({ ...button, content });
  }

  besideHeading(arranged: ArrangedColumn): unknown {
    const { name } = arranged.column;
    const { host } = this.#table;
    const resize = (width: number | undefined): unknown =>
      this.#change(name, { width: width === undefined ? width : clamp(width) });
    const tell = (): void => this.#tellWidth(arranged);
    const start = ({ target }: Event): [width: number, sign: number] => {
      const heading = (target as Element).closest('th')!;
      return [arranged.width ?? heading.offsetWidth, heading.matches(':dir(rtl)') ? -1 : 1];
    };
    const fit = (): void => {
      resize(undefined);
      tell();
    };
    const press = (event: PointerEvent): void => {
      const [[width, sign], before] = [start(event), host.columnStates];
      // The pointer moves in the screen's pixels, which a transform or `zoom` makes unlike the table's own.
      const box = this.#table.scroller!;
      const scale = box.getBoundingClientRect().width / box.offsetWidth || 1;
      followDrag(
        event,
        event.target as Element,
        ({ clientX }) => resize(width + (sign * (clientX - event.clientX)) / scale),
        (dropped) => (dropped ? tell() : this.#set(before)),
      );
    };
    const key = (event: KeyboardEvent): void => {
      const step = STEPS[event.key];
      if (event.altKey || (!step && event.key !== 'Enter')) return;
      event.preventDefault();
      event.stopPropagation();
      if (!step) return fit();
      const [width, sign] = start(event);
      resize(width + sign * step * (event.shiftKey ? 5 : 1));
      tell();
    };
    return html`<span
      part="resize"
      role="separator"
      tabindex="0"
      aria-orientation="vertical"
      aria-label=${this.#words(arranged, 'width')}
      aria-valuemin=${COLUMN_WIDTH.min}
      aria-valuemax=${COLUMN_WIDTH.max}
      @pointerdown=${press}
      @keydown=${key}
      @dblclick=${fit}
    ></span>`;
  }

  /** Starts to drag a heading. A finger on a heading scrolls the table, and moves columns in the list. */
  onGridEvent(event: Event): void {
    const table = this.#table;
    const press = event as PointerEvent;
    if (press.type !== 'pointerdown' || press.pointerType === 'touch') return;
    const from = table.locate(press.target);
    const dragged = from?.position === -1 && table.columns[from.column];
    const target = press.target as Element;
    if (!dragged || (target !== from.cell && !target.closest('.heading'))) return;
    if (target.closest('[part=resize], [popover], button:not([part=sort])')) return;
    let over: HTMLElement | undefined;
    const move = ({ clientX }: PointerEvent): void => {
      from.cell.classList.add('dragged');
      over?.removeAttribute('data-drop');
      over = table.locate(table.host.shadowRoot!.elementFromPoint(clientX, press.clientY))?.cell;
      if (over === from.cell || !over?.matches('th[data-field]')) over = undefined;
      over?.setAttribute('data-drop', clientX > press.clientX ? 'right' : 'left');
    };
    followDrag(press, from.cell, move, (dropped) => {
      from.cell.classList.remove('dragged');
      over?.removeAttribute('data-drop');
      const onto = dropped && table.columns[table.locate(over ?? null)?.column ?? -1];
      if (onto) this.#rearrange(dragged, { pinned: onto.pinned }, onto);
    });
  }

  afterLayout(): void {
    const table = this.#table;
    const handles = [...(table.scroller?.querySelectorAll('[part=resize]') ?? [])];
    // A set width is the one that was announced, though the browser may draw it a pixel wider.
    const widths = handles.map(
      (handle) =>
        table.columns[table.locate(handle)?.column ?? -1]?.width ?? handle.closest('th')!.offsetWidth,
    );
    handles.forEach((handle, at) => (handle.ariaValueNow = `${widths[at]}`));
    this.#used?.focus();
    this.#used = undefined;
  }

  dispose(): void {
    this.#popover.close();
  }

  #list(control: unknown): unknown {
    const { tools, arranged, columns } = this.#table;
    // A field that is listed twice is adjusted as one.
    const all = [...new Map(pinnedFirst(arranged).map((one) => [one.column.name, one])).values()];
    const line = (one: ArrangedColumn, at: number): unknown => {
      const { hidden, pinned } = one;
      const act = (change: Change, target?: ArrangedColumn) => (event: Event) => {
        this.#used = event.currentTarget as HTMLElement;
        this.#rearrange(one, change, target);
      };
      const button = (word: keyof typeof ICONS, press: unknown, pressed: unknown = nothing): unknown =>
        html`<button
          title=${tools.t(`table.${word}`)}
          aria-label=${this.#words(one, word)}
          aria-pressed=${pressed}
          aria-disabled=${!press}
          @click=${press}
        ><svg viewBox="0 0 16 16" aria-hidden="true"><path d=${ICONS[word]}></path></svg></button>`;
      const swap = (other: ArrangedColumn | undefined): unknown =>
        other?.pinned === pinned ? act({}, other) : undefined;
      const pin = button('pinned', act({ pinned: !pinned }), pinned);
      const [up, down] = [button('up', swap(all[at - 1])), button('down', swap(all[at + 1]))];
      return html`<div class="chooser-line"><label><input
        type="checkbox"
        .checked=${live(!hidden)}
        ?disabled=${!hidden && columns.length < 2}
        @change=${act({ hidden: !hidden })}
      ><bdi>${labelOf(one)}</bdi></label>${pin}${up}${down}</div>`;
    };
    const reset = (): void => {
      this.#table.host.showsAllFields = false;
      this.#set([]);
      this.#tell(`${tools.t('table.columns')}: ${tools.t('table.reset')}`);
    };
    const count = html`<bdi class="view-note">${this.#partOf(columns.length, arranged.length)}</bdi>`;
    const resetButton = html`<button part="button" @click=${reset}>${tools.t('table.reset')}</button>`;
    return html`<div class="chooser-head">${count}${control}${resetButton}</div>${repeat(all, ({ column }) => column.name, line)}`;
  }

  #words(one: ArrangedColumn, word: string): string {
    return `${labelOf(one)}: ${this.#table.tools.t(`table.${word}`)}`;
  }

  #partOf(shown: number, total: number): string {
    return outOfText(shown, total, this.#table.tools);
  }

  #set(states: readonly ColumnState[]): void {
    this.#table.host.columnStates = states;
    this.#table.host.requestUpdate();
  }

  #change(name: string, change: Change, target?: string): ArrangedColumn[] {
    const changed = withChange(this.#table.arranged, name, change, target);
    this.#set(statesOf(changed, this.#table));
    return changed;
  }

  /** Hides, shows, pins or moves a column, and says where it now stands. */
  #rearrange(one: ArrangedColumn, change: Change, target?: ArrangedColumn): void {
    const { name } = one.column;
    const changed = this.#change(name, change, target?.column.name);
    const shown = pinnedFirst(changed).filter(({ hidden }) => !hidden);
    const at = shown.findIndex(({ column }) => column.name === name);
    const lead = shown[at]?.pinned ? `${this.#words(one, 'pinned')},` : `${labelOf(one)}:`;
    this.#tell(at < 0 ? this.#words(one, 'hidden') : `${lead} ${this.#partOf(at + 1, shown.length)}`);
  }

  #tellWidth(one: ArrangedColumn): void {
    const { host, tools } = this.#table;
    const width = host.columnStates.find(({ field }) => field === one.column.name)?.width;
    this.#tell(`${this.#words(one, 'width')}, ${width ?? tools.t('table.reset')}`);
  }

  #tell(text: string): void {
    const table = this.#table;
    table.announce(text);
    table.emit('view-state', { state: table.host.state });
  }
}

export const createFeature = (table: TableContext): TableFeature => new Adjusting(table);
