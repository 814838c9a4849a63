import { html, nothing } from 'lit';
import type { TableContext, TableFeature } from '../features/feature.js';
import { firstInView } from './cell-address.js';
import { Reveal } from './reveal.js';
import { moveAmongRows, pressRow } from './row-press.js';
import { TextSelection } from './text-selection.js';
import type { Viewport } from './viewport.js';

/** How the box is drawn. */
interface ScrollerView {
  readonly name: string;
  readonly windowed: boolean;
  readonly classes: string;
  readonly features: readonly TableFeature[];
  onScroll(event: Event): void;
}

/** The box that a table scrolls in. It hands the reader's input to the features first, and then to the table. */
export class Scroller {
  readonly selection: TextSelection;
  readonly reveal: Reveal;
  readonly #table: TableContext;
  readonly #viewport: Viewport;
  #features: readonly TableFeature[] = [];

  constructor(table: TableContext, viewport: Viewport) {
    [this.#table, this.#viewport] = [table, viewport];
    [this.selection, this.reveal] = [new TextSelection(table), new Reveal(table)];
  }

  draw({ name, windowed, classes, features, onScroll }: ScrollerView, content: unknown): unknown {
    this.#features = features;
    return html`<div
      class="scroller ${classes}"
      part="scroller"
      role="group"
      aria-label=${name}
      tabindex="0"
      @scroll=${onScroll}
      @wheel=${windowed ? this.#viewport.onWheel : nothing}
      @keydown=${this.#onEvent}
      @click=${this.#onClick}
      @pointerdown=${this.#onEvent}
      @focusin=${this.#onEvent}
      @copy=${this.#onEvent}
      @pointerover=${this.reveal}
    >${content}</div>`;
  }

  readonly #onEvent = (event: Event): void => {
    const table = this.#table;
    for (const feature of this.#features) feature.onGridEvent?.(event);
    if (event.defaultPrevented) return;
    this.selection.handleEvent(event);
    if (/keydown|click/.test(event.type)) this.reveal.handleEvent(event);
    if (event.type !== 'keydown') return;
    pressRow(event, table);
    moveAmongRows(event as KeyboardEvent, table, () => firstInView(table.scroller!));
    this.#viewport.onKey(event as KeyboardEvent);
  };

  /** The box hears of a click before a `<summary>` does, which would open in the row. */
  readonly #onClick = { capture: true, handleEvent: this.#onEvent };
}
