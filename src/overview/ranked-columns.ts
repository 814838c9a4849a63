import { lazy } from '../base/cache.js';
import type { FormatterTools } from '../contract/formatter.js';
import { withMarks, type Column } from '../fields/column.js';
import type { Sample } from '../fields/type/sample.js';
import { maskKey } from '../guess/secrets/text.js';
import { calmLabel, lineOf, withBadges } from './calm.js';
import { isOpaque } from './codes.js';
import { createLabelColumn } from './label-column.js';
import { liftedColumn } from './lift.js';
import { isAmongChosen, type Rank } from './rank.js';
import { withUnit } from './units.js';
import { humanize } from '../values/words.js';
import { isRecord } from '../values/kinds.js';
import type { Example } from '../fields/type/examples.js';
import { sampleOf } from '../values/items.js';

/** A column as an overview shows it. */
export interface RankedColumn extends Column {
  readonly rank: Rank;
  /** Its place among the fields as they were sent, or -1 if it is none of them. */
  readonly sentAt: number;
}

export const isRanked = (column: Column | undefined): column is RankedColumn => !!column && 'rank' in column;

export const isChosen = ({ rank }: RankedColumn): boolean => isAmongChosen(rank.shown);

/** Whether an overview of these ranks would be any better than the plain table. */
export function leads(ranks: readonly Rank[], { rows }: Sample): boolean {
  return ranks[0]?.role === 'title' && ranks.length > 1 && rows.some(isRecord);
}

/** Whether a column's cells mislead or say nothing when they are cut, as numbers, times and IDs do. */
function isKeptWhole({ type, align }: Column): boolean {
  const records = sampleOf(type.examples, 3).map(({ record }) => record);
  const isBrief = ({ value }: Example): boolean =>
    typeof value !== 'object' && (String(value).length <= 8 || isOpaque(String(value)));
  return align === 'end' || sampleOf(type.examples, 16).every(isBrief) || type.contentsOf(records).isRange;
}

/** What the style sheet needs to know of a column's cells. On a card, one that is `headed` has its heading before it. */
function classesOf(column: Column, { role, isBadge, speaksForItself }: Rank): string {
  const isValue = role !== 'title' && role !== 'status';
  const isHeaded = isValue ? !speaksForItself : role === 'status' && !isBadge;
  return `view-${isValue ? 'value' : role}${isHeaded ? ' view-headed' : ''}${isKeptWhole(column) ? ' view-whole' : ''}`;
}

/** What a column is shown with. A `unit` is one that has no column beside it. */
interface Setting extends Pick<RankedColumn, 'rank' | 'sentAt' | 'label'> {
  readonly unit: Column | undefined;
}

function ranked(
  plain: Column,
  { unit, ...own }: Setting,
  sample: Sample,
  tools: FormatterTools,
): RankedColumn {
  const column = own.rank.isBadge ? withBadges(plain, sample, tools) : plain;
  const attrs = lazy(() =>
    withMarks(column.attrs, column.name, { class: classesOf(column, own.rank), 'data-heading': own.label }),
  );
  const show: Column['show'] = (mode, row, index, table) => {
    if (mode === 'text') return column.show(mode, row, index, table);
    const place = column.placeOf(row, index, table);
    const line = lineOf(column, row, place, tools);
    return unit ? withUnit(line, column, unit, place) : line;
  };
  return Object.assign(Object.create(column, { attrs: { get: attrs } }) as Column, own, {
    show,
    isOneLine: true,
  });
}

/**
 * The columns in the order of their ranks, with those that are lifted. One that has no rank came with later
 * rows, and goes last. `known` are the results for these rows so far, which stay the same objects.
 */
export function rankedColumns(
  columns: readonly Column[],
  ranks: readonly Rank[],
  sample: Sample,
  tools: FormatterTools,
  known: readonly RankedColumn[] = [],
): RankedColumn[] {
  const left = new Set(columns);
  const named = (name: string): Column | undefined => columns.find((column) => column.name === name);
  const columnOf = ({ name, parent }: Rank): Column | undefined => {
    if (parent === null) return createLabelColumn(sample, tools);
    const outer = parent !== undefined && named(parent);
    if (outer) return liftedColumn(outer, name.slice(parent.length + 1), sample, tools);
    // A field may be listed twice.
    const own = columns.find((column) => column.name === name && left.has(column));
    return left.delete(own!) ? own : undefined;
  };
  const found = ranks.flatMap((rank) => {
    const column = columnOf(rank);
    return column ? { rank, column } : [];
  });
  const late = Array.from(left, (column) => ({
    rank: { name: column.name, shown: 'spare', reason: '' } as Rank,
    column,
  }));
  const all = [...found, ...late];
  const labels = all.map(({ column }) => calmLabel(column));
  return all.map(({ rank, column }, at) => {
    const isTaken = labels.some((label, other) => label === labels[at] && other !== at);
    const long =
      typeof rank.parent === 'string' ? humanize(maskKey(column.name, tools.config)) : column.label;
    const isFace = rank.parent && named(rank.parent)!.label === column.label;
    const label = isTaken && !isFace ? long : labels[at]!;
    const before = known.find(
      (one) => one.name === column.name && (one.sentAt < 0 || one.field.value === column.field.value),
    );
    const isBeside = ranks.some(({ name, amount }) => name === rank.unit && amount !== undefined);
    const unit = rank.unit === undefined || isBeside ? undefined : named(rank.unit);
    return before ?? ranked(column, { rank, sentAt: columns.indexOf(column), label, unit }, sample, tools);
  });
}
