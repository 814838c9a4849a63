import type { LitElement, ReactiveController } from 'lit';

/** The most rows that are printed of a windowed table, and the most columns of any. */
export const PRINTED = { rows: 5000, columns: 30 };
/** The pixels across A4 or Letter paper, within its margins. */
const PAPER_WIDTH = 680;

/** Has a table draw all its rows while the page is printed, small enough for its columns to fit. */
export class Printing implements ReactiveController {
  active = false;
  readonly #host: LitElement;

  constructor(host: LitElement) {
    (this.#host = host).addController(this);
  }

  hostConnected(): void {
    for (const type of ['beforeprint', 'afterprint']) addEventListener(type, this);
  }

  hostDisconnected(): void {
    for (const type of ['beforeprint', 'afterprint']) removeEventListener(type, this);
    this.active = false;
  }

  handleEvent({ type }: Event): void {
    const host = this.#host;
    this.active = type === 'beforeprint';
    // The browser prints as soon as this returns.
    host.requestUpdate();
    host['performUpdate']();
    const table = host.renderRoot.querySelector<HTMLElement>('.printing > table');
    table?.style.setProperty('--_zoom', String(Math.min(PAPER_WIDTH / table.offsetWidth, 1)));
  }
}
