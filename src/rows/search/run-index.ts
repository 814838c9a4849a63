import { lazy } from '../../base/cache.js';
import { codeAt } from '../../base/code-at.js';
import type { FormatterTools } from '../../contract/formatter.js';
import { keyText, rawWalk, rewritten, type Visitor, type Walk } from './raw-values.js';
import { fold } from './search-terms.js';

/** The rows that share one filter. */
export const BLOCK = 128;
/** A filter has 2 to this power bits, which is 16 bytes a row. */
const BITS = 14;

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
    bytes[at] = code > 127 ? code | 0xc0 : code;
  }
  return bytes;
}

/** Sets the bit of a run, which is some characters packed into one number. */
function note(run: number, filter: Int32Array): void {
  const bit = Math.imul(run, 0x9e3779b1 | 0) >>> (32 - BITS);
  filter[bit >>> 5]! |= 1 << bit;
}

/** In four bytes: the bits that letters have, and those that make them lower case. */
const [LETTERS, LOWER_CASE] = [0x40404040, 0x20202020];

function filterOfLetters(bytes: Uint8Array): Int32Array {
  const filter = new Int32Array(2 ** BITS / 32);
  for (let at = 0, run = 0; at < bytes.length; at++) {
    run = (run << 8) | bytes[at]!;
    if ((run & LETTERS) === LETTERS) note(run | LOWER_CASE, filter);
  }
  return filter;
}

/** Digits run on over any separator, up to the end of their value. Each takes five bits, of which the first is set. */
function filterOfDigits(bytes: Uint8Array): Int32Array {
  const filter = new Int32Array(2 ** BITS / 32);
  for (let at = 0, run = 0; at < bytes.length; at++) {
    const byte = bytes[at]!;
    if (!byte) run = 0;
    if (byte < 48 || byte > 57) continue;
    run = ((run << 5) | (byte & 31)) & (2 ** 30 - 1);
    if (run >= 2 ** 29) note(run, filter);
  }
  return filter;
}

/**
 * For each block of rows, a Bloom filter of the runs of four letters, or of six digits, in its values
 * and keys. Filling one costs about as much as one search of the block, and lets later searches skip it.
 */
export class RunIndex {
  /** A block has `null` if some of its text is known only to a formatter. */
  readonly #filters: (Int32Array | null | undefined)[] = [];
  readonly #filterFor: (bytes: Uint8Array) => Int32Array;
  readonly #walk: Walk;
  readonly #walkBlock: (block: number, walk: Walk) => boolean;
  #texts: unknown[] = [];
  /** Each key that has been met, with the last block that it was added to. */
  readonly #keys = new Map<string, number>();
  #block = 0;

  /**
   * `walkBlock` walks each value of a block, and tells whether a walk ended early. An index of digits
   * needs to know which values may show digits that are `madeUp`.
   */
  constructor(
    walkBlock: (block: number, walk: Walk) => boolean,
    tools: FormatterTools,
    madeUp?: Omit<Visitor, 'key'>,
  ) {
    this.#walkBlock = walkBlock;
    this.#filterFor = madeUp ? filterOfDigits : filterOfLetters;
    const add = (part: unknown): boolean => !this.#texts.push(part);
    const key = (one: string): boolean =>
      this.#keys.get(one) !== this.#block && !!this.#keys.set(one, this.#block) && add(keyText(one, tools));
    const visitor: Visitor = madeUp
      ? {
          key,
          group: madeUp.group,
          text: (text, name) => add(text) || madeUp.text(text, name),
          other: (value, name) => (typeof value === 'number' && add(value)) || madeUp.other(value, name),
        }
      : { key, text: add, other: () => false, group: () => false };
    this.#walk = rawWalk(visitor, tools);
  }

  /** Prepares to tell whether a block may have a folded piece of text. It is missing if the piece has no whole run. */
  testFor(piece: string): ((block: number) => boolean) | undefined {
    const wanted = this.#filterFor(bytesOf(piece, true));
    const words = [...wanted.keys()].filter((at) => wanted[at]);
    const test = (block: number): boolean => {
      const filter = this.#filterOf(block);
      return !filter || words.every((at) => (filter[at]! & wanted[at]!) === wanted[at]);
    };
    return words.length ? test : undefined;
  }

  #filterOf(block: number): Int32Array | null {
    if (this.#filters[block] !== undefined) return this.#filters[block];
    const texts: unknown[] = (this.#texts = []);
    this.#block = block;
    if (this.#keys.size > MOST_KEYS) this.#keys.clear();
    if (this.#walkBlock(block, this.#walk)) return (this.#filters[block] = null);
    // One long text is read several times faster than many short ones.
    let all = texts.join('\0');
    if (all.length > MOST_CHARACTERS) return (this.#filters[block] = null);
    if (all.includes('</') || all.includes('%'))
      all += `\0${texts.map((text) => rewritten(String(text))).join('\0')}`;
    return (this.#filters[block] = this.#filterFor(bytesOf(all)));
  }
}
