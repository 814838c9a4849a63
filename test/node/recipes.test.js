import assert from 'node:assert/strict';
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from 'vite';
import { browse, expectTexts, press } from './support/browser.js';
import { bin, projectWith, ROOT, run } from './support/project.js';

const recipes = new Map(
  readFileSync(join(ROOT, 'docs/recipes.md'), 'utf8')
    .split(/^## /m)
    .slice(1)
    .map((section) => [section.split('\n')[0], section.match(/^```ts\n([^]*?)^```/m)[1]]),
);
const VITEST = 'Testing with Vitest';
const inBrowser = [...recipes.keys()].filter((title) => title !== VITEST);

const project = projectWith('d3-dsv', 'vitest', 'jsdom');
for (const [at, title] of inBrowser.entries()) {
  project.write(`site/${at}.ts`, `import 'lit-auto-view/elements';\n${recipes.get(title)}`);
  project.write(
    `site/${at}.html`,
    `<!doctype html><html lang="en-US"><meta charset="utf-8"><link rel="stylesheet" href="/bootstrap.css">
    <button>Go</button><x-table-for src="/api/orders.json" sortable></x-table-for>
    <script type="module" src="./${at}.ts"></script>`,
  );
}
const root = join(project.folder, 'site');
await build({
  root,
  base: './',
  logLevel: 'error',
  build: { rollupOptions: { input: inBrowser.map((_, at) => join(root, `${at}.html`)) } },
});
copyFileSync(
  join(ROOT, 'node_modules/bootstrap/dist/css/bootstrap.css'),
  join(project.folder, 'bootstrap.css'),
);
const open = await browse(project.folder);

const ORDERS = [
  { id: 1, status: 'open', total: 30, currency: 'EUR' },
  { id: 2, status: 'paid', total: 4, currency: 'JPY' },
];
const serve = (rows) => project.write('api/orders.json', JSON.stringify(rows));
const expectColumn = (page, field, texts) =>
  expectTexts(page, 'x-table-for', `td[data-field=${field}]`, texts);

const tested = new Set([VITEST]);

/** Tests the recipe with this heading, on a page whose table shows the orders. */
function recipe(title, check) {
  tested.add(title);
  test(title, async () => {
    serve(ORDERS);
    const page = await open(`/site/dist/${inBrowser.indexOf(title)}.html`);
    await check(page);
    assert.deepEqual(page.errors, []);
    await page.close();
  });
}

recipe('An authenticated and paged API', async (page) => {
  project.write('api/orders', JSON.stringify({ results: [ORDERS[0]], next: '/api/orders-2' }));
  project.write('api/orders-2', JSON.stringify({ results: [ORDERS[1]], next: null }));
  await page.evaluate(() => sessionStorage.setItem('token', 'invented'));
  const sent = {};
  page.on('request', (request) => (sent[new URL(request.url()).pathname] = request.headers().authorization));
  await page.reload();
  await page.$eval('x-table-for', (table) => table.toCSV());
  await expectColumn(page, 'status', ['open', 'paid']);
  assert.deepEqual([sent['/api/orders'], sent['/api/orders-2']], ['Bearer invented', 'Bearer invented']);
});

recipe('Master and detail', async (page) => {
  await press(page, 'x-table-for >>> td ::-p-text(paid)');
  await expectTexts(page, 'x-definition-list-for', 'dd', ['2', 'paid']);
});

recipe('Selection and a bulk action', async (page) => {
  project.write('api/ship', '');
  await press(page, 'x-table-for >>> tbody [type=checkbox]');
  serve([{ ...ORDERS[0], status: 'shipped' }, ORDERS[1]]);
  const [request] = await Promise.all([
    page.waitForRequest((sent) => sent.method() === 'POST'),
    press(page, 'button'),
  ]);
  assert.equal(request.postData(), '[1]');
  await expectColumn(page, 'status', ['shipped', 'paid']);
  assert.deepEqual(await page.$eval('x-table-for', (table) => table.selection), []);
});

recipe('Polling', async (page) => {
  await expectColumn(page, 'id', ['1', '2']);
  serve([{ id: 3 }, ...ORDERS]);
  await expectColumn(page, 'id', ['3', '1', '2']);
});

recipe('State in the URL', async (page) => {
  await press(page, 'x-table-for >>> th[data-field=total] button');
  await expectColumn(page, 'id', ['2', '1']);
  await page.reload();
  await expectColumn(page, 'id', ['2', '1']);
});

recipe('Tailwind or Bootstrap in cells', async (page) => {
  await expectTexts(page, 'x-table-for', '.badge', ['open', 'paid']);
  assert.equal(
    await page.$eval('x-table-for >>> .badge', (badge) => getComputedStyle(badge).backgroundColor),
    'rgb(13, 110, 253)',
  );
});

recipe("Money in each row's currency", (page) => expectColumn(page, 'total', ['€30.00', '¥4']));

recipe('Reading CSV', async (page) => {
  project.write('orders.csv', 'city,visits,day\n"Oslo, Norway",12345,2024-03-01\n');
  await page.reload();
  await expectTexts(page, 'x-table-for', 'td', ['Oslo, Norway', '12,345', 'Mar 1, 2024']);
});

recipe('Printing', async (page) => {
  await page.$eval('x-table-for', (table) => {
    table.rows = Array.from({ length: 5200 }, (_, id) => ({ id }));
    window.print = () => (window.printed = table.shadowRoot.querySelectorAll('td[data-field]').length);
  });
  await expectColumn(page, 'id', ['0']);
  await press(page, 'button');
  assert.equal(await (await page.waitForFunction(() => window.printed)).jsonValue(), 5200);
  await page.evaluate(() => dispatchEvent(new Event('afterprint')));
  await page.waitForFunction(
    () => document.querySelector('x-table-for').shadowRoot.querySelectorAll('td').length < 200,
  );
});

test(VITEST, () => {
  project.write('unit/orders.test.ts', recipes.get(VITEST));
  const report = JSON.parse(run(bin('vitest'), ['run', 'unit', '--reporter=json'], project.folder));
  assert.deepEqual([report.numPassedTests, report.numFailedTests], [1, 0]);
});

test('every recipe is tested', () => assert.deepEqual(new Set(recipes.keys()), tested));
