import { inChunks } from '../../../../base/work.js';
import type { ColumnData } from '../../../../rows/store/column-data.js';
import { isPrimitive, MAX_CODES } from '../../../../rows/store/dictionary.js';
import type { Matches } from '../../../../rows/local/matches.js';
import { isConcealed } from '../../concealed.js';
import type { ArrangedColumn, TableContext } from '../feature.js';
import {
  BLANK,
  blankTest,
  cellValuesOf,
  HIDDEN,
  type CellValue,
} from '../../../../rows/filter/cell-values.js';
import { histogramOf, type Histogram } from '../../../../rows/filter/histogram.js';
import { sampleIndexes, scaleOf } from '../../../../rows/filter/scale.js';

/** How a column's values are spread over some of its rows. */
export interface Facet {
  /** A short list of values, a range of numbers or dates, other text, or nothing that may be shown. */
  readonly kind: 'values' | 'range' | 'text' | 'none';
  readonly rows: number;
  readonly blanks: number;
  /** The values with their counts, the commonest first. It is empty where they are too many to count. */
  readonly counts: readonly Count[];
  readonly histogram?: Histogram | undefined;
}

export interface Count {
  readonly value: CellValue;
  count: number;
}

/** The most values for a check list; numbers and dates need fewer to be taken for categories. */
const [MAX_CHOICES, MAX_NUMERIC_CHOICES] = [20, 6];
/** Rows in one step. Nested values take longer, as they are formatted to be counted. */
const [STEP, NESTED_STEP] = [512, 32];

interface Plan {
  readonly kind: Facet['kind'];
  readonly repeats: boolean;
  readonly step: number;
}

/** What suits a column is judged from all its rows, so that its control stays the same as filters narrow them. */
const plans = new WeakMap<ColumnData, Plan>();

function planOf(data: ColumnData): Plan {
  if (!plans.has(data)) {
    const sample = sampleIndexes(data.store.size);
    const cells = sample.map(cellValuesOf(data));
    const values = cells.flat();
    const distinct = new Set(values.map(({ choice }) => choice)).size;
    const scale = scaleOf(data);
    const isAmount = scale && (scale.isDate || data.column.align === 'end');
    const isFew = isAmount
      ? !scale.isDate && distinct <= MAX_NUMERIC_CHOICES && distinct * 3 <= values.length
      : distinct <= MAX_CHOICES;
    const isHidden = !values.length && cells.includes(HIDDEN);
    const kind = isHidden ? 'none' : !values.length ? 'text' : isFew ? 'values' : isAmount ? 'range' : 'text';
    plans.set(data, {
      kind,
      repeats: isFew || distinct < values.length * 0.9 || data.store.size <= MAX_CODES,
      step: sample.every((index) => isPrimitive(data.valueAt(index))) ? STEP : NESTED_STEP,
    });
  }
  return plans.get(data)!;
}

/** Whether a column has anything to filter by or to sum up. */
export function isFacetable({ column }: ArrangedColumn, { rows, tools }: TableContext): boolean {
  return !!column.label && !isConcealed(column, rows.columns, tools);
}

/** Counts a column over the rows that match. They must all be known. */
export function* facetOf(data: ColumnData, matches: Matches | undefined): Generator<number, Facet> {
  const rows = matches?.count ?? data.store.size;
  const { kind, repeats, step } = planOf(data);
  const each = (visit: (index: number) => void): Generator<number, void> =>
    inChunks(rows, step, matches ? (at) => visit(matches.at(at)) : visit);
  let blanks = 0;
  if (kind === 'none') return { kind, rows, blanks, counts: [] };
  const isBlankAt = blankTest(data);
  const countBlank = (index: number): void => void (blanks += +isBlankAt(index));
  if (kind === 'range') {
    const histogram = yield* histogramOf(data, each, countBlank);
    return { kind, rows, blanks, counts: [], histogram };
  }

  let counts = repeats ? new Map<string, Count>() : undefined;
  const valuesAt = cellValuesOf(data);
  const countsAt = data.perValue((index) => {
    const cell = valuesAt(index);
    const own = cell.map(
      (value) =>
        counts!.get(String(value.choice)) ??
        counts!.set(String(value.choice), { value, count: 0 }).get(String(value.choice))!,
    );
    return cell === BLANK ? undefined : [...new Set(own)];
  });
  yield* each((index) => {
    if (!counts) return countBlank(index);
    const own = countsAt(index);
    if (own) for (const count of own) count.count++;
    else blanks++;
    if (counts.size > MAX_CODES) counts = undefined;
  });
  const sorted = [...(counts?.values() ?? [])].sort((a, b) => b.count - a.count);
  return { kind: counts ? kind : 'text', rows, blanks, counts: sorted };
}
