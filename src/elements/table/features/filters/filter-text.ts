import { isAmount } from '../../../../contract/meaning.js';
import { moreText } from '../../../../dispatch/markers.js';
import type { Column } from '../../../../fields/column.js';
import { contentsOf, knownLabelOf } from '../../../../rows/filter/facet.js';
import { writeLimits } from '../../../../rows/filter/limit-text.js';
import type { ColumnFilter, Limit } from '../../../../rows/filter/restriction.js';
import { isObject } from '../../../../values/kinds.js';
import { readNumeric } from '../../../../values/numeric.js';
import type { TableContext } from '../feature.js';

/** A value that a filter lists, as a cell shows it. No row need have it. */
export function choiceText(choice: unknown, column: Column, { rows, tools, place }: TableContext): string {
  const data = rows.store.column(column);
  const contents = contentsOf(data);
  const isAnAmount = readNumeric(choice) !== undefined && contents.isRange && isAmount(contents.typical[0]);
  // In several currencies, one amount has several labels.
  const known = isAnAmount && contents.typical.length > 1 ? undefined : knownLabelOf(choice, data);
  if (known !== undefined) return known;
  if (isAnAmount) return writeLimits([String(choice)], contents.typical, tools)[0]!;
  const { bare } = column.setup;
  const at = column.placeOf(undefined, undefined, place);
  const list = contents.kind === 'list' ? bare.meaning([choice], at) : undefined;
  // The formatter of an object or a list cannot show the label or item that stands for it.
  const isPart = rows.columns.sample.some((row) => isObject(column.field.value(row)));
  return (list?.kind === 'list' ? list.item : isPart ? tools.plain() : bare).text(choice, at);
}

function rangeText({ min, max }: ColumnFilter, column: Column, { rows, tools }: TableContext): string {
  const limits = [min, max].filter((limit): limit is Limit => limit !== undefined);
  if (!limits.length) return '';
  const texts = writeLimits(limits, contentsOf(rows.store.column(column)).typical, tools);
  return limits.length > 1 ? [...new Set(texts)].join(' – ') : `${min === undefined ? '≤' : '≥'} ${texts[0]}`;
}

/** A filter's conditions in words: `paid, open`, or `Mar 1, 2024 – Mar 8, 2024`. */
export function filterText(filter: ColumnFilter, column: Column, context: TableContext): string {
  const { values = [], contains, blank } = filter;
  const { tools } = context;
  const labels = [
    ...new Set(values.map((value, at) => (at < 20 ? choiceText(value, column, context) : value))),
  ];
  const parts = [
    ...labels.slice(0, 3),
    labels.length > 3 && moreText(labels.length - 3, tools),
    rangeText(filter, column, context),
    contains && `“${contains}”`,
    blank !== undefined && tools.t(blank ? 'filter.blank' : 'filter.notBlank'),
  ];
  return parts.filter(Boolean).join(', ');
}
