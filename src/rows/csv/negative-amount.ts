import { attempt } from '../../base/errors.js';
import type { Column } from '../../fields/column.js';
import { readNumeric } from '../../values/numeric.js';
import { unwrap } from '../../values/wrappers.js';

/** Whether a cell shows a number below zero, so that its minus starts no formula. A block may write anything. */
export function isNegativeAmount({ field }: Column, row: unknown): boolean {
  return !field.setup(row).spec.block && Number(attempt(() => readNumeric(unwrap(field.value(row))))) < 0;
}
