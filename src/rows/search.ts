import type { FormatterTools } from '../contract/formatter.js';
import type { Place } from '../contract/place.js';
import type { Column } from '../fields/column.js';
import { cellTextsOf } from '../fields/opened-text.js';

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

/** Prepares to tell whether every term is in the text of one of a row's cells, or of what they open to. */
export function rowMatcher(
  terms: readonly string[],
  columns: readonly Column[],
  table: Place,
  tools: FormatterTools,
): (row: unknown, index: number) => boolean {
  const textsOf = cellTextsOf(tools);
  return (row, index) => {
    let missing = terms;
    for (const { field, placeOf, align } of columns) {
      let opened = false;
      for (const shown of textsOf(field.setup(row), field.value(row), placeOf(row, index, table))) {
        const text = fold(shown);
        // Few people type the separators of 48,213.
        const digits = align === 'end' || opened ? text.replace(/(?<=\d)[^\d](?=\d{3})/g, '') : '';
        const found = (term: string): boolean => text.includes(term) || digits.includes(term);
        if (missing.some(found)) missing = missing.filter((term) => !found(term));
        if (!missing.length) return true;
        opened = true;
      }
    }
    return false;
  };
}
