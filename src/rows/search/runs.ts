import { fold } from './search-terms.js';

/*
 * Folding copies a text several times. These loops read it in place, through a table that gives one byte for
 * each character as it is folded, and pack the last few bytes into one number: a run. They use literals and
 * local names, as a bundler turns a module's constants into variables, which V8 reads anew for each character.
 */

/** Each character's byte, or 0 until it has been met. It is negative if the character is irregular. */
const bytes = new Int16Array(0x10000);

/** The characters that fold by their neighbours, or may start a tag or an escape. */
const IRREGULAR = /[<%\p{M}\p{Cs}\u1100-\u11ff]/u;

function learn(code: number): number {
  const character = String.fromCharCode(code);
  const folded = fold(character);
  // One that folds to several characters, or to none, is irregular too.
  const isRegular = folded.length === 1 && !IRREGULAR.test(character + folded);
  const result = isRegular ? folded.charCodeAt(0) : code;
  // Whatever is not ASCII counts as a letter.
  const byte = result > 127 ? (result & 0xff) | 0xc0 : result || 1;
  return (bytes[code] = isRegular ? byte : byte - 0x100);
}

/** Whether a text has an irregular character, or a run whose bits in `mask` are as `wanted`. */
function hasRun(text: string, wanted: number, mask: number): boolean {
  const table = bytes;
  const { charCodeAt } = String.prototype;
  for (let at = 0, run = 0, { length } = text; at < length; at++) {
    const code = charCodeAt.call(text, at);
    const byte = table[code]! || learn(code);
    run = (run << 8) | byte;
    if (byte < 0 || !((run ^ wanted) & mask)) return true;
  }
  return false;
}

/** Prepares a quick test that every text passes if it may hold a folded term. */
export function mayHoldTerm(term: string): (text: string) => boolean {
  const last = term.slice(-4).split('');
  const wanted = last.reduce((run, character) => (run << 8) | (learn(character.charCodeAt(0)) & 0xff), 0);
  const mask = -1 >>> (32 - 8 * last.length);
  return (text) => hasRun(text, wanted, mask | 0);
}

/** A Bloom filter, with a bit for each hash of 14 bits. */
export const newFilter = (): Int32Array => new Int32Array(2 ** 14 / 32);

/** Adds a text's runs to a filter. Tells whether it has an irregular character, and so must be added folded too. */
export type AddRuns = (text: string, filter: Int32Array) => boolean;

/** Runs of four letters, which have the bit 0x40 that digits and most signs lack. */
export const addLetters: AddRuns = (text, filter) => {
  const table = bytes;
  const { charCodeAt } = String.prototype;
  let signs = 0;
  for (let at = 0, run = 0, { length } = text; at < length; at++) {
    const code = charCodeAt.call(text, at);
    const byte = table[code]! || learn(code);
    signs |= byte;
    run = (run << 8) | (byte & 0xff);
    // This is 1 or 0. A branch would often be guessed wrong, which costs more than the rest of the loop.
    const isLetters = (((run & 0x40404040) - 0x40404040) >> 31) + 1;
    const hash = Math.imul(run, 0x9e3779b1 | 0) >>> (32 - 14);
    filter[hash >>> 5]! |= isLetters << hash;
  }
  return signs < 0;
};

/** Runs of six digits, over any separators. Each takes five bits, of which the first is set. */
export const addDigits: AddRuns = (text, filter) => {
  const table = bytes;
  const { charCodeAt } = String.prototype;
  let signs = 0;
  for (let at = 0, run = 0, { length } = text; at < length; at++) {
    const code = charCodeAt.call(text, at);
    const byte = table[code]! || learn(code);
    signs |= byte;
    if (byte < 48 || byte > 57) continue;
    run = ((run << 5) | (byte & 31)) & (2 ** 30 - 1);
    const hash = Math.imul(run, 0x9e3779b1 | 0) >>> (32 - 14);
    filter[hash >>> 5]! |= (run >>> 29) << hash;
  }
  return signs < 0;
};
