import { memo } from '../../base/cache.js';

/** Accents of Latin, Greek, Cyrillic, Hebrew and Arabic, and direction marks. */
const IGNORED = /[\u0300-\u036f\u0591-\u05bd\u05bf-\u05c2\u064b-\u065f\u061c\u200e\u200f]/g;
/** Letters that have no decomposed form, and the marks of numbers. No term can span the dots of a mask. */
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
  '٫': '.',
  '٬': ',',
  '•': '\0',
};

/** The value of a digit of any script. Each script has its ten in a row. */
const latinDigit = memo((digit: string): string => {
  let count = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(digit.codePointAt(0)! - count - 1))) count++;
  return String(count % 10);
});

/** Text without case or accents, and with Latin digits. */
export function fold(text: string): string {
  if (!/[^ -~\n]/.test(text)) return text.toLowerCase();
  const plain = text.normalize('NFKD').toLowerCase().replace(IGNORED, '');
  if (!/[^ -~\n]/.test(plain)) return plain;
  return plain
    .replace(/[ßæœøłđıς−٫٬•]|(?![0-9])\p{Nd}/gu, (mark) => LETTERS[mark] ?? latinDigit(mark))
    .normalize();
}

/** The words and quoted phrases that a row must all hold. A mask, or a lone accent, can match no row. */
export function termsOf(search: string): string[] {
  const phrases = search.matchAll(/["“„«]\s*([^"“”»\s][^"“”»]*)(?:["“”»](?=\s|$)|$)|\S+/g);
  return Array.from(phrases, ([word, phrase = word]) => fold(phrase.trim().replace(/\s+/g, ' '))).map(
    (term) => (/[^\0]/.test(term) ? term : '•'),
  );
}

export const isDigits = (piece: string): boolean => /^\d+$/.test(piece);

/** A term such as `2024-03` also finds a date by the ISO 8601 form that it came in. */
export function isIsoTerm(term: string): boolean {
  return /^\d{4}-\d/.test(term);
}

/** Text without the separators of 48,213, which few people type. */
export function ungrouped(text: string): string {
  return text.replace(/(?<=\d)\D(?=\d{3})/g, '');
}
