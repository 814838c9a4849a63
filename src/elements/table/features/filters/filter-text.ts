import { moreText } from '../../../../dispatch/markers.js';
import type { Column } from '../../../../fields/column.js';
import type { ColumnFilter } from '../../../../rows/filter/restriction.js';
import { parseIso } from '../../../../values/moment.js';
import type { TableContext } from '../feature.js';

/** A filter's conditions in words: `paid, open`, or `Mar 1, 2024 – Mar 8, 2024`. */
export function filterText(
  { values, min, max, contains, blank }: ColumnFilter,
  column: Column,
  { tools, place }: TableContext,
): string {
  const { t } = tools;
  const at = column.placeOf(undefined, undefined, place);
  // A value from a filter has no record, so a column that needs one shows it by its type.
  const display =
    column.traits.rule?.usesRecord || column.setup.spec.each ? tools.plain() : column.setup.bare;
  const textOf = (value: unknown): string =>
    typeof value === 'string' && parseIso(value)?.kind === 'date'
      ? tools.prepareGuess('date').text(value, at)
      : display.text(value, at);
  const range =
    min === undefined
      ? max !== undefined && `≤ ${textOf(max)}`
      : max === undefined
        ? `≥ ${textOf(min)}`
        : [...new Set([textOf(min), textOf(max)])].join(' – ');
  const listed = values ?? [];
  const parts = [
    ...listed.slice(0, 3).map(textOf),
    listed.length > 3 && moreText(listed.length - 3, tools),
    range,
    contains && `“${contains}”`,
    blank !== undefined && t(blank ? 'filter.blank' : 'filter.notBlank'),
  ];
  return parts.filter(Boolean).join(', ');
}
