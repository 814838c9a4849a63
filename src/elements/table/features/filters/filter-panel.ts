import { sameItems } from '../../../../base/same-items.js';
import { runInSlices } from '../../../../base/work.js';
import type { Column } from '../../../../fields/column.js';
import { choiceKey, type Choice } from '../../../../fields/type/cell-values.js';
import { restrictionOf } from '../../../../rows/filter/conditions.js';
import { contentsOf, facetOf, type Count, type Facet } from '../../../../rows/filter/facet.js';
import { limitBoxFor, type LimitBox } from '../../../../rows/filter/limit-text.js';
import type { ColumnFilter } from '../../../../rows/filter/restriction.js';
import { Matches } from '../../../../rows/local/matches.js';
import { termsOf } from '../../../../rows/search/search-terms.js';
import { sameOptions } from '../../../../values/same-options.js';
import type { TableContext } from '../feature.js';
import { readFilters } from './read-filters.js';

/** The most boxes in a check list. */
export const MOST_BOXES = 200;

/** What the open panel of one column's filter shows. Rows may change under it, and its controls hold still. */
export class FilterPanel {
  readonly field: string;
  /** The last facet that was counted. It is of the rows that pass the search and the other filters. */
  facet: Facet | undefined;
  /** The boxes of its check list, in the order that they first came. */
  boxes: readonly Count[] = [];
  /** Whether it has the boxes for blanks and for words, which stay once they are there. */
  hasBlanks = false;
  hasWords = false;
  limitBox: LimitBox | undefined;
  /** The boxes whose text cannot be read. */
  readonly unreadable = new Set<string>();
  readonly #context: TableContext;
  #inputs: readonly unknown[] = [];
  #options: unknown;

  constructor(field: string, context: TableContext) {
    this.field = field;
    this.#context = context;
  }

  /** Counts the column again if the rows, the search or another filter has changed. */
  update(column: Column): void {
    const { rows, host } = this.#context;
    const others = readFilters(host.filters).filter(({ field }) => field !== this.field);
    const written = JSON.stringify(others.map(({ values, ...rest }) => [rest, values?.map(choiceKey)]));
    const inputs = [rows.store, rows.columns.list, host.search, written];
    if (sameItems(inputs, this.#inputs)) return;
    this.#inputs = inputs;
    const isWanted = (): boolean => inputs === this.#inputs && host.isConnected;
    const counted = runInSlices(this.#count(column, others), isWanted);
    if (counted instanceof Promise) void counted.then(() => host.requestUpdate());
  }

  /** Adds a value that no row has to the check list. */
  offer(label: string, choice: Choice): void {
    const box = this.boxes.find((each) => each.label === label);
    this.boxes = box
      ? this.boxes.map((each) => (each === box ? { ...box, choices: [...box.choices, choice] } : each))
      : [...this.boxes, { label, choices: [choice], count: 0 }];
  }

  close(): void {
    this.#inputs = [];
  }

  *#count(column: Column, others: readonly ColumnFilter[]): Generator<number, void> {
    const { rows, host, tools } = this.#context;
    const data = rows.store.column(column);
    // All the rows give the control, its hints, and every value that shows as each label.
    const whole = yield* facetOf(data, undefined, this.facet?.control);
    const terms = termsOf(host.search ?? '');
    let facet = whole;
    if (rows.inMemory && (terms.length || others.length)) {
      const matches = new Matches(rows.store, rows.columns, terms, restrictionOf(others));
      for (; !matches.job.done; yield 0) matches.job.step();
      facet = yield* facetOf(data, matches, whole.control);
    }
    // The boxes keep their unit under new rows, and follow new options such as the locale.
    const { isRange, typical } = contentsOf(data);
    const options = [tools.locale, tools.timeZone, column.setup.options, tools.allOptions.minorUnits];
    if (isRange && !sameOptions(options, this.#options))
      [this.limitBox, this.#options] = [limitBoxFor(typical), options];
    const counts = new Map(facet.counts.map((count) => [count.label, count]));
    const kept = this.boxes.map((box) => counts.get(box.label) ?? { ...box, count: 0 });
    this.boxes = [...new Set([...kept, ...facet.counts])].slice(0, MOST_BOXES);
    this.hasBlanks ||= facet.blanks > 0;
    this.facet = { ...facet, histogram: facet.histogram ?? whole.histogram };
  }
}
