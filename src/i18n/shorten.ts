import { intl } from '../base/intl.js';

/** The first `count` characters as a reader counts them, so no emoji or accent is split. */
function firstGraphemes(text: string, count: number): string {
  if (text.length <= count) return text;
  // Printable ASCII needs no segmenter, which is slow to start and to run.
  if (!/[^ -~]/.test(text.slice(0, count + 1))) return text.slice(0, count);
  let end = 0;
  // Each step of a segmenter can cost the whole string's length, so it is given short pieces.
  for (let left = count; left > 0 && end < text.length;) {
    const piece = text.slice(end, end + 256);
    const graphemes = [...intl(Intl.Segmenter, 'en').segment(piece)];
    if (graphemes.length > 1 && end + piece.length < text.length) graphemes.pop();
    for (const { segment } of graphemes.slice(0, left)) end += segment.length;
    left -= graphemes.length;
  }
  return text.slice(0, end);
}

/** `text`, with an ellipsis in place of what does not fit in `length` characters. */
export function shorten(text: string, length: number): string {
  return firstGraphemes(text, length) === text ? text : `${firstGraphemes(text, length - 1).trimEnd()}…`;
}
