import type { TemplateResult } from 'lit';
import { Place } from '../../contract/place.js';
import { withMarks, type Column } from '../../fields/column.js';
import { tableRows } from '../../lit/table-rows/table-rows.js';
import type { RowSet } from '../../rows/row-set.js';
import { rowTemplate } from '../../safety/templates.js';

interface Drawn {
  readonly template: TemplateResult;
  readonly record?: unknown;
  /** Which row it shows; missing for a placeholder. */
  readonly key?: unknown;
}

/** Draws rows, and remembers them so that scrolling formats only those that are new. */
export class Body {
  readonly place: Place;
  #drawn: readonly Drawn[] = [];
  #from = 0;
  #columns: readonly Column[] | undefined;
  #stale = false;
  readonly #refresh: () => void;

  constructor(redraw: () => void) {
    this.#refresh = () => {
      this.#stale = true;
      redraw();
    };
    this.place = new Place({ refresh: this.#refresh });
  }

  /** The record that is drawn at a position. */
  recordAt(position: number): unknown {
    return this.#drawn[position - this.#from]?.record;
  }

  /** The rows from `from` up to `to`, and whether all of them have come. With `holding`, the old rows stay. */
  draw(
    rows: RowSet,
    from: number,
    to: number,
    pending: string,
    holding: boolean,
  ): [content: unknown, complete: boolean] {
    const positions = Array.from({ length: to - from }, (_, at) => from + at);
    const entries = positions.map((position) => (holding ? undefined : rows.at(position)));
    const columns = rows.columns.list;
    const fresh = columns === this.#columns && !this.#stale;
    const sameShape =
      columns.length === this.#columns?.length &&
      columns.every(({ name }, at) => name === this.#columns![at]!.name);
    const rowOfCells = rowTemplate(
      columns.map(({ attrs, name }) => withMarks(attrs, name, { part: 'cell' })),
      { part: 'row' },
      ['aria-rowindex'],
    );
    const waiting = rowTemplate([{ class: 'view-pending', colspan: columns.length || 1 }], {}, [
      'aria-rowindex',
    ]);
    const drawn = positions.map((position, at): Drawn => {
      const [entry, before] = [entries[at], this.#drawn[position - this.#from]];
      if (!entry) {
        // The old row stands in until the new one comes, which spares the reader a flash of nothing.
        if (sameShape && !rows.error && before) return { ...before, key: undefined };
        return { template: waiting([position + 2, rows.error ? '…' : pending]) };
      }
      const { row, index, key } = entry;
      if (fresh && before && before.key === key) return before;
      const cells = columns.map((column) => column.show('content', row, index, this.place));
      return { key, record: row, template: rowOfCells([position + 2, ...cells]) };
    });
    this.#drawn = drawn;
    this.#from = from;
    this.#columns = columns;
    this.#stale = false;
    return [
      tableRows({
        templates: drawn.map(({ template }) => template),
        records: drawn.map(({ record }) => record),
        keyOf: rows.keyOf,
        from,
      }),
      entries.every(Boolean),
    ];
  }
}
