import { html } from 'lit';

/** Right-to-left letters, and the controls that change direction. */
const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\u202a-\u202e\u2066-\u2069\ufb1d-\ufdff\ufe70-\ufefc\ud802\ud803\ud83a\ud83b]/;
const WORDS_OR_NUMBER = /^(?:[A-Za-z]|\d[\d.,]*$)/;
const FIRM_END = /[A-Za-z\d]/;

/**
 * Wraps text in `<bdi>` unless it reads the same in a page of either direction. Most values do, and
 * a table is much faster without an extra element in each cell.
 */
export function isolate(text: string): unknown {
  const stable =
    WORDS_OR_NUMBER.test(text) && FIRM_END.test(text[text.length - 1]!) && !RIGHT_TO_LEFT.test(text);
  return stable || !text ? text : html`<bdi>${text}</bdi>`;
}
