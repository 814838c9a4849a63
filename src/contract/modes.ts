import type { Mode } from '../base/mode.js';
import type { Prepared } from './formatter.js';
import type { Place } from './place.js';

/** `text` and `content` from one function that does both, so that the two cannot drift apart. */
export function inBothModes(
  show: (mode: Mode, value: unknown, place: Place) => unknown,
): Required<Pick<Prepared, 'text' | 'content'>> {
  return {
    text: (value, place) => show('text', value, place) as string,
    content: (value, place) => show('content', value, place),
  };
}
