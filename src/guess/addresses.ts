import { lazy } from '../base/cache.js';
import { attempt } from '../base/errors.js';

const emailWith = (letter: string): RegExp =>
  new RegExp(`^[${letter}\\d._%+'-]{1,64}@(?:[${letter}\\d-]{1,63}\\.)+[${letter}]{2,24}$`, 'u');
const ASCII_EMAIL = emailWith('A-Za-z');
// A pattern for the letters of every script takes milliseconds to compile.
const emailPattern = lazy(() => emailWith('\\p{L}\\p{M}'));
/** Only its host can make a URL invalid, and parsing one takes longer than all else that a cell needs. */
const PLAIN_HOST = /^\w+:\/\/(?:(?!xn--)[a-z\d-]{1,63}\.){1,9}[a-z]+(?:\/|$)/i;
const IMAGE = /\.(?:png|jpe?g|gif|webp|avif|svg)$/i;

/** A whole string that is an http or https URL. */
export function isWebUrl(text: string): boolean {
  return (
    /^https?:\/\/[^\s/][^\s<>"]*$/i.test(text) && (PLAIN_HOST.test(text) || !!attempt(() => new URL(text)))
  );
}

/** A whole string that is an email address, which `logo@2x.png` is not. */
export function isEmail(text: string): boolean {
  return (
    text.length < 255 &&
    text.includes('@') &&
    (ASCII_EMAIL.test(text) || (/[^ -~]/.test(text) && emailPattern().test(text))) &&
    !IMAGE.test(text)
  );
}

export function isImageUrl(text: string): boolean {
  return /^data:image\/(?!svg)/i.test(text) || (looksLikeUrl(text) && IMAGE.test(text.split(/[?#]/, 1)[0]!));
}

/** A string that was meant as a URL, safe or not. Any word could be a relative one, so a sign is needed. */
export function looksLikeUrl(text: string): boolean {
  if (/^https?:\/\/[^\s/]+\/[^\n]*$/i.test(text)) return true;
  return (
    /^(?:\.{0,2}\/|[?#][^\s\d]|https?:\/\/|(?:mailto|tel):|[\w-]+\/[\w./-]{1,200}\.[a-z]{2,4}$)/i.test(
      text,
    ) && !/\s/.test(text.trimEnd())
  );
}
