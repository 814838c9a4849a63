import { sameItems } from '../../../../base/same-items.js';
import { jobOf, runToEnd, type Job } from '../../../../base/work.js';
import type { FormatterTools } from '../../../../contract/formatter.js';
import type { Column } from '../../../../fields/column.js';
import { facetOf, type Facet } from '../../../../rows/filter/facet.js';
import type { RowSet } from '../../../../rows/row-set.js';
import { sameOptions } from '../../../../values/same-options.js';
import { nothing } from 'lit';
import type { ArrangedColumn, TableContext, TableFeature } from '../feature.js';
import { canFilter, isFacetable } from '../filters/change-filter.js';
import { summaryOf } from './summary.js';
import { summaryStyles } from './summary-styles.js';

/** `summaries`: under each heading, how the column's values are spread over the rows that match. */
class Summaries implements TableFeature {
  readonly styles = summaryStyles;
  readonly #context: TableContext;
  /** The latest facet of each column. An old one stands in until the new one is counted. */
  readonly #facets = new Map<string, Facet>();
  #counted = new Set<Column>();
  #from: readonly unknown[] = [];
  /** The columns that are drawn and not yet counted. */
  readonly #wanted = new Set<Column>();
  #job: Job | undefined;

  constructor(context: TableContext) {
    this.#context = context;
  }

  underHeading(arranged: ArrangedColumn): unknown {
    const context = this.#context;
    const { rows, tools } = context;
    const { column } = arranged;
    // A summary of the part of a server's rows that has come would pass for one of them all.
    if (!rows.inMemory) return nothing;
    const from = [rows, rows.matches, tools];
    if (!sameItems(from, this.#from)) {
      // Other options may hide what the old summaries show.
      if (
        !sameOptions(tools.allOptions, (this.#from[2] as FormatterTools | undefined)?.allOptions) ||
        tools.config !== (this.#from[2] as FormatterTools).config
      )
        this.#facets.clear();
      [this.#from, this.#counted, this.#job] = [from, new Set(), undefined];
      this.#wanted.clear();
    }
    const shows = isFacetable(arranged);
    if (shows && !this.#counted.has(column)) this.#wanted.add(column);
    if (!rows.isLong) runToEnd(this.#count(rows));
    const facet = shows ? this.#facets.get(column.name) : undefined;
    return summaryOf(
      column,
      facet,
      shows && !this.#counted.has(column),
      canFilter(arranged, context),
      context,
    );
  }

  afterLayout(): void {
    const { rows, host } = this.#context;
    if (!(this.#wanted.size && (this.#job?.done ?? true))) return;
    const showsProgress = rows.progress !== undefined;
    rows.schedule?.((this.#job = jobOf(this.#count(rows))));
    if (!showsProgress) host.requestUpdate();
  }

  dispose(): void {
    this.#context.rows?.schedule?.(undefined);
  }

  *#count({ store, matches }: RowSet): Generator<number, void> {
    const counted = this.#counted;
    for (const column of this.#wanted) {
      const steps = facetOf(store.column(column), matches);
      let step;
      while (!(step = steps.next()).done) yield counted.size / (counted.size + this.#wanted.size);
      this.#facets.set(column.name, step.value);
      counted.add(column);
      this.#wanted.delete(column);
    }
  }
}

export const createFeature = (context: TableContext): TableFeature => new Summaries(context);
