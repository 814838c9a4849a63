import { html } from 'lit';
import type { Mode, Tools } from '../core/contract.js';
import { marker, moreText } from '../core/markers.js';
import { isolate } from '../i18n/bidi.js';

/**
 * Joins shown values into one line, ending with a marker for `more` that were left out.
 * `between(i)` is what goes before the part at `i`.
 */
export function joinLine(
  mode: Mode,
  parts: readonly unknown[],
  between: (index: number) => string,
  more: number,
  bracketed: boolean,
  tools: Tools,
): unknown {
  // Right to left, neighbouring left-to-right words would run together and swap places.
  const apart = mode === 'content' && tools.language.rtl;
  const line: unknown[] = [];
  parts.forEach((part, index) =>
    line.push(index ? between(index) : '', apart ? html`<bdi>${part}</bdi>` : part),
  );
  if (more) line.push(parts.length ? ' ' : '', marker(mode, 'limit', moreText(more, tools)));
  const whole = bracketed && line.length ? ['(', ...line, ')'] : line;
  if (mode === 'text') return whole.join('');
  if (whole.every((piece) => typeof piece === 'string')) return isolate(whole.join(''));
  return html`<bdi dir=${apart ? 'rtl' : 'ltr'}>${whole}</bdi>`;
}
