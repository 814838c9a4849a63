// Usage: npm run bench -- [grids] [whole] [long] [--runs=5]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import puppeteer from 'puppeteer-core';
import { build, preview } from 'vite';
import { chromium } from '../scripts/browsers.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '5' } },
});
const wanted = (part) => !positionals.length || positionals.includes(part);

const site = { root: import.meta.dirname, logLevel: 'error', preview: { host: '127.0.0.1', port: 0 } };
await build(site);
const server = await preview(site);
const options = await chromium('--js-flags=--expose-gc', '--enable-precise-memory-info');
const browser = await puppeteer.launch({
  ...options,
  protocolTimeout: 600_000,
  defaultViewport: { width: 1400, height: 800 },
});

async function onFreshPage(task, ...args) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  await page.goto(server.resolvedUrls.local[0]);
  const result = await page.evaluate((name, rest) => window.bench[name](...rest), task, args);
  await context.close();
  return result;
}

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** Runs the contenders in turn, so that a slow spell of the machine falls on all of them. */
async function compare(title, task, names, ...args) {
  const runs = Object.fromEntries(names.map((name) => [name, []]));
  for (let run = 0; run < values.runs; run++)
    for (const name of names) runs[name].push(await onFreshPage(task, name, ...args));
  const medians = (results) =>
    Object.fromEntries(
      Object.keys(results[0]).map((key) => [key, +median(results.map((result) => result[key])).toFixed(1)]),
    );
  const table = Object.fromEntries(names.map((name) => [name, medians(runs[name])]));
  console.log(`\n${title}`);
  console.table(table);
  return table;
}

const verdicts = [];
const judge = (work, measured, target) =>
  verdicts.push({ work, measured: +measured.toFixed(2), target, met: measured <= target });
const OURS = 'x-table-for';
const PEERS = ['Observable', 'AG Grid', 'Tabulator'];
const toBest = (table, key) => table[OURS][key] / Math.min(...PEERS.map((peer) => table[peer][key]));

try {
  console.log(
    `${await browser.version()}, ${cpus().length} cores of ${cpus()[0].model}, median of ${values.runs} runs`,
  );
  if (wanted('grids')) {
    const small = await compare('100,000 rows (ms)', 'grid', [OURS, ...PEERS], 1e5);
    const cold = await compare(
      '100,000 rows, with no idle time after loading (ms)',
      'cold',
      [OURS, ...PEERS],
      1e5,
    );
    const large = await compare('1,000,000 rows (ms)', 'grid', [OURS, ...PEERS], 1e6);
    judge('first paint, 100,000: to the best peer', toBest(small, 'paint'), 0.67);
    judge('the same, with no idle time', toBest(cold, 'paint'), 0.67);
    judge('first paint, 1,000,000: to ours at 100,000', large[OURS].paint / small[OURS].paint, 1.25);
    judge('sort, 100,000: to the best peer', toBest(small, 'sort'), 0.5);
    judge('sort, 1,000,000: to the best peer', toBest(large, 'sort'), 0.25);
  }
  if (wanted('whole')) {
    const names = [
      'tableFor',
      'Lit by hand, cached Intl',
      'Lit by hand, toLocaleString',
      'inline fields',
      'presented',
    ];
    const table = await compare('1,000 whole rows, script time (ms)', 'whole', names);
    for (const key of ['first', 'again']) {
      judge(`tableFor to Lit by hand, ${key}`, table.tableFor[key] / table[names[1]][key], 1.2);
      judge(`presented to inline fields, ${key}`, table.presented[key] / table['inline fields'][key], 1.3);
    }
  }
  if (wanted('long')) {
    const title =
      '1,000,000 rows: whole sort (ms), heap (bytes a row), whole search (ms), growth over 100 mounts (kB)';
    judge('heap, sorted: bytes a row', (await compare(title, 'longWork', [OURS], 1e6))[OURS].bytes, 32);
  }
  console.table(verdicts);
} finally {
  await browser.close();
  await server.close();
}
