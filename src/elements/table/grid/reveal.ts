import { html, nothing, type LitElement, type ReactiveController } from 'lit';
import { showCell } from '../../../fields/open/opening.js';
import { markIfCut } from './cut-cells.js';
import type { CellAddress, TableContext } from '../features/feature.js';

/** A cell of an overview has a `data-heading`, and opens its whole record. */
const CELLS = '.windowed > table > tbody > [part~=row] > [data-field]:not([data-heading])';

/** Opens the whole value of a shortened cell in a dialog, as rows of a windowed table cannot grow. */
export class Reveal implements ReactiveController {
  readonly #host: LitElement;
  readonly #table: TableContext;
  #pressed: CellAddress | undefined;
  /** What is open. It stays as it was, whatever happens to the rows behind it. */
  #open: { label: string; content: unknown } | undefined;

  constructor(table: TableContext) {
    this.#table = table;
    (this.#host = table.host).addController(this);
  }

  /** Handles `pointerover`, `click` and `keydown`. Cells are measured only as the user comes to them. */
  handleEvent(event: Event): void {
    const target = event.target as HTMLElement;
    const { key } = event as KeyboardEvent;
    if (key === 'Tab') this.#host.renderRoot.querySelectorAll<HTMLElement>(CELLS).forEach(markIfCut);
    const cell = target.closest<HTMLTableCellElement>(CELLS);
    if (!cell || (key && key !== 'Enter')) return;
    markIfCut(cell);
    const plain =
      cell.matches('.cut') &&
      !target.closest('a, button, input, label, select') &&
      (key || getSelection()?.type !== 'Range');
    if (event.type === 'pointerover' || !(plain || target.closest('summary'))) return;
    event.preventDefault();
    this.#pressed = this.#table.locate(cell);
    this.#host.requestUpdate();
  }

  draw(): unknown {
    const { columns, place: table, tools } = this.#table;
    const entry = this.#pressed?.entry;
    const column = this.#pressed && columns[this.#pressed.column]?.column;
    this.#pressed = undefined;
    if (entry && column) {
      const place = column.placeOf(entry.row, entry.index, table).fork({ inline: false });
      this.#open = {
        label: column.label,
        content: showCell(
          'content',
          column.field.setup(entry.row),
          column.field.value(entry.row),
          place,
          tools,
        ),
      };
    }
    if (!this.#open) return nothing;
    const { label, content } = this.#open;
    const close = (): void => {
      this.#open = undefined;
      this.#host.requestUpdate();
    };
    const bar = html`<form method="dialog"><b>${label}</b><button part="button">${tools.t('table.close')}</button></form>`;
    return html`<dialog part="dialog" aria-label=${label} @close=${close}>${bar}<div tabindex="0">${content}</div></dialog>`;
  }

  hostDisconnected(): void {
    this.#open = undefined;
  }

  hostUpdated(): void {
    const dialog = this.#open && this.#host.renderRoot.querySelector('dialog');
    if (!dialog || dialog.open) return;
    dialog.querySelector<HTMLElement>('div > details > summary')?.click();
    dialog.showModal();
  }
}
