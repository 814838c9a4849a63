import { copyCells } from './clipboard.js';
import type { CellAddress, TableContext } from '../features/feature.js';

/** The selected text. Chromium tells what is selected inside a shadow root only through that root. */
export function selectionIn({ host }: TableContext): Selection | null {
  return (host.shadowRoot as { getSelection?: typeof getSelection }).getSelection?.() ?? getSelection();
}

/** Remembers the cells that a mouse selection spans, as the browser forgets those that scroll out of the page. */
export class TextSelection {
  readonly #table: TableContext;
  #start: CellAddress | undefined;
  #end: CellAddress | undefined;

  constructor(table: TableContext) {
    this.#table = table;
  }

  clear(): void {
    this.#start = this.#end = undefined;
  }

  handleEvent(event: Event): void {
    const table = this.#table;
    const { type, target, shiftKey, button, key } = event as PointerEvent & KeyboardEvent;
    const pressed = type === 'pointerdown' && !button && table.locate(target);
    if (pressed) {
      this.#start = (shiftKey && this.#start) || pressed;
      this.#end = undefined;
      addEventListener('pointerup', this, { once: true, capture: true });
    } else if (type === 'pointerup') {
      const selection = selectionIn(table);
      if (selection?.toString())
        this.#end = table.locate(selection.focusNode) ?? table.locate(event.composedPath()[0]!);
    } else if (type === 'copy') this.#copy(event as ClipboardEvent);
    else if (key === 'a') this.clear();
  }

  #copy(event: ClipboardEvent): void {
    const [table, start, end] = [this.#table, this.#start, this.#end];
    if (!start || !end) return;
    const span = (a: number, b: number): [number, number] => [Math.min(a, b), Math.max(a, b) + 1];
    const rows = span(start.position, end.position);
    const oneRow = start.position === end.position;
    const lacksColumns = !oneRow && !!table.scroller?.querySelector('.gap');
    if (start.cell.isConnected && end.cell.isConnected && !lacksColumns) return;
    // A few words in one cell are not the whole cell.
    if (start.cell === end.cell) return;
    copyCells(event, table, {
      rows,
      columns: oneRow ? span(Math.max(start.column, 0), end.column) : [0, Infinity],
    });
  }
}
