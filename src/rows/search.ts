import type { Place } from '../core/place.js';
import type { Column } from '../fields/column.js';

/** Accents of Latin, Greek, Cyrillic, Hebrew and Arabic; direction marks; and the dots of a mask. */
const IGNORED = /[\u0300-\u036f\u0591-\u05bd\u05bf-\u05c2\u064b-\u065f\u061c\u200e\u200f•]/g;
/** Letters that have no decomposed form. */
const LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
  '−': '-',
};

/** Text without case or accents. */
function fold(text: string): string {
  if (!/[^ -~\n]/.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(IGNORED, '')
    .replace(/[ßæœøłđıς−]/g, (letter) => LETTERS[letter]!)
    .normalize();
}

/** The words that a row must all hold. One that folds to nothing, such as a mask, can match no row. */
export function termsOf(search: string): string[] {
  return search
    .split(/\s+/)
    .filter(Boolean)
    .map((word) => fold(word) || '•');
}

/** Whether every term is in the displayed text of one of the row's cells. */
export function rowMatches(
  terms: readonly string[],
  columns: readonly Column[],
  row: unknown,
  index: number,
  table: Place,
): boolean {
  let missing = terms;
  for (const column of columns) {
    const [value, place] = [column.field.value(row), column.placeOf(row, index, table)];
    const { display } = column.field.setup(row);
    if (display.conceals(value, place)) continue;
    const text = fold(display.text(value, place));
    // Few people type the separators of 48,213.
    const digits = column.align === 'end' ? text.replace(/(?<=\d)[^\d](?=\d{3})/g, '') : '';
    const found = (term: string): boolean => text.includes(term) || digits.includes(term);
    if (missing.some(found)) missing = missing.filter((term) => !found(term));
    if (!missing.length) return true;
  }
  return false;
}
