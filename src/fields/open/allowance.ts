import type { FormatterTools } from '../../contract/formatter.js';
import type { Place } from '../../contract/place.js';

/** The most characters of a nested value that show before it is opened. */
export const PREVIEW_LENGTH = 60;
/** Blank values add nothing to a preview's length, so their number is limited too. */
const PREVIEW_VALUES = 100;

/**
 * Maps items until the nested value at `place` has used up its allowance. Returns the results, and
 * how many items that left out.
 */
export function mapWithinLimit<T, U>(
  items: readonly T[],
  place: Place,
  { config }: FormatterTools,
  show: (item: T, index: number) => U,
): [U[], number] {
  const { previewing } = place;
  const limit = previewing ? Math.min(PREVIEW_VALUES, config.limits.values) : config.limits.values;
  const shown: U[] = [];
  for (let length = 0; shown.length < items.length && place.spent < limit && length <= PREVIEW_LENGTH;) {
    const result = show(items[shown.length]!, shown.length);
    shown.push(result);
    // Every language puts at least one character between two values.
    if (previewing && result && typeof result === 'string') length += result.length + (length && 1);
  }
  return [shown, items.length - shown.length];
}
