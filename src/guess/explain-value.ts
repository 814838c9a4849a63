import type { Tools } from '../core/contract.js';
import { attempt } from '../core/errors.js';
import { namesOf, rowOf, rowsOf } from '../fields/rows.js';
import { sampleOf, WIDE_SAMPLE } from '../values/items.js';
import { explainField, type Explanation } from './explain.js';

/** The guess for each field of a list of rows or of one record. A bare value is the field `value`. */
export function explainValue(value: unknown, tools: Tools): Explanation[] {
  const { limits } = tools.config;
  const rows = (attempt(() => rowsOf(value, limits.rows, tools).items) ?? []).map((row) => rowOf(row, tools));
  const sample = sampleOf(rows, WIDE_SAMPLE);
  return [...namesOf(rows)]
    .slice(0, limits.columns)
    .map((name) => ({ name, ...explainField(name, sample, tools) }) as Explanation);
}
