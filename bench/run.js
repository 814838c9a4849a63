// Usage: npm run bench -- [job...] [--runs=5] [--rows=100000] [--ours] [--source] [--only=movies,word]
// --only picks among the kinds and tasks of the job `kinds`.
// --ours leaves the peers out. With --source, `node bench/run.js` needs no build.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { openBrowser } from './browser.js';
import { jobs } from './jobs/index.js';
import { GRIDS, OURS } from './stage.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '5' },
    rows: { type: 'string', default: '100000' },
    only: { type: 'string', default: '' },
    ours: { type: 'boolean' },
    source: { type: 'boolean' },
  },
});
const unknown = positionals.find((job) => !Object.hasOwn(jobs, job));
if (unknown) throw new Error(`There is no job "${unknown}". The jobs are ${Object.keys(jobs).join(', ')}.`);

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
const medians = (results) =>
  Object.fromEntries(
    Object.keys(results[0]).map((key) => [key, +median(results.map((result) => result[key])).toFixed(1)]),
  );

/** Runs the contenders in turn, so that a slow spell of the machine falls on all of them. */
async function compare(job, title, contenders, ...args) {
  const names = values.ours && contenders.includes(OURS) ? [OURS] : contenders;
  const runs = Object.fromEntries(names.map((name) => [name, []]));
  for (let run = 0; run < values.runs; run++)
    for (const name of names) runs[name].push(await browser.measure(job, name, ...args));
  const table = Object.fromEntries(names.map((name) => [name, medians(runs[name])]));
  console.log(`\n${title}`);
  console.table(table);
  return table;
}

/** Our figure over that of the best grid, or NaN if none ran. */
function toBest(table, key) {
  const peers = GRIDS.filter((name) => name !== OURS && table[name]).map((name) => table[name][key]);
  return peers.length ? table[OURS][key] / Math.min(...peers) : NaN;
}

const verdicts = [];
function judge(work, measured, target) {
  if (Number.isNaN(measured)) return;
  verdicts.push({ work, measured: +measured.toFixed(2), ...(target && { target, met: measured <= target }) });
}

const browser = await openBrowser(values.source);
try {
  console.log(
    `${browser.version}, ${cpus().length} cores of ${cpus()[0].model}, median of ${values.runs} runs`,
  );
  for (const job of positionals.length ? positionals : Object.keys(jobs))
    await jobs[job].report({
      compare: compare.bind(null, job),
      judge,
      toBest,
      rows: +values.rows,
      only: values.only.split(','),
    });
} finally {
  if (verdicts.length) console.table(verdicts);
  await browser.close();
}
