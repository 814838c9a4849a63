import type { FormatterTools } from '../../contract/formatter.js';
import type { Place } from '../../contract/place.js';
import { mapWithinLimit } from '../open/allowance.js';
import type { PreparedField } from '../field.js';
import type { FieldSelection } from './selection.js';

/** Maps the fields of one record within the limits, skipping the first `from`. */
export function mapFields<U>(
  record: object,
  selection: FieldSelection,
  place: Place,
  tools: FormatterTools,
  show: (field: PreparedField) => U,
  from = 0,
): [U[], number] {
  const { fields, more } = selection.select(selection.namesOf([record]), [record], from);
  const [shown, cut] = mapWithinLimit(fields, place, tools, show);
  return [shown, more + cut];
}
