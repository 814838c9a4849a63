import { html } from 'lit';
import type { Mode } from '../../base/mode.js';
import type { FormatterTools } from '../../contract/formatter.js';
import type { Place } from '../../contract/place.js';
import { marker, moreText } from '../../dispatch/markers.js';
import { isolate } from '../../lit/bidi.js';

/**
 * Joins shown values into one line, ending with a marker for `more` that were left out.
 * `between(i)` is what goes before the part at `i`.
 */
export function joinLine(
  mode: Mode,
  parts: readonly unknown[],
  between: (index: number) => string,
  more: number,
  place: Place,
  tools: FormatterTools,
  bracketed = place.amongOthers,
): unknown {
  if (more) place.leaveOut();
  // Right to left, neighbouring left-to-right words would run together and swap places.
  const apart = mode === 'content' && tools.rtl;
  const line: unknown[] = [];
  // Neighbouring strings are joined, so a line with no markup is one text node.
  let text = '';
  const add = (part: unknown): void => {
    if (typeof part === 'string') text += part;
    else {
      line.push(text, part);
      text = '';
    }
  };
  const wrapped = bracketed && (parts.length || more);
  if (wrapped) add('(');
  for (let index = 0; index < parts.length; index++) {
    if (index) add(between(index));
    add(apart ? html`<bdi>${parts[index]}</bdi>` : parts[index]);
  }
  if (more && parts.length) add(' ');
  if (more) add(marker(mode, 'limit', moreText(more, tools)));
  if (wrapped) add(')');
  if (!line.length) return mode === 'text' ? text : isolate(text);
  return html`<bdi dir=${apart ? 'rtl' : 'ltr'}>${line}${text}</bdi>`;
}
