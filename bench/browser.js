// Builds the benchmark's page, serves it on loopback, and opens it in Chromium.
import { fileURLToPath } from 'node:url';
import puppeteer from 'puppeteer-core';
import { build, preview } from 'vite';
import { chromium } from '../scripts/browsers.js';
import { replies } from './replies.js';

const SOURCE = {
  find: /^lit-auto-view(\/\w+)?$/,
  replacement: `${fileURLToPath(new URL('../src', import.meta.url))}$1/index.ts`,
};

/** With `fromSource`, the page is built from `src`, which spares a build of the package while tuning. */
export async function openBrowser(fromSource) {
  const site = {
    root: import.meta.dirname,
    logLevel: 'error',
    plugins: [replies()],
    resolve: { alias: fromSource ? [SOURCE] : [] },
    preview: { host: '127.0.0.1', port: 0 },
  };
  await build(site);
  const server = await preview(site);
  const browser = await puppeteer.launch({
    ...(await chromium('--js-flags=--expose-gc', '--enable-precise-memory-info')),
    protocolTimeout: 600_000,
    defaultViewport: { width: 1400, height: 800 },
  });
  return {
    version: await browser.version(),
    /** Takes one measurement on a fresh page. */
    async measure(...args) {
      const context = await browser.createBrowserContext();
      const page = await context.newPage();
      page.on('pageerror', (error) => console.error(error));
      await page.goto(server.resolvedUrls.local[0]);
      const result = await page.evaluate((given) => window.measure(...given), args);
      await context.close();
      return result;
    },
    async close() {
      await browser.close();
      await server.close();
    },
  };
}
