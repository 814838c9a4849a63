import { sameItems } from '../../base/same-items.js';
import { nearest, unknownNameError } from '../../base/spelling.js';
import type { FormatterTools } from '../../contract/formatter.js';
import { createColumn, type Column } from '../../fields/column.js';
import { createField, type PreparedField } from '../../fields/field.js';
import { withPayload } from '../../fields/select/payload.js';
import { namesOf } from '../../fields/read/rows.js';
import { isHidden, type FieldSelection } from '../../fields/select/selection.js';
import { examplesOf } from '../../fields/type/examples.js';
import { sampleFrom, sampleWith, type Sample } from '../../fields/type/sample.js';
import { sampleOf } from '../../values/items.js';

/** All that it takes to make a column again, for other rows and under other options. */
export interface KeptColumn {
  readonly name: string;
  /** The names of the columns before it. */
  readonly after: readonly string[];
  readonly examples: readonly unknown[];
  /** The key of the object that its rows had spread over columns. */
  readonly payload: string | undefined;
}

const guessedFrom = new WeakMap<Column, Sample>();

const named = (list: readonly Column[], name: string): Column | undefined =>
  list.find((column) => column.name === name);

const hasValue = (field: PreparedField, row: unknown): boolean => field.value(row) != null;

/** A few of some rows that have a value in a column. */
function rowsWithValues({ field }: Column, rows: readonly unknown[]): readonly unknown[] {
  return sampleOf(rows.filter((row) => hasValue(field, row)));
}

/** Gives the columns to show in place of the rows' own. `known` is what it last gave for the same rows. */
export type Refine = (
  columns: readonly Column[],
  sample: Sample,
  isListed: boolean,
  tools: FormatterTools,
  known: readonly Column[],
) => readonly Column[];

/** What columns are made with. */
export interface ColumnsOptions {
  readonly tools: FormatterTools;
  readonly selection: FieldSelection;
  readonly refine?: Refine | undefined;
}

/** The columns of rows that are too many to read at once. They start from a sample, and grow. */
export class Columns {
  readonly sample: readonly unknown[];
  /** The same array for as long as the columns are the same. */
  list: readonly Column[] = [];
  /** How many the limit left out. */
  more = 0;
  readonly selection: FieldSelection;
  readonly #tools: FormatterTools;
  readonly #evidence: Sample;
  readonly #unspread: FieldSelection;
  readonly #refine: Refine | undefined;
  /** The columns before they are refined. */
  #plain: readonly Column[] = [];
  #names: Set<string>;
  /** The columns that the rows have, and how many of those the limit left out. */
  #found: { list: readonly Column[]; more: number } = { list: [], more: 0 };
  #kept = new Map<KeptColumn, Column | undefined>();

  constructor(evidence: Sample, { selection, tools, refine }: ColumnsOptions, earlier?: Columns) {
    this.#refine = refine;
    this.#evidence = evidence;
    const sample = (this.sample = evidence.rows);
    this.selection = withPayload(selection, sample, tools);
    this.#tools = tools;
    this.#unspread = selection;
    this.#names = this.selection.namesOf(sample);
    // A column that few rows have would vanish with each new set of rows, until it was found again.
    const carries = earlier && this.#names.size && [...this.#names].every((name) => earlier.#names.has(name));
    if (carries) this.#names = new Set(earlier.#names);
    this.#select([], carries ? earlier : undefined);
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

  /** What to remember of a column that the rows have. If it is blank in them, the examples from `before` are better. */
  toKeep(name: string, before: KeptColumn | undefined): KeptColumn | undefined {
    const column = this.selection.guessed && named(this.#found.list, name);
    if (!column) return undefined;
    const after = this.#plain.slice(0, this.#plain.indexOf(column)).map((other) => other.name);
    const examples = examplesOf(guessedFrom.get(column)!, column.field).telling.map(({ record }) => record);
    if (before && !examples.length) return { ...before, after };
    // Rows that are blank in it still show how their fields are spread.
    return {
      name,
      after,
      examples: examples.length ? examples : this.sample.slice(0, 8),
      payload: this.selection.payload,
    };
  }

  /** Has these columns stay even if no row has them, in place of those that were kept before. */
  keep(columns: readonly KeptColumn[]): void {
    if (sameItems(columns, [...this.#kept.keys()])) return;
    this.#kept = new Map(columns.map((kept) => [kept, this.#kept.get(kept) ?? this.#remake(kept)]));
    this.#merge();
  }

  /** The rows' own columns with those that the limit left out, for an export. */
  all(): readonly Column[] {
    const rest = this.more
      ? this.selection
          .select(this.#names, this.sample, this.#found.list.length, Infinity)
          .fields.filter(({ name }) => !named(this.#plain, name))
      : [];
    return [...this.#plain, ...rest.map((field) => createColumn(field, this.#evidence, this.#tools))];
  }

  /** A column to sort by, which need not be shown. A likely misspelling goes to `onError`. */
  named(name: string): Column {
    const { sample } = this;
    const tools = this.#tools;
    const shown = named(this.list, name);
    if (shown) return shown;
    const field = createField({ name }, false, tools, true);
    const names = [...this.list.map((column) => column.name), ...namesOf(sample)];
    if (
      !names.includes(name) &&
      nearest(name, names) &&
      sample.every((row) => field.value(row) === undefined)
    )
      tools.report(unknownNameError('unknown-field', 'Cannot sort by', name, names));
    return createColumn(field, this.#evidence, tools);
  }

  #select(rowsWithNewKeys: readonly unknown[], earlier?: Columns): void {
    const sample = sampleWith(this.#evidence, rowsWithNewKeys);
    const { fields, more } = this.selection.select(this.#names, sample.rows);
    const known = new Map(this.#found.list.map((column) => [column.name, column]));
    const create = (field: PreparedField): Column => {
      const carried = earlier && named(earlier.#found.list, field.name);
      // A column that is carried over may have no value in this sample to be guessed from.
      const lacksValues = carried && !sample.rows.some((row) => hasValue(field, row));
      const examples = lacksValues ? rowsWithValues(carried, guessedFrom.get(carried)!.rows) : [];
      return this.#create(field, sampleWith(sample, examples));
    };
    this.#found = { list: fields.map((field) => known.get(field.name) ?? create(field)), more };
    this.#merge();
  }

  #create(field: PreparedField, sample: Sample): Column {
    const column = createColumn(field, sample, this.#tools);
    guessedFrom.set(column, sample);
    return column;
  }

  /** A kept column, unless the options or a presenter now leave it out. */
  #remake({ name, examples, payload }: KeptColumn): Column | undefined {
    let { selection } = this;
    if (selection.payload !== payload)
      selection = payload === undefined ? this.#unspread : withPayload(this.#unspread, examples, this.#tools);
    if (!selection.guessed || selection.payload !== payload || isHidden(name, this.sample)) return undefined;
    const [field] = selection.select(new Set([name]), examples).fields;
    return field && this.#create(field, sampleFrom(examples));
  }

  /** Puts the kept columns that the rows lack in their old places. */
  #merge(): void {
    const list = [...this.#found.list];
    this.more = this.#found.more;
    for (const [{ name, after }, column] of this.#kept) {
      if (!column || named(list, name)) continue;
      list.splice(list.findLastIndex((other) => after.includes(other.name)) + 1, 0, column);
      if (this.#names.has(name)) this.more--;
    }
    if (sameItems(list, this.#plain)) return;
    this.#plain = list;
    this.list = this.#refine?.(list, this.#evidence, !this.selection.guessed, this.#tools, this.list) ?? list;
  }
}
