import { lazy } from '../../base/cache.js';
import { codeAt } from '../../base/code-at.js';
import type { FormatterTools } from '../../contract/formatter.js';
import { keyText, rawWalk, rewritten, type Walk } from './raw-values.js';
import { fold } from './search-terms.js';

/** The rows that share one filter. */
export const BLOCK = 128;
/** A filter has 2 to this power bits, which is 32 bytes a row. */
const BITS = 15;
/** A run is the bytes of four letters in lower case. It is whole once this bit, of the first, is set. */
const WHOLE_RUN = 29;

const MOST_KEYS = 10_000;
/** A longer text would fill its filter. */
const MOST_CHARACTERS = 2 ** 20;

/** Stands for a character that folds to several or none, or differently beside another. */
const IRREGULAR = 0xffff;
/** What each character folds to, or 0 until it has been met. */
const folded = new Uint16Array(0x10000);

function foldedCode(code: number): number {
  const character = String.fromCharCode(code);
  const result = fold(character);
  const isRegular = result.length === 1 && !/[\p{M}\p{Cs}\u1100-\u11ff]/u.test(character + result);
  return (folded[code] = isRegular ? result.charCodeAt(0) || 1 : IRREGULAR);
}

const encoder = lazy(() => new TextEncoder());
let buffer = new Uint8Array(0);

/** The low byte of each character of a text once it is folded, apart from its case. They hold until the next call. */
function bytesOf(text: string, isFolded = false): Uint8Array {
  const { length } = text;
  if (buffer.length < length) buffer = new Uint8Array(length * 2);
  const bytes = buffer.subarray(0, length);
  // Only ASCII fits in as many bytes as it has characters.
  if (encoder().encodeInto(text, bytes).read === length) return bytes;
  for (let at = 0; at < length; at++) {
    let code = codeAt(text, at);
    if (code > 127 && !isFolded && (code = folded[code]! || foldedCode(code)) === IRREGULAR)
      return bytesOf(fold(text), true);
    bytes[at] = code > 127 ? code | 128 : code;
  }
  return bytes;
}

/** A filter with a bit for each run of four letters. The loop has no branch, as random IDs would defeat the processor's guesses. */
function filterFor(bytes: Uint8Array): Int32Array {
  const bits = new Int32Array(2 ** BITS / 32);
  for (let at = 0, run = 0; at < bytes.length; at++) {
    const byte = bytes[at]!;
    run = ((run << 8) | byte | 32) & ((64 - byte) >> 31);
    const bit = Math.imul(run, 0x9e3779b1) >>> (32 - BITS);
    bits[bit >>> 5]! |= ((run >>> WHOLE_RUN) & 1) << bit;
  }
  return bits;
}

/**
 * For each block of rows, a Bloom filter of the runs of four letters in its strings and keys. Filling
 * one costs about as much as one search of the block, and lets every later search for a word skip it.
 */
export class LetterIndex {
  /** A block has `null` if some of its text is known only to a formatter. */
  readonly #filters: (Int32Array | null | undefined)[] = [];
  readonly #walk: Walk;
  readonly #walkBlock: (block: number, walk: Walk) => boolean;
  #texts: string[] = [];
  /** Each key that has been met, with the last block that it was added to. */
  readonly #keys = new Map<string, number>();
  #block = 0;

  /** `walkBlock` walks each value of a block, and tells whether a walk ended early. */
  constructor(walkBlock: (block: number, walk: Walk) => boolean, tools: FormatterTools) {
    this.#walkBlock = walkBlock;
    const text = (one: string): boolean => !this.#texts.push(one);
    const key = (one: string): boolean =>
      this.#keys.get(one) !== this.#block && !!this.#keys.set(one, this.#block) && text(keyText(one, tools));
    this.#walk = rawWalk({ text, key, other: () => false, group: () => false }, tools);
  }

  /** Prepares to tell whether a block may have a folded piece of text. It is missing if the piece has no four letters in a row. */
  testFor(piece: string): ((block: number) => boolean) | undefined {
    const wanted = filterFor(bytesOf(piece, true));
    const words = [...wanted.keys()].filter((at) => wanted[at]);
    const test = (block: number): boolean => {
      const filter = this.#filterOf(block);
      return !filter || words.every((at) => (filter[at]! & wanted[at]!) === wanted[at]);
    };
    return words.length ? test : undefined;
  }

  #filterOf(block: number): Int32Array | null {
    if (this.#filters[block] !== undefined) return this.#filters[block];
    const texts: string[] = (this.#texts = []);
    this.#block = block;
    if (this.#keys.size > MOST_KEYS) this.#keys.clear();
    if (this.#walkBlock(block, this.#walk)) return (this.#filters[block] = null);
    // One long text is read several times faster than many short ones.
    let all = texts.join('\n');
    if (all.length > MOST_CHARACTERS) return (this.#filters[block] = null);
    if (all.includes('</') || all.includes('%')) all += `\n${texts.map(rewritten).join('\n')}`;
    return (this.#filters[block] = filterFor(bytesOf(all)));
  }
}
