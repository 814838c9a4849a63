import { createKeyOf } from '../../fields/read/row-key.js';
import { sameOptions } from '../../values/same-options.js';

/** Compares far deeper than `isSameData`, as two rows of a reply may differ only at the bottom. */
export const isCopy = (a: unknown, b: unknown): boolean => sameOptions(a, b, 50);

/**
 * Whether a page starts with the end of the one before, as it does when a record is added between the two.
 * If the total `isSteady`, one row with no ID is taken to be equal by chance.
 */
export function startsOver(
  previous: readonly unknown[],
  rows: readonly unknown[],
  isSteady: boolean,
): boolean {
  const isFirst = (row: unknown): boolean => isCopy(row, rows[0]);
  const start = previous.length > 1 ? previous.findIndex(isFirst) : -1;
  // In a list that has equal rows anyway, one more says nothing.
  const isOnlyOne = start >= 0 && start === previous.findLastIndex(isFirst);
  if (!isOnlyOne || !previous.slice(start).every((row, at) => isCopy(row, rows[at]))) return false;
  return (
    !isSteady || start < previous.length - 1 || createKeyOf(undefined, () => previous)(rows[0]) !== undefined
  );
}
