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
  /** The rows that the selection began in. */
  #rows: TableContext['rows'] | undefined;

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
      if (this.#start === pressed) this.#rows = table.rows;
      this.#end = undefined;
      addEventListener('pointerup', this, { once: true, capture: true });
    } else if (type === 'pointerup') {
      const selection = selectionIn(table);
      if (selection?.toString())
        this.#end = table.locate(selection.focusNode) ?? table.locate(event.composedPath()[0]!);
    } else if (type === 'copy') this.#copy(event as ClipboardEvent);
    else if (key === 'a') this.clear();
  }

  /** Where a cell's record stands now, as new rows may have come. It is missing if that is gone, or not found yet. */
  #positionOf({ entry, position }: CellAddress): number | undefined {
    const { rows } = this.#table;
    if (!entry || rows === this.#rows) return position;
    const now = rows.positionOf(entry.row);
    return now === -1 ? undefined : now;
  }

  #copy(event: ClipboardEvent): void {
    const [table, start, end] = [this.#table, this.#start, this.#end];
    if (!start || !end) return;
    const span = (a: number, b: number): [number, number] => [Math.min(a, b), Math.max(a, b) + 1];
    const oneRow = start.position === end.position;
    const lacksColumns = !oneRow && !!table.scroller?.querySelector('.gap');
    if (start.cell.isConnected && end.cell.isConnected && !lacksColumns) return;
    // A few words in one cell are not the whole cell.
    if (start.cell === end.cell) return;
    const [from, to] = [this.#positionOf(start), this.#positionOf(end)];
    if (from === undefined || to === undefined) return;
    copyCells(event, table, {
      rows: span(from, to),
      columns: oneRow ? span(Math.max(start.column, 0), end.column) : [0, Infinity],
    });
  }
}
