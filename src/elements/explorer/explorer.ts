import type { PropertyDeclarations } from 'lit';
import type { Seam } from '../../base/seam.js';
import { DataElement } from '../data-element.js';
import type { Drawing } from '../drawing.js';
import { seamFor } from '../late-code.js';
import { needOverviewCode } from '../overview-code.js';
import type { Explorer } from './insides.js';

const insides = seamFor(() => import('./insides.js'));

/**
 * Shows any JSON whole. The reader moves through it, searches it, and switches any part to raw JSON.
 *
 * @tag x-explorer
 * @csspart toolbar - The search box, the path box and their buttons.
 * @csspart search - The search box.
 * @csspart status - The number of rows, or the state of a search.
 * @csspart row - A row of a table.
 * @csspart cell - A cell of a table.
 * @csspart dialog - The whole value of a shortened cell.
 * @cssprop --view-height - The greatest height of a long table, of raw JSON and of search results.
 */
export class XExplorer extends DataElement {
  static override properties: PropertyDeclarations = {
    value: { attribute: false },
    overview: { type: Boolean },
  };

  /** The data to show, or a promise of it. */
  declare value: unknown;
  /** Shows lists and records as overviews. */
  declare overview: boolean;

  #explorer: Explorer | undefined;

  constructor() {
    super();
    this.overview = false;
  }

  /** @internal */
  protected get own(): unknown {
    return this.value;
  }

  /** @internal The explorer follows the path itself, as it shows the way back. */
  protected override atPath(data: unknown): unknown {
    return data;
  }

  /** @internal */
  protected override get ownCode(): Seam<unknown>[] {
    return [insides];
  }

  /** Waits for the tables inside it too, which may need code of their own. */
  protected override async getUpdateComplete(): Promise<boolean> {
    const complete = await super.getUpdateComplete();
    for (const table of this.renderRoot.querySelectorAll('x-table-for')) await table.updateComplete;
    return complete;
  }

  /** @internal */
  protected draw(drawing: Drawing): unknown {
    this.#explorer ??= new (insides.need().Explorer)(this);
    if (this.overview) needOverviewCode();
    return this.#explorer.draw(drawing);
  }
}
