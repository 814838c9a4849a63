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

/** `waitForSelector` looks again only when the document changes, and a change inside a shadow root is none. */
export const waitFor = (page, selector) =>
  eventually(async () => (await page.$(selector)) ?? assert.fail(`Nothing matches ${selector}.`));

/** Runs in the page. Keeps the next press from anything but the element, and tells whether it got there. */
function guardPress(element) {
  const guard = Object.assign(new AbortController(), { landed: false });
  const check = (event) => {
    // A box's label may lie over it.
    const isOnElement = [element, ...(element.labels ?? [])].some((one) =>
      event.composedPath().includes(one),
    );
    if (event.type === 'click') {
      guard.landed = isOnElement;
      guard.abort();
    }
    if (isOnElement) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click'])
    addEventListener(type, check, { capture: true, signal: guard.signal });
  return guard;
}

/** Presses an element with the mouse. Rows that come late can move it from under the pointer, so a miss is tried again. */
export const press = (page, selector) =>
  eventually(async () => {
    const element = await waitFor(page, selector);
    const guard = await element.evaluateHandle(guardPress);
    try {
      await element.click();
      assert.ok(await guard.evaluate(({ landed }) => landed), `The press missed ${selector}.`);
    } finally {
      await guard.evaluate((controller) => controller.abort());
    }
  });
