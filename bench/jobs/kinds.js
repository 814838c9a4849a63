import { flatten, KINDS, rowsOfKind } from '../kinds.js';
import { contenders, GRIDS, isIdle, OURS, paint } from '../stage.js';
import { heap, longestStall, pause, untilPainted } from '../timing.js';

/** A first and a second term of each kind. Only the last row has the first, and the row before it the second. */
const TERMS = { word: ['zanzibar', 'quixotic'], digits: ['73915824', '86420975'] };
/** The word that one row in twenty has. */
const COMMON = 'harbour';
/** Digits that some rows have by chance, and that are too few for an index. The second row has them too. */
const FEW_DIGITS = '4821';

const valueAt = (row, path) => path.split('.').reduce((holder, key) => holder[key], row);

function append(row, path, text) {
  const keys = path.split('.');
  const [key, holder] = [keys.pop(), keys.reduce((outer, step) => outer[step], row)];
  holder[key] = `${holder[key] ?? 'Ask'} ${text}`;
}

/** Our table gets the records as they came. A grid gets the same values as flat columns, which its first row lists. */
async function open(name, rows, needs) {
  const given = name === OURS ? rows : rows.map((row) => flatten(row));
  if (name !== OURS) for (const row of given) for (const key in row) given[0][key] ??= null;
  const { mount } = await contenders[name]();
  await heap();
  await pause(200);
  const { table, time } = await paint(mount, given, needs);
  await pause(500);
  return { table, time, fieldOf: (path) => (name === OURS ? path : path.replaceAll('.', '/')) };
}

const timed = (table, act, isDone) => untilPainted(act, () => isDone(table.topName()) && isIdle(table));

/** The longest stall in some work, and in drawing the cells that a table left for later as they are out of view. */
const stallOf = (table, work) =>
  longestStall(async () => {
    await work();
    if (table.isWhole) await untilPainted(() => {}, table.isWhole);
  });

async function search(name, rows, { text }, terms) {
  terms.forEach((term, at) => append(rows.at(-1 - at), text, term));
  for (let at = 7; at < rows.length - 2; at += 20) append(rows[at], text, COMMON);
  const { table } = await open(name, rows, { search: true });
  const before = await heap();
  const find = (term, row) =>
    timed(
      table,
      () => table.search(term),
      (top) => top === row.name,
    );
  const times = {};
  const stall = await stallOf(table, async () => {
    times.first = await find(terms[0], rows.at(-1));
    times.second = await find(terms[1], rows.at(-2));
    if (terms === TERMS.word) times.common = await find(COMMON, rows[7]);
  });
  return { ...times, stall, bytes: ((await heap()) - before) / rows.length };
}

async function searchFewDigits(name, rows, { text }) {
  append(rows[1], text, FEW_DIGITS);
  const { table } = await open(name, rows, { search: true });
  const act = () => table.search(FEW_DIGITS);
  let first;
  const stall = await stallOf(
    table,
    async () => (first = await timed(table, act, (top) => top === rows[1].name)),
  );
  return { first, stall };
}

async function sortAndExport(name, rows, { sorted }) {
  const valueOf = (row) => valueAt(row, sorted);
  const least = rows.map(valueOf).reduce((a, b) => (b !== null && b < a ? b : a));
  // Some grids put blanks first.
  const isFirst = (row) => [least, null].includes(valueOf(row));
  rows.unshift(
    ...rows.splice(
      rows.findIndex((row) => !isFirst(row)),
      1,
    ),
  );
  const firsts = new Set(rows.filter(isFirst).map((row) => row.name));
  const { table, time, fieldOf } = await open(name, rows, { csv: true });
  const times = { paint: time };
  const stall = await stallOf(table, async () => {
    const start = performance.now();
    if ((await table.csv()).length < rows.length * 20) throw new Error(`${name} wrote too little.`);
    times.export = performance.now() - start;
    times.sort = await untilPainted(
      () => table.sort(fieldOf(sorted)),
      () => firsts.has(table.topName()),
    );
  });
  return { ...times, stall };
}

async function filter(name, rows, { category }) {
  const first = rows.find(
    (row) => valueAt(row, category) && valueAt(row, category) !== valueAt(rows[0], category),
  );
  const { table, fieldOf } = await open(name, rows, { filter: true });
  const [field, wanted] = [fieldOf(category), valueAt(first, category)];
  const act = () => table.filter({ field, values: [wanted] }, (row) => row[field] === wanted);
  let time;
  const stall = await stallOf(
    table,
    async () => (time = await timed(table, act, (top) => top === first.name)),
  );
  return { filter: time, stall };
}

/** No grid has summaries. */
async function summaries(name, rows) {
  const { mount } = await contenders[name]();
  const { table } = await paint(mount, rows, { summaries: true });
  const start = performance.now();
  const stall = await longestStall(() => untilPainted(() => {}, table.summarized));
  return { summaries: performance.now() - start, stall };
}

/** Each task runs on a fresh page: what it does, and the most that each of its times should be, to the best grid's. */
const TASKS = {
  word: [(...given) => search(...given, TERMS.word), { first: 1.5, second: 1.5, common: undefined }],
  digits: [(...given) => search(...given, TERMS.digits), { first: 3, second: 3 }],
  'four digits': [searchFewDigits, { first: 3 }],
  work: [sortAndExport, { paint: undefined, sort: undefined, export: undefined }],
  filter: [filter, { filter: undefined }],
  summaries: [summaries, {}],
};

export async function measure(name, count, kind, task) {
  return TASKS[task][0](name, await rowsOfKind(kind, count), KINDS[kind]);
}

export async function report({ compare, judge, toBest, rows, only }) {
  const chosen = (names) =>
    names.some((name) => only.includes(name)) ? names.filter((name) => only.includes(name)) : names;
  for (const kind of chosen(Object.keys(KINDS)))
    for (const task of chosen(Object.keys(TASKS))) {
      const title = `${kind}, ${(rows / 2) * (KINDS[kind].share ?? 1)} rows: ${task} (ms)`;
      const times = await compare(title, task === 'summaries' ? [OURS] : GRIDS, rows / 2, kind, task);
      for (const [key, most] of Object.entries(TASKS[task][1]))
        judge(`${kind}, ${task}, ${key}: to the best peer`, toBest(times, key), most);
      judge(`${kind}, ${task}: longest stall, in ms`, times[OURS].stall, 50);
      if (task === 'word') judge(`${kind}: bytes a row after a search`, times[OURS].bytes, 64);
    }
}
