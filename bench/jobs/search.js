import { makeRows } from '../data.js';
import { GRIDS, isIdle, OURS, show } from '../stage.js';
import { longestStall, untilPainted } from '../timing.js';

const FLOOR = 'plain loop';
/** A first and a second term of each kind. Only the last row has the first, and the row before it the second. */
const TERMS = { word: ['zanzibar', 'quixotic'], digits: ['73915824', '86420975'] };

/** The least that a search can do: it reads raw values, formats nothing and paints nothing. */
function plainLoop(rows, term, expected) {
  const start = performance.now();
  const found = rows.filter((row) => {
    for (const key in row) if (String(row[key]).toLowerCase().includes(term)) return true;
    return false;
  });
  if (found.length !== 1 || found[0] !== expected) throw new Error(`"${term}" is not in just one row.`);
  return performance.now() - start;
}

export async function measure(name, count, kind) {
  const [rows, terms] = [makeRows(count), TERMS[kind]];
  terms.forEach((term, at) => (rows.at(-1 - at).note = `Ask ${term}`));
  const table = name === FLOOR ? undefined : await show(name, rows, { search: true });
  const find = (term, row) =>
    table
      ? untilPainted(
          () => table.search(term),
          () => table.topName() === row.name && table.drawnRows() === 1 && isIdle(table),
        )
      : plainLoop(rows, term, row);
  let first;
  const stall = await longestStall(async () => (first = await find(terms[0], rows.at(-1))));
  return { first, second: await find(terms[1], rows.at(-2)), stall };
}

export async function report({ compare, judge, toBest, rows }) {
  const names = [...GRIDS, FLOOR];
  const word = await compare(`A complete search of ${rows} rows for a word (ms)`, names, rows, 'word');
  const digits = await compare('The same, for digits', names, rows, 'digits');
  judge('search for a word: to the best peer', toBest(word, 'first'), 0.5);
  judge('the same: to the floor, a plain loop', word[OURS].first / word[FLOOR]?.first);
  judge('search for digits: to the best peer', toBest(digits, 'first'), 1);
  judge('a second search: to the best peer', toBest(word, 'second'), 0.25);
}
