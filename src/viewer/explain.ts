import { attempt } from '../base/errors.js';
import type { RawOptions } from '../base/raw-options.js';
import type { FormatterTools } from '../contract/formatter.js';
import { Place } from '../contract/place.js';
import type { PreparedField } from '../fields/field.js';
import { withPayload } from '../fields/select/payload.js';
import { onlyRecordOf, reachableRows, replyRows, type ReplyRows } from '../fields/select/reply.js';
import { rowOf } from '../fields/read/rows.js';
import { createSelection } from '../fields/select/selection.js';
import { sampleOfList, wideRowsOf } from '../fields/type/sample.js';
import { sampleOf } from '../values/items.js';
import { explainField, type Explanation } from './explain-field.js';
import { overviewFor } from '../fields/overview-seam.js';

/** Whether some cell of a field leaves out what it could open to. */
function opens({ name, setup, value }: PreparedField, sample: readonly unknown[]): boolean {
  return sampleOf(sample, 20).some((row) => {
    const place = new Place().cell(row, { record: row, field: name });
    setup(row).display.text(value(row), place);
    return place.leftOut && setup(row).expand !== false;
  });
}

/** The guess for each field of a reply, of a list of rows or of one record. A bare value is the field `value`. */
export function explainValue(value: unknown, tools: FormatterTools): Explanation[] {
  const all = createSelection({}, tools);
  const given = attempt(() => replyRows(value, tools.config.limits.rows, all, tools)) ?? {
    items: [],
    more: 0,
  };
  const { items, found }: ReplyRows = given;
  const sample = sampleOfList(reachableRows(value, given), (item) => rowOf(item, tools));
  const selection = withPayload(all, sample.rows, tools);
  const names = selection.namesOf(Array.from(items, (item) => rowOf(item, tools)));
  const explain = (field: PreparedField): RawOptions => {
    const isSpread = field.name === `${selection.payload}.${field.key}`;
    const shape = [
      found && `${found.reason} (${found.rule})`,
      isSpread && `a field of ${selection.payload} (payload)`,
    ]
      .filter(Boolean)
      .join('; ');
    return {
      name: field.name,
      ...explainField(field, sample, tools),
      ...(shape && { shape }),
      ...(isSpread && { label: field.label(sample.rows[0]) }),
      ...(opens(field, wideRowsOf(sample)) && { expand: true }),
    };
  };
  const { fields } = selection.select(names, sample.rows);
  const overview = overviewFor(tools.allOptions);
  const ranked = items.length
    ? overview?.explain(fields, sample, !!onlyRecordOf(value, found, tools), tools, explain)
    : undefined;
  return (ranked ?? fields.map(explain)) as unknown as Explanation[];
}
