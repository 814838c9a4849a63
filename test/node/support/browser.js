import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { after } from 'node:test';
import puppeteer from 'puppeteer-core';
import { testBrowser } from '../../../scripts/browsers.js';

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
};

/** Serves a folder until the test file ends. Gives its origin. */
export async function serve(folder, headers = () => ({})) {
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, 'http://localhost').pathname.replace(/\/$/, '/index.html');
    const body = await readFile(join(folder, path)).catch(() => undefined);
    response
      .writeHead(body ? 200 : 404, { 'content-type': TYPES[extname(path)] ?? 'text/plain', ...headers(path) })
      .end(body);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** Serves a folder to a real browser, until the test file ends. Gives a function that opens a page. */
export async function browse(folder, headers) {
  const origin = await serve(folder, headers);
  const browser = await puppeteer.launch({
    ...(await testBrowser()),
    env: { ...process.env, TZ: 'America/Los_Angeles' },
  });
  after(() => browser.close());

  return async (path, width = 1280) => {
    const page = await browser.newPage();
    page.errors = [];
    page.on('pageerror', (error) => page.errors.push(error.message));
    await page.setViewport({ width, height: 900 });
    await page.goto(origin + path);
    return page;
  };
}

/** Waits until the texts of `inner`, within the element or its shadow root, begin with `expected`. */
export async function expectTexts(page, selector, inner, expected) {
  const read = () =>
    page.evaluate(
      (outer, within) => {
        const element = document.querySelector(outer);
        const root = element?.shadowRoot ?? element;
        return (within ? [...(root?.querySelectorAll(within) ?? [])] : [root]).map((node) =>
          node?.textContent.trim(),
        );
      },
      selector,
      inner,
    );
  await eventually(async () => assert.deepEqual((await read()).slice(0, expected.length), expected));
}

/** Tries `check` until it no longer throws, and gives its result. */
export async function eventually(check) {
  for (const start = Date.now(); ; await new Promise((resolve) => setTimeout(resolve, 50))) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() - start > 30_000) throw error;
    }
  }
}
