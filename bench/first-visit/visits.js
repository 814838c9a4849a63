// Times a first visit: from opening a page with an empty cache until the rows that it fetches are painted.
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import puppeteer from 'puppeteer-core';
import { chromium } from '../../scripts/browsers.js';
import { makeRows } from '../data.js';
import { bundled, serve, singleFile } from './sites.js';

const NETWORK = { download: 9e6 / 8, upload: 9e6 / 8, latency: 60 };
const SLOWDOWN = 4;
const ROWS = makeRows(50);

const ELEMENT = {
  body: '<x-table-for src="/rows.json" sortable style="height: 600px"></x-table-for>',
  topName: 'tbody [data-field=name]',
};
const OURS = {
  'code-split': { ...ELEMENT, site: () => bundled('elements.js') },
  'single file': { ...ELEMENT, site: singleFile },
};
const PEERS = {
  Observable: { site: () => bundled('observable.js'), topName: 'tbody td:nth-child(3)' },
  'AG Grid': { site: () => bundled('ag-grid.js'), topName: '[row-index="0"] [col-id=name]' },
  Tabulator: { site: () => bundled('tabulator.js'), topName: '.tabulator-row [tabulator-field=name]' },
};

/** Runs in the page before its own scripts. A message posted in a frame arrives once that frame is painted. */
function watch(selector, name) {
  window.visit = new Promise((resolve) => {
    const look = () => {
      const root = document.querySelector('x-table-for')?.shadowRoot ?? document;
      if (root.querySelector(selector)?.textContent !== name) return requestAnimationFrame(look);
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        const paint = performance.now();
        const files = performance.getEntriesByType('resource');
        const bytes = files.reduce((sum, file) => sum + file.encodedBodySize, 0);
        const asked = files.find(({ name }) => name.endsWith('/rows.json')).startTime;
        resolve({ paint, asked, kB: bytes / 1000 });
      };
      port2.postMessage(0);
    };
    requestAnimationFrame(look);
  });
}

async function visit(browser, url, topName) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  page.on('pageerror', (error) => console.error(error));
  // The browser's own work on a new window must not fall into the visit.
  await setTimeout(500);
  await page.emulateNetworkConditions(NETWORK);
  await page.emulateCPUThrottling(SLOWDOWN);
  await page.evaluateOnNewDocument(watch, topName, ROWS[0].name);
  await page.goto(url);
  const result = await page.evaluate(() => window.visit);
  await context.close();
  return result;
}

const median = (results, key) =>
  Math.round(results.map((result) => result[key]).sort((a, b) => a - b)[results.length >> 1]);

/** Visits the contenders in turn, and prints and gives their medians. */
export async function compareVisits() {
  const { runs = 5, ours } = parseArgs({ strict: false }).values;
  const sites = [];
  for (const [name, { site, body = '', topName }] of Object.entries({ ...OURS, ...(!ours && PEERS) }))
    sites.push({ name, topName, plain: [], preloading: [], ...(await serve(await site(), body, ROWS)) });
  const browser = await puppeteer.launch({
    ...(await chromium()),
    defaultViewport: { width: 1400, height: 800 },
  });
  try {
    for (let run = 0; run < runs; run++)
      for (const { origin, topName, plain, preloading } of sites) {
        plain.push(await visit(browser, `${origin}/`, topName));
        preloading.push(await visit(browser, `${origin}/preloading`, topName));
      }
  } finally {
    await browser.close();
    for (const { close } of sites) close();
  }
  const table = {};
  for (const { name, plain, preloading } of sites)
    table[name] = {
      kB: median(plain, 'kB'),
      'rows asked for': median(plain, 'asked'),
      paint: median(plain, 'paint'),
      'paint, rows preloaded': median(preloading, 'paint'),
    };
  console.log(`\nA first visit to ${ROWS.length} rows, on a slow line and processor (ms)`);
  console.table(table);
  return table;
}
