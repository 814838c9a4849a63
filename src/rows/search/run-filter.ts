import { memo } from '../../base/cache.js';
import type { FormatterTools } from '../../contract/formatter.js';
import { keyText, searchedForms } from './raw-values.js';
import { SLOTS, type Runs } from './runs.js';

/** A Bloom filter of the runs in some texts, with a bit for each slot. */
export type RunFilter = Int32Array;

/** More text than this would set every bit. */
const MOST_CHARACTERS = 2 ** 20;
const RECENT = 64;

/** Makes one filter after another. Its methods for adding tell whether the filter is too full to be of use. */
export class FilterMaker {
  readonly #runs: Runs;
  readonly #textOfKey: (key: string) => string;
  /** A byte is quicker to set than a bit, so the slots are packed only at the end. */
  readonly #slots = new Uint8Array(SLOTS);
  readonly #keys = new Set<string>();
  /** The last text of each length. Many values are the same from row to row. */
  readonly #recent = Array<string>(RECENT).fill('');
  #characters = 0;

  constructor(runs: Runs, tools: FormatterTools) {
    this.#runs = runs;
    this.#textOfKey = memo((key: string) => keyText(key, tools), 10_000);
  }

  readonly addText = (text: string): boolean => {
    const { length } = text;
    if (this.#recent[length % RECENT] === text) return false;
    this.#recent[length % RECENT] = text;
    if ((this.#characters += length) > MOST_CHARACTERS) return true;
    if (this.#runs.mark(text, this.#slots)) this.#runs.mark(searchedForms(text), this.#slots);
    return false;
  };

  readonly addKey = (key: string): boolean => {
    if (this.#keys.has(key)) return false;
    this.#keys.add(key);
    return this.addText(this.#textOfKey(key));
  };

  /** The filter of what has been added since the last one. */
  take(): RunFilter {
    // This slot stands for the runs that are not whole.
    this.#slots[0] = 0;
    const [fours, filter] = [new Int32Array(this.#slots.buffer), new Int32Array(SLOTS / 32)];
    // Four slots are packed at a time. That shuffles them, but in the same way for every filter.
    for (let at = 0; at < fours.length; at++) filter[at >> 3]! |= fours[at]! << (at & 7);
    fours.fill(0);
    this.#keys.clear();
    this.#recent.fill('');
    this.#characters = 0;
    return filter;
  }

  /** The filter of a folded piece of text alone. */
  filterOf(piece: string): RunFilter {
    this.#runs.mark(piece, this.#slots);
    return this.take();
  }
}
