import { attempt } from '../../base/errors.js';
import type { FormatterTools } from '../../contract/formatter.js';
import { createColumn, type Column } from '../../fields/column.js';
import type { PreparedField } from '../../fields/field.js';
import { headingOf } from '../../fields/heading.js';
import { namesOf } from '../../fields/read/rows.js';
import { createSelection } from '../../fields/select/selection.js';
import { innerRecordOf, spreadField, unspreadField, type InnerRecord } from '../../fields/select/spread.js';
import { sampleFrom } from '../../fields/type/sample.js';
import { maskKey } from '../../guess/secrets/text.js';
import { modelOf } from '../../values/description.js';
import { isBlank, isObject } from '../../values/kinds.js';
import { humanize } from '../../values/words.js';

/** An object with more keys is a collection, and is written as JSON. */
const MOST_KEYS = 200;

/** A field, and the fields of the objects that it has held. */
interface Branch {
  /** Reads the object around it. */
  readonly field: PreparedField;
  readonly innerOf: InnerRecord;
  /** Missing once it is too wide or too deep to spread. */
  branches: Map<string, Branch> | undefined;
  /** It has held something that is not an object. */
  hasLeaf: boolean;
}

/** Finds the columns of an export in which nested objects are spread. It must see every row first. */
export class NestedColumns {
  readonly #roots: [Column, Branch][];
  readonly #tools: FormatterTools;
  readonly #spreads: (field: PreparedField, record: unknown) => boolean;
  readonly #guess: (key: string) => PreparedField;
  #count = 0;

  constructor(
    columns: readonly Column[],
    spreads: (field: PreparedField, record: unknown) => boolean,
    tools: FormatterTools,
  ) {
    this.#tools = tools;
    this.#spreads = spreads;
    this.#guess = createSelection({}, tools).guess;
    this.#roots = columns.map((column) => [column, this.#branch(column.field)]);
  }

  add(row: unknown): void {
    for (const [, branch] of this.#roots) this.#visit(branch, row, [modelOf(row)]);
  }

  /** The columns, guessed from `sample`. */
  columns(sample: readonly unknown[]): Column[] {
    return this.#roots.flatMap(([column, branch]) =>
      branch.branches?.size
        ? this.#leaves(branch, column.field, branch.innerOf, column.label).map((field) =>
            createColumn(field, sampleFrom(sample), this.#tools),
          )
        : column,
    );
  }

  #branch(field: PreparedField): Branch {
    const inner = innerRecordOf(field, this.#tools);
    const innerOf: InnerRecord = (record) => (this.#spreads(field, record) ? inner(record) : undefined);
    return { field, innerOf, branches: new Map(), hasLeaf: false };
  }

  #visit(branch: Branch, holder: unknown, ancestors: readonly unknown[]): void {
    const { branches, field } = branch;
    if (!branches) return;
    const value = field.value(holder);
    const inner = isObject(value) ? branch.innerOf(holder) : undefined;
    if (!inner) return void (branch.hasLeaf ||= !attempt(() => isBlank(value)));
    const { limits } = this.#tools.config;
    const keys = [...namesOf([inner])];
    const added = keys.filter((key) => !branches.has(key));
    const tooWide = branches.size + added.length > MOST_KEYS || this.#count + added.length > limits.columns;
    if (tooWide || ancestors.length > limits.depth || ancestors.includes(modelOf(inner)))
      return void (branch.branches = undefined);
    this.#count += added.length;
    for (const key of added) branches.set(key, this.#branch(this.#guess(key)));
    for (const key of keys) this.#visit(branches.get(key)!, inner, [...ancestors, modelOf(inner)]);
  }

  /** The fields that a branch ends in. `field` and `innerOf` are the branch's own, but read from the row. */
  #leaves(
    { branches, hasLeaf }: Branch,
    field: PreparedField,
    innerOf: InnerRecord,
    label: string,
  ): PreparedField[] {
    const labelled = { ...field, label: () => label };
    if (!branches?.size) return [labelled];
    const spread = [...branches].flatMap(([key, branch]) => {
      const name = `${field.name}.${key}`;
      const shown = maskKey(key, this.#tools.config);
      const heading =
        label === humanize(field.name) && shown === key
          ? headingOf(name, undefined, this.#tools)
          : `${label}: ${humanize(shown)}`;
      const deeper: InnerRecord = (row) => branch.innerOf(innerOf(row));
      return this.#leaves(branch, spreadField(name, branch.field, innerOf), deeper, heading);
    });
    return hasLeaf ? [unspreadField(labelled, innerOf), ...spread] : spread;
  }
}
