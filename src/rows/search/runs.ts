import { fold } from './search-terms.js';

/** The characters that fold by their neighbours, or may start a tag or an escape. */
const IRREGULAR = /[<%\p{M}\p{Cs}\u1100-\u11ff]/u;

/** `Runs.mark` chooses among these by a hash of 14 bits. */
export const SLOTS = 2 ** 14;

/** The flags of a step. */
const [KNOWN, REGULAR] = [1 << 13, 1 << 14];

/** Which characters make a run. */
interface Alphabet {
  readonly members: RegExp;
  /** How many make a whole run. */
  readonly length: number;
  /** Whether a run goes on over other characters. */
  readonly skipsOthers?: boolean;
}

/**
 * Reads a text as if it were folded, without the copies that folding makes. The last few characters are packed
 * into one number, a run, which has a 1 and then the low bits of each. The loops use only local names and call
 * nothing, as V8 would otherwise look up their arrays anew for each character.
 */
export class Runs {
  readonly #alphabet: Alphabet;
  /** How many bits a character takes, and the bits of a whole run. */
  readonly #width: number;
  readonly #whole: number;
  /**
   * What each character does to a run: its flags, five bits for how far to shift the run, and a byte to add.
   * A shift reads only five bits of its count, so the flags need not be taken off.
   */
  readonly #steps = new Uint16Array(0x10000);

  constructor(alphabet: Alphabet) {
    this.#alphabet = alphabet;
    this.#width = Math.floor(30 / alphabet.length);
    this.#whole = (1 << (this.#width * alphabet.length)) - 1;
  }

  /** Works out the step of each character that is new. */
  #learn(text: string): void {
    for (let at = 0; at < text.length; at++) this.#steps[text.charCodeAt(at)] ||= this.#stepOf(text[at]!);
  }

  #stepOf(character: string): number {
    const [{ members, skipsOthers }, width] = [this.#alphabet, this.#width];
    const folded = fold(character);
    // One that folds to several characters, or to none, is irregular too.
    const isRegular = folded.length === 1 && !IRREGULAR.test(character + folded);
    const [read, flags] = isRegular ? [folded, KNOWN | REGULAR] : [character, KNOWN];
    // The longest shift empties the run.
    if (!members.test(read)) return skipsOthers ? flags : flags | (31 << 8);
    const one = 1 << (width - 1);
    return flags | (width << 8) | one | (read.charCodeAt(0) % one);
  }

  /**
   * Sets the slot that each whole run of a text hashes to, and slot 0 for those that are not whole.
   * Tells whether the text has an irregular character, and so must be marked folded too.
   */
  mark(text: string, slots: Uint8Array): boolean {
    const flags = this.#markKnown(text, slots);
    if (flags & KNOWN) return !(flags & REGULAR);
    this.#learn(text);
    return this.mark(text, slots);
  }

  /** Returns the flags that all the characters have. */
  #markKnown(text: string, slots: Uint8Array): number {
    const steps = this.#steps;
    const whole = this.#whole;
    const top = 31 - Math.clz32(whole);
    const { charCodeAt } = String.prototype;
    let flags = -1;
    for (let at = 0, run = 0, { length } = text; at < length; at++) {
      const step = steps[charCodeAt.call(text, at)]!;
      flags &= step;
      run = ((run << (step >> 8)) | (step & 0xff)) & whole;
      // Only a whole run has its top bit set. A branch on that would often be guessed wrong, and cost more.
      slots[(Math.imul(run, 0x9e3779b1 | 0) >>> (32 - 14)) & -(run >> top)] = 1;
    }
    return flags;
  }

  /** Prepares a quick test that every text passes if it may hold a folded piece. */
  testFor(piece: string): (text: string) => boolean {
    this.#learn(piece);
    const steps = piece.split('').map((character) => this.#steps[character.charCodeAt(0)]!);
    const wanted = steps.reduce((run, step) => ((run << (step >> 8)) | (step & 0xff)) & this.#whole, 0);
    const mask = (1 << (32 - Math.clz32(wanted))) - 1;
    return (text) => this.#mayHave(text, wanted, mask);
  }

  /** Whether a text has a character that is new or irregular, or a run whose bits in `mask` are as `wanted`. */
  #mayHave(text: string, wanted: number, mask: number): boolean {
    const steps = this.#steps;
    const regular = REGULAR;
    const { charCodeAt } = String.prototype;
    for (let at = 0, run = 0, { length } = text; at < length; at++) {
      const step = steps[charCodeAt.call(text, at)]!;
      run = (run << (step >> 8)) | (step & 0xff);
      if (step & regular && (run & mask) !== wanted) continue;
      if (!step) this.#learn(text);
      return true;
    }
    return false;
  }
}

export const CHARACTERS = new Runs({ members: /[^]/, length: 4 });
/** Whatever is not ASCII counts as a letter. */
export const LETTERS = new Runs({ members: /[a-z\x80-\uffff]/, length: 4 });
/** A search finds digits over their separators. */
export const DIGITS = new Runs({ members: /\d/, length: 6, skipsOthers: true });
