import type { FormatterTools } from '../../contract/formatter.js';
import { Place } from '../../contract/place.js';
import type { Column } from '../../fields/column.js';
import { isSensitive } from '../../guess/secrets.js';
import { MASK } from '../../guess/secrets/text.js';
import type { Columns } from '../../rows/store/columns.js';

const concealed = new WeakMap<Column, boolean>();

/** Whether a column hides values, which a server would give away by sorting or filtering on them. */
export function isConcealed(
  column: Column,
  { sample, selection }: Columns,
  { config }: FormatterTools,
): boolean {
  if (!concealed.has(column)) {
    const { field, name, setup } = column;
    const place = new Place();
    const filled = sample.filter((row) => (field.value(row) ?? '') !== '');
    const isHiddenIn = (row: unknown): boolean =>
      field.value(row) === MASK || field.setup(row).display.conceals(field.value(row), place);
    // Until a value has been seen, the name must decide.
    const byName = !filled.length && selection.guessed && setup.guessed && isSensitive(name, config);
    concealed.set(column, byName || setup.display.conceals(undefined, place) || filled.some(isHiddenIn));
  }
  return concealed.get(column)!;
}
