import type { Tools } from '../../core/contract.js';
import { guessColumn, type ColumnGuess } from '../../guess/column.js';
import type { PreparedField } from '../field.js';

/** Decides once how a field is guessed, from a sample of its records. Its `traits` go on each cell's place. */
export function guessField(field: PreparedField, records: readonly unknown[], tools: Tools): ColumnGuess {
  return guessColumn(field.name, records.map(field.value), tools);
}
