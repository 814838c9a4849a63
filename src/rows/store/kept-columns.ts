import { sameItems } from '../../base/same-items.js';
import type { Columns, KeptColumn } from './columns.js';

/** Remembers the columns that filters name. If one went with its last value, its filter would let every row through. */
export class KeptColumns {
  #kept: readonly KeptColumn[] = [];
  #inputs: readonly unknown[] = [];

  /** The columns to keep: those of these `names` that the table shows, or has shown since they were filtered. */
  follow(names: readonly string[], shown: Columns | undefined): readonly KeptColumn[] {
    const inputs = [shown?.list, ...names];
    if (sameItems(inputs, this.#inputs)) return this.#kept;
    this.#inputs = inputs;
    return (this.#kept = [...new Set(names)].flatMap((name) => {
      const before = this.#kept.find((kept) => kept.name === name);
      return shown?.toKeep(name, before) ?? before ?? [];
    }));
  }
}
