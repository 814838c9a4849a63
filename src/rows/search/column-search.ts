import { lazy } from '../../base/cache.js';
import { attempt } from '../../base/errors.js';
import { mayHoldSecret } from '../../guess/secrets/text.js';
import { isBlank } from '../../values/kinds.js';
import { cellMatcher } from './cell-matcher.js';
import { CHUNK } from '../store/chunks.js';
import { NUMBERS, OTHERS, STRINGS, type ColumnData } from '../store/column-data.js';
import { isPrimitive, MAX_CODES } from '../store/dictionary.js';
import { blankMayHold, DateScreen, numberScreen, textScreen, type ValueScreen } from './screens.js';
import { termTest } from './term-test.js';

/** What is known of each row of a chunk while a term is looked for. */
export const MISSED = 0;
export const FOUND = 1;
export const UNDECIDED = 2;

/** The verdict on a distinct value. It is 0 until the value is formatted. */
const MATCH = 1;
const NO_MATCH = 2;

/** Cells that are looked at between two looks at the clock. */
const BATCH = 32;

/** Looks for one term in one column. Only the cells that neither a code nor a screen can answer for are formatted. */
export class ColumnSearch {
  readonly #data: ColumnData;
  readonly #matches: (index: number) => boolean;
  /** For each code, whether its value holds the term. */
  readonly #verdicts = new Uint8Array(MAX_CODES + 1);
  readonly #isInside: (text: string) => boolean;
  readonly #text: ValueScreen<string>;
  readonly #blanks: boolean;
  readonly #number: () => ValueScreen<number> | undefined;
  readonly #dates: () => DateScreen | undefined;

  constructor(data: ColumnData, term: string) {
    const { digits, momentOf, epochs } = data.profile;
    this.#data = data;
    this.#isInside = termTest(term);
    this.#matches = cellMatcher(data, term);
    this.#text = textScreen(data, term);
    this.#blanks = data.profile.byValue && blankMayHold(data, term);
    this.#number = lazy(() => (digits && !epochs ? numberScreen(data, term) : () => true));
    this.#dates = lazy(() => momentOf && DateScreen.for(data, term));
  }

  /** Marks the rows of a chunk that the codes tell about, and lists those that must be looked at. */
  candidates(chunk: number, states: Uint8Array): number[] {
    const data = this.#data;
    const values = lazy(() => data.valuesOf(chunk));
    const kinds = data.kindsOf(chunk, values);
    if (this.#blanks || kinds & OTHERS || (kinds & STRINGS && this.#mayBeAmong(values(), kinds)))
      return byCodes(data.codesOf(chunk, values), this.#verdicts, states);
    const screen = kinds & NUMBERS && this.#number();
    return screen ? byNumbers(values(), screen, states) : [];
  }

  /** Whether any string of a chunk may hold the term. They are searched as one text, by the engine's own code. */
  #mayBeAmong(values: readonly unknown[], kinds: number): boolean {
    if (kinds & NUMBERS || !this.#data.profile.verbatim) return true;
    // A getter may give another kind of value than it gave before.
    const text = attempt(() => values.join('\n'));
    if (text === undefined) return true;
    return this.#text(text) || (text.includes('-') && /\d{4}-\d\d-/.test(text) && !!this.#dates());
  }

  /** Takes a batch of the candidates, and marks those that hold the term. Tells whether any are left. */
  decide(chunk: number, candidates: number[], states: Uint8Array): boolean {
    for (let count = 0; count < BATCH && candidates.length; count++) {
      const at = candidates.pop()!;
      if (states[at] === UNDECIDED && this.#holds(chunk * CHUNK + at)) states[at] = FOUND;
    }
    return candidates.length > 0;
  }

  #holds(index: number): boolean {
    const data = this.#data;
    let code = data.knownCode(index);
    if (!code) {
      const value = data.valueAt(index);
      const answer = this.#prefilter(value, index);
      if (answer !== undefined) return answer;
      code = data.codeOf(value);
    }
    return code
      ? (this.#verdicts[code] ||= this.#matches(index) ? MATCH : NO_MATCH) === MATCH
      : this.#matches(index);
  }

  /** Whether a value holds the term, if a screen can tell without formatting it. */
  #prefilter(value: unknown, index: number): boolean | undefined {
    const { verbatim, momentOf } = this.#data.profile;
    if (value == null || value === '') return this.#blanks ? undefined : false;
    if (typeof value === 'number' && !this.#number()?.(value)) return false;
    const moment =
      momentOf && attempt(() => (isPrimitive(value) || value instanceof Date) && momentOf(value));
    if (moment) return !!this.#dates()?.holds(moment, () => this.#matches(index));
    if (typeof value !== 'string' || !verbatim || isBlank(value)) return undefined;
    if (!this.#text(value)) return false;
    return this.#isInside(value) && !mayHoldSecret(value) ? true : undefined;
  }
}

// Each loop over a chunk is a small function of its own, which an engine optimises soonest.

function byCodes(codes: Uint16Array, verdicts: Uint8Array, states: Uint8Array): number[] {
  const candidates: number[] = [];
  for (let at = 0; at < states.length; at++) {
    const verdict = verdicts[codes[at]!];
    if (verdict === NO_MATCH || states[at] !== UNDECIDED) continue;
    if (verdict) states[at] = FOUND;
    else candidates.push(at);
  }
  return candidates;
}

function byNumbers(values: readonly unknown[], screen: ValueScreen<number>, states: Uint8Array): number[] {
  const candidates: number[] = [];
  for (let at = 0; at < states.length; at++) {
    const value = values[at];
    if (typeof value === 'number' && states[at] === UNDECIDED && screen(value)) candidates.push(at);
  }
  return candidates;
}
