import { attempt } from '../base/errors.js';
import type { FormatterTools } from '../contract/formatter.js';
import { createColumn, type Column } from '../fields/column.js';
import type { PreparedField } from '../fields/field.js';
import { headingOf } from '../fields/heading.js';
import { namesOf } from '../fields/read/rows.js';
import { createSelection } from '../fields/select/selection.js';
import { innerRecordOf, spreadField } from '../fields/select/spread.js';
import type { Sample } from '../fields/type/sample.js';
import { isObject } from '../values/kinds.js';
import { humanize, phraseOf } from '../values/words.js';
import { FACES, OWN_PARTS } from '../vocabulary/overview.js';
import { candidateOf, RANKED_ROWS, type Candidate } from './candidate.js';
import { declaredOptions } from '../values/record.js';

/** An object with more keys is a collection, and has no fields to lift. */
const MOST_KEYS = 100;

/** The objects of one column, if the reader could open them. */
function innerRecords(
  { field, setup, type }: Column,
  rows: readonly unknown[],
  tools: FormatterTools,
): object[] {
  if (setup.expand === false || type.traits.rule || !isObject(type.examples[0]?.value)) return [];
  return rows.map(innerRecordOf(field, tools)).filter((inner) => !!inner);
}

/**
 * A column for one field of the objects in `parent`, if they have it. It reads through the parent's own
 * field, so masks, `except` and presenters hold as they do when the object is opened.
 */
export function liftedColumn(
  parent: Column,
  key: string,
  sample: Sample,
  tools: FormatterTools,
): Column | undefined {
  const inners = innerRecords(
    parent,
    parent.type.examples.slice(0, RANKED_ROWS).map(({ record }) => record),
    tools,
  );
  if (!namesOf(inners).has(key)) return undefined;
  const name = `${parent.name}.${key}`;
  const inner = createSelection({}, tools).guess(key);
  const field = spreadField(name, inner, innerRecordOf(parent.field, tools));
  const path = headingOf(name, undefined, tools);
  const label: PreparedField['label'] = (row) => {
    if (path !== humanize(name) || field.setup(row).spec.label) return field.setup(row).spec.label ?? path;
    if (OWN_PARTS.test(phraseOf(parent.field.key))) return field.label(row);
    return FACES[0]!.test(phraseOf(key)) ? parent.label : humanize(`${parent.field.key}.${key}`);
  };
  return createColumn({ ...field, label }, sample, tools);
}

/**
 * The nested values of a candidate that could be columns: all the fields of a part of the record such as
 * `metadata`, and of any other object the one that stands for it, and any that the app has asked for.
 */
export function lift(
  outer: Candidate,
  rows: readonly unknown[],
  sample: Sample,
  tools: FormatterTools,
): Candidate[] {
  const parent = outer.column;
  const inners = innerRecords(parent, rows.slice(0, 4), tools);
  const keys = [...namesOf(inners)];
  if (!keys.length || keys.length > MOST_KEYS) return [];
  const isOwn = OWN_PARTS.test(outer.phrase);
  const faces = outer.kind() === 'nested' ? FACES : [];
  const [face] = faces.flatMap((words) => keys.filter((key) => words.test(phraseOf(key))));
  const isAsked = (key: string): unknown => attempt(() => declaredOptions(inners[0], key)?.overview);
  return keys
    .filter((key) => isOwn || key === face || isAsked(key))
    .flatMap((key) => {
      const column = liftedColumn(parent, key, sample, tools);
      const phrase = isOwn || key !== face ? phraseOf(key) : outer.phrase;
      return column ? { ...candidateOf(column, rows, tools, sample, phrase), parent: parent.name } : [];
    });
}
