import { lazy } from '../base/cache.js';
import { attempt } from '../base/errors.js';
import { cellMatcher } from './cell-matcher.js';
import { CHUNK, chunkOf } from './chunks.js';
import { NUMBERS, OTHERS, STRINGS, type ColumnData } from './column-data.js';
import { isPrimitive, MAX_CODES } from './dictionary.js';
import type { Narrow } from './restriction.js';
import { DateScreen, numberScreen, textScreen, type ValueScreen } from './screens.js';

/** What is known of each row of a chunk while a term is looked for. */
const [MISSED, FOUND, UNDECIDED] = [0, 1, 2];

/** Cells that are formatted between two looks at the clock. */
const BATCH = 32;
const HYPHEN = 45;

/** Looks for one term in one column. Only the cells that neither a code nor a screen can answer for are formatted. */
class ColumnSearch {
  readonly #data: ColumnData;
  readonly #matches: (index: number) => boolean;
  /** For each code: `FOUND` if its value holds the term, `UNDECIDED` if not, and 0 until it is formatted. */
  readonly #verdicts = new Uint8Array(MAX_CODES + 1);
  /** The same for `null`, `undefined` and booleans in a column that has no codes. */
  readonly #constants = new Map<unknown, boolean>();
  readonly #text: ValueScreen<string>;
  readonly #number: () => ValueScreen<number> | undefined;
  readonly #dates: () => DateScreen | undefined;

  constructor(data: ColumnData, term: string) {
    const { verbatim, digits, momentOf, epochs } = data.profile;
    this.#data = data;
    this.#matches = cellMatcher(data, term);
    this.#text = verbatim ? textScreen(term, data.column.align === 'end') : () => true;
    this.#number = lazy(() => (digits && !epochs ? numberScreen(data, term) : () => true));
    this.#dates = lazy(() => momentOf && DateScreen.for(data, term));
  }

  /** Marks the undecided rows of a chunk whose cell holds the term. */
  *search(chunk: number, states: Uint8Array): Generator<void, void> {
    let formatted = 0;
    for (const at of this.#candidates(chunk, states)) {
      if (this.#holds(chunk * CHUNK + at)) states[at] = FOUND;
      if (++formatted % BATCH === 0) yield;
    }
  }

  /** Marks what the codes already tell, and lists the rows that must be looked at. */
  #candidates(chunk: number, states: Uint8Array): number[] {
    const data = this.#data;
    const read = data.known(chunk) ? undefined : data.valuesOf(chunk);
    const { codes, uncoded } = data.chunk(chunk, read);
    const { length } = states;
    const candidates: number[] = [];
    for (let at = 0, verdicts = this.#verdicts; codes && at < length; at++) {
      const verdict = codes[at] && states[at] === UNDECIDED ? verdicts[codes[at]!] : UNDECIDED;
      if (verdict === FOUND) states[at] = FOUND;
      else if (!verdict) candidates.push(at);
    }
    const number = uncoded & NUMBERS ? this.#number() : undefined;
    if (!(uncoded & (STRINGS | OTHERS)) && !number) return candidates;

    const values = read ?? data.valuesOf(chunk);
    const text = this.#text;
    for (let at = 0; at < length; at++) {
      if (states[at] !== UNDECIDED || codes?.[at]) continue;
      const value = values[at];
      const passes =
        typeof value === 'string'
          ? (value.charCodeAt(4) === HYPHEN && this.#dates()) || text(value)
          : typeof value === 'number'
            ? number?.(value)
            : value != null || this.#constants.get(value) !== false;
      if (passes) candidates.push(at);
    }
    return candidates;
  }

  #holds(index: number): boolean {
    const data = this.#data;
    const check = (): boolean => this.#matches(index);
    const code = data.known(chunkOf(index))!.codes?.[index % CHUNK];
    if (code) return (this.#verdicts[code] ||= check() ? FOUND : UNDECIDED) === FOUND;
    const value = data.valueAt(index);
    if (value == null || typeof value === 'boolean') {
      if (!this.#constants.has(value)) this.#constants.set(value, check());
      return this.#constants.get(value)!;
    }
    const moment = attempt(
      () => (isPrimitive(value) || value instanceof Date) && data.profile.momentOf?.(value),
    );
    return moment ? !!this.#dates()?.holds(moment, check) : check();
  }
}

/** Keeps the rows in which one of these columns holds the term. */
export function termNarrower(term: string, columns: readonly ColumnData[]): Narrow {
  // Columns that must be formatted cell by cell go last, when other columns may have found the term.
  const searches = columns
    .toSorted((a, b) => +b.profile.byValue - +a.profile.byValue)
    .map((data) => lazy(() => new ColumnSearch(data, term)));
  return function* (chunk, states) {
    replace(states, FOUND, UNDECIDED);
    for (const search of searches) {
      if (!states.includes(UNDECIDED)) break;
      yield* search().search(chunk, states);
      yield;
    }
    replace(states, UNDECIDED, MISSED);
  };
}

function replace(states: Uint8Array, old: number, state: number): void {
  for (let at = 0; at < states.length; at++) if (states[at] === old) states[at] = state;
}
