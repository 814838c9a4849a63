import type { TemplateResult } from 'lit';
import { memo } from '../../../base/cache.js';
import { sameItems } from '../../../base/same-items.js';
import type { FormatterTools } from '../../../contract/formatter.js';
import { Place } from '../../../contract/place.js';
import { withMarks, type Column } from '../../../fields/column.js';
import { tableRows } from '../../../lit/table-rows/table-rows.js';
import type { Entry, RowSet } from '../../../rows/row-set.js';
import { rowTemplate } from '../../../safety/templates.js';
import { FIRST_ROW_INDEX } from './cell-address.js';
import { LateCells } from './late-cells.js';
import { cellContent } from './long-text.js';
import type { Slot } from './slots.js';

interface Drawn {
  /** Missing for a placeholder. */
  readonly entry?: Entry;
  /** It is an old row in the place of one that is still to come. */
  readonly isStale?: boolean;
  readonly cells: Map<Column, unknown>;
}

type RowTemplates = (length: number) => ReturnType<typeof rowTemplate>;

/** Which part of the rows to draw. */
export interface BodyView {
  readonly rows: RowSet;
  readonly from: number;
  /** The rows from there on. One that is still to come is missing. */
  readonly entries: readonly (Entry | undefined)[];
  readonly slots: readonly Slot[];
  /** What to add to a column's index for its `aria-colindex`, if cells need one. */
  readonly firstIndex: number | undefined;
  readonly tools: FormatterTools;
  readonly windowed: boolean;
  /** How many slots reach to the end of the view, if the cells of the others may come later. */
  readonly inView: number | undefined;
  gutter(entry: Entry, position: number): unknown;
  trailer(entry: Entry, position: number): unknown;
}

/** Draws rows, and remembers their cells so that scrolling formats only those that are new. */
export class Body {
  readonly place: Place;
  readonly lateCells: LateCells;
  /** Counts up whenever other cells are drawn. */
  version = 0;
  #drawn: readonly Drawn[] = [];
  #from = 0;
  #columns: readonly Column[] | undefined;
  /** Where the drawn rows came from, if they all came from one place. */
  #rows: RowSet | undefined;
  /** A cell has asked to be drawn again. */
  #refreshed = false;
  #shape: { inputs: unknown[]; rowWith: RowTemplates } | undefined;

  constructor(redraw: () => void) {
    this.lateCells = new LateCells(redraw);
    this.place = new Place({
      refresh: () => {
        this.#refreshed = true;
        redraw();
      },
    });
  }

  /** The row that is drawn at a position. */
  entryAt(position: number): Entry | undefined {
    return this.#drawn[position - this.#from]?.entry;
  }

  draw(view: BodyView): unknown {
    const { rows, from, entries, slots } = view;
    const columns = rows.columns.list;
    const fresh = columns === this.#columns && !this.#refreshed;
    const sameNames =
      fresh ||
      (columns.length === this.#columns?.length &&
        columns.every(({ name }, at) => name === this.#columns![at]!.name));
    const drawn = entries.map((entry, at): Drawn => {
      const before = this.#drawn[from + at - this.#from];
      if (entry) {
        const same = fresh && before?.entry && !before.isStale && before.entry.key === entry.key;
        // Cells that have scrolled far to the side are let go.
        return { entry, cells: same && before.cells.size < 4 * slots.length ? before.cells : new Map() };
      }
      // The old row stays until the new one comes, which spares the reader a flash of nothing.
      if (!sameNames || rows.error || !before) return { cells: new Map() };
      const renamed = (old: Column): Column => (fresh ? old : columns[this.#columns!.indexOf(old)]!);
      const cells = new Map([...before.cells].map(([old, content]) => [renamed(old), content]));
      return { ...before, cells, isStale: true };
    });
    const sameObjects = rows.inMemory && rows === this.#rows;
    this.#rows = drawn.some(({ isStale }) => isStale) && !sameObjects ? undefined : rows;
    [this.#drawn, this.#from, this.#columns, this.#refreshed] = [drawn, from, columns, false];

    const rowWith = this.#rowTemplates(view);
    const templateAt = (at: number, length = slots.length): TemplateResult => {
      const [{ entry, cells, isStale }, position] = [drawn[at]!, from + at];
      if (!entry) {
        const waiting = rowTemplate([{ class: 'view-pending', colspan: slots.length || 1 }], {}, [
          'aria-rowindex',
        ]);
        return waiting([position + FIRST_ROW_INDEX, rows.error ? '…' : view.tools.t('pending')]);
      }
      const contents = slots.slice(0, length).map((slot) => {
        if (typeof slot === 'string')
          return slot === 'gutter' || slot === 'trailer' ? view[slot](entry, position) : '';
        const { column } = slot.arranged;
        if (!isStale && !cells.has(column)) {
          cells.set(column, cellContent(column, entry, this.place, view));
          this.version++;
        }
        return cells.get(column) ?? '';
      });
      return rowWith(length)([position + FIRST_ROW_INDEX, ...contents]);
    };
    const lengths = this.#lengths(view);
    const templates = lengths.map((length, at) => templateAt(at, length));
    const records = drawn.map(({ entry }) => entry?.row);
    return tableRows({ templates, wholeAt: templateAt, records, keyOf: rows.keyOf, sameObjects, from });
  }

  /** How many cells each row gets now. Those beyond the view may come later. */
  #lengths({ slots, inView }: BodyView): number[] {
    if (inView === undefined) {
      this.lateCells.begin(0);
      return this.#drawn.map(() => slots.length);
    }
    const missing = this.#drawn.map(({ entry, cells }) =>
      slots.flatMap((slot, at) =>
        !entry || typeof slot === 'string' || cells.has(slot.arranged.column) ? [] : at,
      ),
    );
    this.lateCells.begin(missing.flat().length);
    return missing.map((places) => {
      const late = places.filter((at) => at >= inView);
      return !late.length || this.lateCells.admit(late.length) ? slots.length : late[0]!;
    });
  }

  /** A row's template, by its number of cells. It is the same for as long as they are, so that rows need not compare theirs. */
  #rowTemplates({ slots, firstIndex }: BodyView): RowTemplates {
    const inputs = [
      firstIndex,
      ...slots.flatMap<unknown>((slot) =>
        typeof slot === 'string' ? slot : [slot.arranged.column, slot.index],
      ),
    ];
    if (this.#shape && sameItems(inputs, this.#shape.inputs)) return this.#shape.rowWith;
    this.version++;
    const cells = slots.map((slot) => {
      if (slot === 'gutter') return { class: slot, part: slot, ...(firstIndex && { 'aria-colindex': 1 }) };
      if (slot === 'trailer') return { class: slot };
      if (typeof slot === 'string') return { class: `gap ${slot}`, 'aria-hidden': 'true' };
      const { attrs, name } = slot.arranged.column;
      const own = withMarks(attrs, name, { part: 'cell' });
      return firstIndex ? { ...own, 'aria-colindex': slot.index + firstIndex } : own;
    });
    const rowWith = memo((length: number) =>
      rowTemplate(cells.slice(0, length), { part: 'row' }, ['aria-rowindex']),
    );
    return (this.#shape = { inputs, rowWith }).rowWith;
  }
}
