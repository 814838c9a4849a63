import { lazy } from '../../base/cache.js';
import { STRINGS, type ColumnData } from '../store/column-data.js';
import { ColumnSearch, FOUND, MISSED, UNDECIDED } from './column-search.js';
import type { Narrow } from '../filter/restriction.js';

/** With no more rows than this left in a chunk, looking at each is quicker than screening them all. */
const DIRECT_SEARCH_SIZE = 80;

/** Keeps the rows in which one of these columns holds the term. */
export function termNarrower(term: string, columns: readonly ColumnData[]): Narrow {
  // Columns that must be formatted cell by cell go last, when other columns may have found the term.
  const searches = columns
    .toSorted((a, b) => +b.profile.byValue - +a.profile.byValue)
    .map((data) => lazy(() => new ColumnSearch(data, term)));
  return function* (chunk, states) {
    if (!states.includes(FOUND)) return;
    replace(states, FOUND, UNDECIDED, MISSED);
    const direct = directCandidates(states);
    if (!direct) readAhead(columns, chunk);
    for (const searchOf of searches) {
      if (!states.includes(UNDECIDED)) break;
      const search = searchOf();
      const candidates = direct?.slice() ?? search.candidates(chunk, states);
      do yield;
      while (search.decide(chunk, candidates, states));
    }
    replace(states, UNDECIDED, MISSED, FOUND);
  };
}

/** Gives `state` to the rows that are `old`. Every row is either that or `other`. */
function replace(states: Uint8Array, old: number, state: number, other: number): void {
  if (!states.includes(other)) states.fill(state);
  else for (let at = 0; at < states.length; at++) if (states[at] === old) states[at] = state;
}

/** The undecided rows, if they are few enough to need no screen. */
function directCandidates(states: Uint8Array): number[] | undefined {
  const rows: number[] = [];
  for (let at = -1; (at = states.indexOf(UNDECIDED, at + 1)) >= 0;)
    if (rows.push(at) > DIRECT_SEARCH_SIZE) return undefined;
  return rows;
}

/** Reads the columns that a search is sure to need: those with strings, and those that it has never read. */
function readAhead(columns: readonly ColumnData[], chunk: number): void {
  const store = columns[0]?.store;
  const keys = columns.flatMap((data) =>
    (data.knownKinds(chunk) ?? STRINGS) & STRINGS ? (data.key ?? []) : [],
  );
  if (store?.isPlain(chunk)) store.reader.readAhead(chunk, keys);
}
