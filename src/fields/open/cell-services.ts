import { memo } from '../../base/cache.js';
import type { FormatterTools } from '../../contract/formatter.js';
import type { CellServices, Place } from '../../contract/place.js';
import { createField, type PreparedField } from '../field.js';
import { traitsInRecord } from '../type/column-type.js';
import { openedContent, opensAt } from './opening.js';
import { jsonWriter } from '../read/json-text.js';

const made = new WeakMap<FormatterTools, CellServices>();

/** Field guesses and opening, for the values nested in the cells of one table or list. */
export function cellServices(tools: FormatterTools): CellServices {
  if (!made.has(tools)) {
    const fieldOf = memo((name: string) => createField({ name }, false, tools), 2000);
    made.set(tools, {
      guessField: (key, record) => traitsInRecord(fieldOf(key), record, tools),
      open: (value, place) => openedContent(value, place, tools),
      writeJson: (value, place) => jsonWriter(0, tools)(value, place),
    });
  }
  return made.get(tools)!;
}

/** The place of one field of a record that is shown by itself, by default with its field guessed from that record alone. */
export function fieldPlace(
  field: PreparedField,
  record: unknown,
  outer: Place,
  tools: FormatterTools,
  inline = false,
  traits = traitsInRecord(field, record, tools),
): Place {
  const closed = !opensAt(field.setup(record), outer);
  return outer.cell(record, {
    field: field.name,
    record,
    inline,
    traits,
    closed,
    services: cellServices(tools),
  });
}
