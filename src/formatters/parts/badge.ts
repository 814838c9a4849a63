import { memo } from '../../base/cache.js';
import { oneOf } from '../../base/spelling.js';
import { elementTemplate } from '../../safety/templates.js';
import { humanize, phraseOf } from '../../values/words.js';
import { STATUS, TONE_WORDS } from '../../vocabulary/states.js';

export type Tone = 'positive' | 'warning' | 'negative' | 'neutral';

const GUESSED = Object.entries(TONE_WORDS) as [Tone, RegExp][];

export function checkTone(tone: unknown): void {
  oneOf(tone, 'tone', [...Object.keys(TONE_WORDS), 'neutral']);
}

export function guessTone(code: string): Tone {
  return GUESSED.find(([, words]) => words.test(phraseOf(code)))?.[0] ?? 'neutral';
}

/** A code in words. One such as `gp3`, `ml` or `GET` is no word, and stays as it is; `PAID` is one, as a state. */
export function badgeText(code: string, field: string): string {
  if (code.length < 3 || !/^\p{L}+(?:[_ -]\p{L}+)*$/u.test(code)) return code;
  const isWord =
    /^\p{Lu}{4}[\p{Lu} -]*$/u.test(code) && (STATUS.test(phraseOf(field)) || guessTone(code) !== 'neutral');
  return humanize((isWord ? code.toLowerCase() : code).replaceAll(' ', '_'));
}

const templateFor = memo((tone: Tone) =>
  elementTemplate('bdi', { class: `view-badge view-${tone}`, part: `badge ${tone}` }),
);

export function badgeMarkup(text: string, tone: Tone): unknown {
  return templateFor(tone)([], text);
}
