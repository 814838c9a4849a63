import { memo } from '../../base/cache.js';
import { oneOf } from '../../base/spelling.js';
import { elementTemplate } from '../../safety/templates.js';
import { humanize, phraseOf } from '../../values/words.js';
import { STATUS, TONE_WORDS } from '../../vocabulary/states.js';

export type Tone = 'positive' | 'warning' | 'negative' | 'neutral';

const TONES: Record<Tone, { part: string }> = {
  positive: { part: 'badge positive' },
  warning: { part: 'badge warning' },
  negative: { part: 'badge negative' },
  neutral: { part: 'badge neutral' },
};

const templateFor = memo((tone: Tone) =>
  elementTemplate('bdi', { class: `view-badge view-${tone}`, ...TONES[tone] }),
);

const GUESSED = Object.entries(TONE_WORDS) as [Tone, RegExp][];

export function checkTone(tone: unknown): void {
  oneOf(tone, 'tone', Object.keys(TONES));
}

export function guessTone(code: string): Tone {
  return GUESSED.find(([, words]) => words.test(phraseOf(code)))?.[0] ?? 'neutral';
}

const WORDS = /^\p{L}{2,}(?:[_ -]\p{L}+)*$/u;

/** A code in words. What may be a name or an acronym, as `PayPal`, `GET` and `gp3` are, stays as it is unless it is a state. */
export function badgeText(code: string, field: string): string {
  if (code.length < 3 || !WORDS.test(code)) return code;
  const isState = STATUS.test(phraseOf(field)) || guessTone(code) !== 'neutral';
  if (isState)
    return humanize((/^\p{Lu}{4}[\p{Lu} -]*$/u.test(code) ? code.toLowerCase() : code).replaceAll(' ', '_'));
  const isCode = code.includes('_') || /^\p{Ll}{2,}(?:[ \p{Lu}-]\p{Ll}+)*$/u.test(code);
  return isCode ? humanize(code.replaceAll(' ', '_')) : code;
}

export function badgeMarkup(text: string, tone: Tone): unknown {
  return templateFor(tone)([], text);
}
