import { attempt } from '../base/errors.js';
import type { FormatterTools } from '../contract/formatter.js';
import { createColumn, type Column } from '../fields/column.js';
import { createField } from '../fields/field.js';
import { headingOf } from '../fields/heading.js';
import type { Sample } from '../fields/type/sample.js';
import { labelOf } from '../guess/label.js';
import { isPresented } from '../values/description.js';
import { isObject, isPlain } from '../values/kinds.js';
import { candidateOf, tellsRowsApart, type Candidate } from './candidate.js';

const NAME = '(label)';

/** A column of the rows' labels. It is no field, so a server could not sort or filter by it. */
export function createLabelColumn(sample: Sample, tools: FormatterTools): Column {
  const get = (row: unknown): unknown => (isObject(row) ? labelOf(row, tools.config) : undefined);
  const spec = {
    name: NAME,
    label: headingOf('name', undefined, tools),
    get,
    sortable: false,
    filterable: false,
  };
  return createColumn(createField(spec, false, tools), sample, tools);
}

/** The title of rows whose presenter or class works their label out, so that no field holds it. */
export function labelCandidate(
  { columns, sample, tools }: { columns: readonly Column[]; sample: Sample; tools: FormatterTools },
  rows: readonly unknown[],
): Candidate | undefined {
  const [row] = rows;
  if (!attempt(() => isObject(row) && (isPresented(row) || !isPlain(row)))) return undefined;
  const column = createLabelColumn(sample, tools);
  const label = column.field.value(row);
  if (typeof label !== 'string' || columns.some(({ field }) => field.value(row) === label)) return undefined;
  const candidate = candidateOf(column, rows, tools);
  return tellsRowsApart(candidate) ? { ...candidate, parent: null } : undefined;
}
