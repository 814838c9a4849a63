import type { FormatterTools } from '../../contract/formatter.js';
import type { AddedText } from './added-text.js';
import { additionsVisitor, LONG_DIGITS } from './additions.js';
import { rawWalk, type Walk } from './raw-values.js';
import { FilterMaker, type RunFilter } from './run-filter.js';
import { DIGITS, LETTERS } from './runs.js';

/** The rows that share one filter, which takes 16 bytes for each. */
export const BLOCK = 128;

/** Walks each value of a block, and tells whether a walk ended early. */
export type WalkBlock = (block: number, walk: Walk) => boolean;

/**
 * For each block of rows, a filter of the runs of letters, or of digits, in its values and keys.
 * Filling one costs about as much as one search of the block, and lets later searches skip it.
 */
export class RunIndex {
  /** A block has `null` if some of its text is known only to a formatter. */
  readonly #filters: (RunFilter | null | undefined)[] = [];
  readonly #maker: FilterMaker;
  readonly #addBlock: (block: number) => boolean;

  /** `addBlock` gives a block's texts to `maker`, and tells whether it had to give up. */
  constructor(maker: FilterMaker, addBlock: (block: number) => boolean) {
    [this.#maker, this.#addBlock] = [maker, addBlock];
  }

  /** Prepares to tell whether a block may have a folded piece of text. */
  testFor(piece: string): (block: number) => boolean {
    const wanted = this.#maker.filterOf(piece);
    const words = [...wanted.keys()].filter((at) => wanted[at]);
    return (block) => {
      // A piece that is shorter than a run may be anywhere.
      const filter = words.length && this.#filterOf(block);
      return !filter || words.every((at) => (filter[at]! & wanted[at]!) === wanted[at]);
    };
  }

  #filterOf(block: number): RunFilter | null {
    if (this.#filters[block] !== undefined) return this.#filters[block];
    const [gaveUp, filter] = [this.#addBlock(block), this.#maker.take()];
    return (this.#filters[block] = gaveUp ? null : filter);
  }
}

export function letterIndex(walkBlock: WalkBlock, tools: FormatterTools): RunIndex {
  const maker = new FilterMaker(LETTERS, tools);
  const walk = rawWalk(
    { key: maker.addKey, text: maker.addText, other: () => false, group: () => false },
    tools,
  );
  return new RunIndex(maker, (block) => walkBlock(block, walk));
}

/** It gives up on a block with a value that may show digits which it does not have, as a duration does. */
export function digitIndex(walkBlock: WalkBlock, added: AddedText, tools: FormatterTools): RunIndex {
  const maker = new FilterMaker(DIGITS, tools);
  const madeUp = additionsVisitor(LONG_DIGITS, added, tools);
  const walk = rawWalk(
    {
      key: maker.addKey,
      text: (text, key) => maker.addText(text) || madeUp.text(text, key),
      other: (value, key) =>
        (typeof value === 'number' && maker.addText(String(value))) || madeUp.other(value, key),
      group: madeUp.group,
    },
    tools,
  );
  return new RunIndex(maker, (block) => walkBlock(block, walk));
}
