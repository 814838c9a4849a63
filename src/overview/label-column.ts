import { attempt } from '../base/errors.js';
import type { FormatterTools } from '../contract/formatter.js';
import { createColumn, type Column } from '../fields/column.js';
import { createField } from '../fields/field.js';
import { headingOf } from '../fields/heading.js';
import type { Sample } from '../fields/type/sample.js';
import { firstMember } from '../guess/label.js';
import { isObject } from '../values/kinds.js';
import { declaredLabel } from '../values/record.js';
import { candidateOf, tellsRowsApart, type Candidate } from './candidate.js';
import type { FieldsOptions } from '../fields/types.js';

/** A label that the app works out on purpose. A guessed one, or a `toString`, could hold a field that is masked. */
function ownLabel(row: unknown, { config }: FormatterTools): unknown {
  if (!isObject(row)) return undefined;
  return (
    declaredLabel(row) ??
    (config.guessingMethods.includes('toLabel') ? firstMember(row, ['toLabel'], config) : undefined)
  );
}

/** A column of the rows' labels. It is no field, so a server could not sort or filter by it. */
export function createLabelColumn(sample: Sample, tools: FormatterTools): Column {
  const get = (row: unknown): unknown => ownLabel(row, tools);
  const spec = {
    name: '(label)',
    label: headingOf('name', undefined, tools),
    get,
    sortable: false,
    filterable: false,
  };
  return createColumn(createField(spec, false, tools), sample, tools);
}

/** The title of rows whose label no field holds. A table that keeps some field back has none, as it may be in the label. */
export function labelCandidate(
  { columns, sample, tools }: { columns: readonly Column[]; sample: Sample; tools: FormatterTools },
  rows: readonly unknown[],
): Candidate | undefined {
  const [row] = rows;
  const label = attempt(() => ownLabel(row, tools));
  if (typeof label !== 'string' || columns.some(({ field }) => field.value(row) === label)) return undefined;
  const { except = [], overrides = {} } = tools.allOptions as FieldsOptions;
  const isReplaced = ({ name, setup, type }: Column): boolean =>
    Object.hasOwn(overrides, name) && !!(setup.spec.get ?? type.concealed);
  const isPath = (name: string): boolean => name.includes('.');
  if (except.length || columns.some(isReplaced) || Object.keys(overrides).some(isPath)) return undefined;
  const candidate = candidateOf(createLabelColumn(sample, tools), rows, tools);
  return tellsRowsApart(candidate) ? { ...candidate, parent: null } : undefined;
}
