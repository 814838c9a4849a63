import { memo } from '../../base/cache.js';
import type { FormatterTools } from '../../contract/formatter.js';
import { keyText, rawWalk, searchedForms, type Visitor, type Walk } from './raw-values.js';
import { addDigits, addLetters, newFilter, type AddRuns } from './runs.js';

/** The rows that share one filter, which takes 16 bytes for each. */
export const BLOCK = 128;

/** More text than this would fill its filter. */
const MOST_CHARACTERS = 2 ** 20;
const RECENT = 64;

/**
 * For each block of rows, a Bloom filter of the runs of letters, or of digits, in its values and keys.
 * Filling one costs about as much as one search of the block, and lets later searches skip it.
 */
export class RunIndex {
  /** A block has `null` if some of its text is known only to a formatter. */
  readonly #filters: (Int32Array | null | undefined)[] = [];
  readonly #addRuns: AddRuns;
  readonly #walk: Walk;
  readonly #walkBlock: (block: number, walk: Walk) => boolean;
  /** The filter that is being filled, and how much text it has had. */
  #filter = newFilter();
  #characters = 0;
  /** The last text of each length that it has had. Many values are the same from row to row. */
  readonly #recent = Array<string>(RECENT);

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
    const addRuns = (this.#addRuns = madeUp ? addDigits : addLetters);
    const add = (text: string): boolean => {
      const { length } = text;
      if (this.#recent[length % RECENT] === text) return false;
      this.#recent[length % RECENT] = text;
      if ((this.#characters += length) > MOST_CHARACTERS) return true;
      if (addRuns(text, this.#filter)) addRuns(searchedForms(text), this.#filter);
      return false;
    };
    const keys = memo(
      (key: string) => ({ text: keyText(key, tools), addedTo: undefined as Int32Array | undefined }),
      10_000,
    );
    const key = (name: string): boolean => {
      const known = keys(name);
      if (known.addedTo === this.#filter) return false;
      known.addedTo = this.#filter;
      return add(known.text);
    };
    const visitor: Visitor = madeUp
      ? {
          key,
          group: madeUp.group,
          text: (text, name) => add(text) || madeUp.text(text, name),
          other: (value, name) =>
            (typeof value === 'number' && add(String(value))) || madeUp.other(value, name),
        }
      : { key, text: add, other: () => false, group: () => false };
    this.#walk = rawWalk(visitor, tools);
  }

  /** Prepares to tell whether a block may have a folded piece of text. */
  testFor(piece: string): (block: number) => boolean {
    const wanted = newFilter();
    this.#addRuns(piece, wanted);
    const words = [...wanted.keys()].filter((at) => wanted[at]);
    return (block) => {
      // A piece that is shorter than a run may be anywhere.
      const filter = words.length && this.#filterOf(block);
      return !filter || words.every((at) => (filter[at]! & wanted[at]!) === wanted[at]);
    };
  }

  #filterOf(block: number): Int32Array | null {
    if (this.#filters[block] !== undefined) return this.#filters[block];
    [this.#filter, this.#characters] = [newFilter(), 0];
    this.#recent.fill('');
    return (this.#filters[block] = this.#walkBlock(block, this.#walk) ? null : this.#filter);
  }
}
