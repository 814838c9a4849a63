import { nearest, unknownNameError } from '../../base/spelling.js';
import type { FormatterTools } from '../../contract/formatter.js';
import { createColumn, type Column } from '../../fields/column.js';
import { createField } from '../../fields/field.js';
import { withPayload } from '../../fields/select/payload.js';
import { namesOf } from '../../fields/read/rows.js';
import type { FieldSelection } from '../../fields/select/selection.js';

/** The columns of rows that are too many to read at once. They start from a sample, and grow. */
export class Columns {
  readonly sample: readonly unknown[];
  /** The same array for as long as the columns are the same. */
  list: readonly Column[] = [];
  /** How many the limit left out. */
  more = 0;
  readonly selection: FieldSelection;
  readonly #tools: FormatterTools;
  #names: Set<string>;

  constructor(
    sample: readonly unknown[],
    selection: FieldSelection,
    tools: FormatterTools,
    earlier?: Columns,
  ) {
    this.sample = sample;
    this.selection = withPayload(selection, sample, tools);
    this.#tools = tools;
    this.#names = this.selection.namesOf(sample);
    // A column that few rows have would vanish with each new set of rows, until it was found again.
    if (earlier && this.#names.size && [...this.#names].every((name) => earlier.#names.has(name)))
      this.#names = new Set(earlier.#names);
    this.#select([]);
  }

  /** Adds the fields of `rows` that are new. `all`, if given, is every name in its true order. */
  learn(rows: readonly unknown[], all?: Set<string>): void {
    if (!this.selection.guessed) return;
    const before = this.#names;
    const known = before.size;
    if (all) this.#names = all;
    for (const row of rows) this.selection.addNames(this.#names, row);
    if (this.#names.size !== known || (all && [...all].join() !== [...before].join())) this.#select(rows);
  }

  /** The columns with those that the limit left out, for an export. */
  all(): readonly Column[] {
    const rest = this.more
      ? this.selection.select(this.#names, this.sample, this.list.length, Infinity).fields
      : [];
    return [...this.list, ...rest.map((field) => createColumn(field, this.sample, this.#tools))];
  }

  /** A column to sort by, which need not be shown. A likely misspelling goes to `onError`. */
  named(name: string): Column {
    const { sample } = this;
    const tools = this.#tools;
    const shown = this.list.find((column) => column.name === name);
    if (shown) return shown;
    const field = createField({ name }, false, tools, true);
    const names = [...this.list.map((column) => column.name), ...namesOf(sample)];
    if (
      !names.includes(name) &&
      nearest(name, names) &&
      sample.every((row) => field.value(row) === undefined)
    )
      tools.report(unknownNameError('unknown-field', 'Cannot sort by', name, names));
    return createColumn(field, sample, tools);
  }

  #select(rowsWithNewKeys: readonly unknown[]): void {
    const sample = rowsWithNewKeys.length ? [...this.sample, ...rowsWithNewKeys] : this.sample;
    const { fields, more } = this.selection.select(this.#names, sample);
    const known = new Map(this.list.map((column) => [column.name, column]));
    this.list = fields.map((field) => known.get(field.name) ?? createColumn(field, sample, this.#tools));
    this.more = more;
  }
}
