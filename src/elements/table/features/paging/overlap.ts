import type { Settings } from '../../../../contract/settings.js';
import { createOwnKeyOf } from '../../../../fields/read/row-key.js';
import type { KeyOf } from '../../../../lit/table-rows/row-matching.js';
import { areUnlike, likeness } from '../../../../rows/identity/likeness.js';
import { isCopy, startsOver } from '../../../../rows/identity/starts-over.js';
import type { TableOptions } from '../../../../fields/types.js';

/** Notices a list that shifts between two of its pages, as it does when a record is added or removed. */
export class Overlap {
  /** Some rows may have been skipped, or be there twice. */
  hasShifted = false;
  readonly #rowKey: TableOptions['rowKey'];
  readonly #config: Settings;
  readonly #byId = new Map<unknown, unknown[]>();
  #idOf: KeyOf | undefined;
  #previous: readonly unknown[] = [];
  #total: number | undefined;

  constructor(rowKey: TableOptions['rowKey'], config: Settings) {
    [this.#rowKey, this.#config] = [rowKey, config];
  }

  /** The rows of the next page, without the records that an earlier one had. `total` is what this page says. */
  newRowsIn(rows: readonly unknown[], total: number | undefined): readonly unknown[] {
    const isRecounted = total !== undefined && this.#total !== undefined && total !== this.#total;
    const isSteady = total !== undefined && total === this.#total;
    this.#total = total ?? this.#total;
    this.hasShifted ||= isRecounted;
    if (!rows.length) return rows;
    const idOf = (this.#idOf ??= createOwnKeyOf(this.#rowKey, rows));
    const config = this.#config;
    const earlierLike = (row: unknown): unknown[] =>
      this.#byId.get(idOf(row))?.filter((known) => !areUnlike(known, row, config)) ?? [];
    // A record that has moved may say where it now stands. One that has changed more is kept, in case it is another.
    const isSame = (a: unknown, b: unknown): boolean =>
      isCopy(a, b) || (isRecounted && likeness(a, b, config) > 0);
    const fresh = rows.filter((row) => {
      const alike = earlierLike(row);
      const isNew = !alike.some((known) => isSame(known, row));
      this.hasShifted ||= isNew && alike.length > 0;
      return isNew;
    });
    for (const row of fresh) {
      const id = idOf(row);
      if (id !== undefined) this.#byId.set(id, [...(this.#byId.get(id) ?? []).slice(-10), row]);
    }
    // Under a steady total, a record that was dropped came again because the cursor includes it. Rows
    // with no ID may be equal by chance, so they all stay, even if they look repeated.
    this.hasShifted ||= fresh.length < rows.length ? !isSteady : startsOver(this.#previous, rows, isSteady);
    this.#previous = rows;
    return fresh;
  }
}
