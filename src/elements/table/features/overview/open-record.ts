import { rowOf } from '../../../../fields/read/rows.js';
import type { RowSet } from '../../../../rows/row-set.js';
import { modelOf } from '../../../../values/description.js';
import type { TableContext } from '../feature.js';
import { areUnlike } from '../../../../rows/identity/likeness.js';

/** The record that the panel shows. It follows that record as the rows are refreshed, sorted and searched. */
export class OpenRecord {
  record: unknown;
  /** Where it stands, or -1 if it is not among the rows. */
  position: number;
  /** The position of the next record to show, while that row is still to come. */
  #wanted: number | undefined;
  #tools: TableContext['tools'];

  constructor(record: unknown, position: number, { tools }: TableContext) {
    [this.record, this.position, this.#tools] = [record, position, tools];
  }

  /** The position `by` rows on, if there is one. */
  neighbour(by: number, { count }: RowSet): number | undefined {
    const position = (this.#wanted ?? this.position) + by;
    return this.position >= 0 && position >= 0 && position < count ? position : undefined;
  }

  goTo(position: number): void {
    this.#wanted = position;
  }

  /** Finds the record among the rows that are about to be drawn. Tells whether it has moved on to another. */
  follow({ rows, keys, tools }: TableContext): boolean {
    // A presenter may now hide more of it.
    if (tools !== this.#tools) [this.record, this.#tools] = [rowOf(modelOf(this.record), tools), tools];
    if (this.#wanted !== undefined && this.#wanted >= rows.count) this.#wanted = undefined;
    const next = this.#wanted === undefined ? undefined : rows.at(this.#wanted);
    if (next) [this.record, this.position, this.#wanted] = [next.row, this.#wanted!, undefined];
    if (next || (this.position >= 0 && modelOf(rows.at(this.position)?.row) === modelOf(this.record)))
      return !!next;
    const position = rows.positionOf(this.record);
    if (position === undefined || (position < 0 && !rows.isComplete)) return false;
    const found = position < 0 ? undefined : rows.at(position)?.row;
    // Of two records with one ID, the one that stays does not stand in for the one that has gone.
    const isOther =
      !!found &&
      keys.isShared(rows.keyOf(found)) &&
      areUnlike(modelOf(found), modelOf(this.record), tools.config);
    this.position = isOther ? -1 : position;
    if (found && !isOther) this.record = found;
    return false;
  }
}
