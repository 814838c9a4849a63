import assert from 'node:assert/strict';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, test } from 'node:test';
import { eventually, serve } from './support/browser.js';
import { ROOT, temporaryFolder } from './support/project.js';
import { startWebKit } from './support/webkit.js';

const orders = Array.from({ length: 5000 }, (_, index) => ({
  id: index + 1,
  item: `Crate ${index + 1}`,
  status: ['open', 'paid', 'void'][index % 3],
  sold: 1000.5 + index,
  // The first dates are the shortest to write, and the last ones the longest.
  placed_at: index < 4900 ? '2024-07-01T08:11:00Z' : '2024-05-29T05:48:00Z',
  stops: [10, 20, 30, 40, 50].map((km) => ({ km, hours: 2 })),
}));

const folder = temporaryFolder();
copyFileSync(join(ROOT, 'dist/lit-auto-view.min.js'), join(folder, 'library.js'));
writeFileSync(join(folder, 'orders.json'), JSON.stringify(orders));
writeFileSync(join(folder, 'shop.json'), JSON.stringify({ name: 'Depot', stock: { crates: 48213 } }));
writeFileSync(
  join(folder, 'index.html'),
  `<!doctype html><html lang="en-US"><script>
    window.errors = [];
    addEventListener('error', (event) => errors.push(event.message));
    addEventListener('unhandledrejection', (event) => errors.push(String(event.reason)));
    window.host = () => document.body.firstElementChild;
    window.all = (selector) => [...host().shadowRoot.querySelectorAll(selector)];
  </script><script type="module" src="library.js"></script><body>`,
);
const origin = await serve(folder);
const page = await startWebKit();

const expectValue = (read, expected, ...args) =>
  eventually(async () => assert.deepEqual(await page.evaluate(read, ...args), expected));
/** Waits until the texts of what matches in the element's shadow root begin with `expected`. */
const expectTexts = (selector, expected) =>
  expectValue(
    (within, count) =>
      window
        .all(within)
        .slice(0, count)
        .map((node) => node.textContent.trim()),
    expected,
    selector,
    expected.length,
  );
const cells = (field) => `[part~=row] > [data-field=${field}]`;
const click = (selector, text = '') =>
  page.click(
    (within, words) => window.all(within).find((node) => node.textContent.includes(words)),
    selector,
    text,
  );

async function show(markup) {
  await page.goto(`${origin}/`);
  await page.evaluate((html) => void (document.body.innerHTML = html), markup);
}

async function showOrders(attributes = '') {
  await show(`<x-table-for src="orders.json" style="height: 450px" ${attributes}></x-table-for>`);
  await expectTexts(cells('item'), ['Crate 1', 'Crate 2']);
  // Rows show while the rest still loads.
  await expectValue(() => window.all('.loading, progress, [aria-busy=true]').length, 0);
}

const scrollToEnd = async () => {
  await page.evaluate(() => window.host().scrollToRow(5000));
  await expectValue((selector) => window.all(selector).at(-1).textContent, 'Crate 5000', cells('item'));
};

afterEach(async () => assert.deepEqual(await page.evaluate(() => window.errors), []));

test('draws rows that a script gives', async () => {
  await show('<x-table-for locale="de"></x-table-for>');
  await page.evaluate(() => void (window.host().rows = [{ sold: 12345.5, paid: true, due: '2024-03-01' }]));
  await expectTexts('td', ['12.345,5', 'Ja', '01.03.2024']);
});

test('loads src, draws only a window of it, and scrolls to its end', async () => {
  await showOrders();
  await scrollToEnd();
  assert.ok((await page.evaluate(() => window.all('[part~=row]').length)) < 100);
});

test('widens a column for dates that are longer than the first ones', async () => {
  await showOrders();
  // No room to spare, which would hide the fault.
  await page.evaluate(() => void (window.host().style.width = '400px'));
  await scrollToEnd();
  await expectValue(
    (selector) => window.all(selector).filter((cell) => cell.scrollWidth > cell.clientWidth).length,
    0,
    cells('placed_at'),
  );
});

test('sorts', async () => {
  await showOrders('sortable');
  await click('[data-field=status] [part=sort]');
  await expectTexts(cells('item'), ['Crate 1', 'Crate 4']);
  await click('[data-field=status] [part=sort]');
  await expectTexts(cells('item'), ['Crate 3', 'Crate 6']);
});

test('searches', async () => {
  await showOrders('searchable');
  await click('[part=search]');
  await page.type('crate void');
  await expectTexts(cells('item'), ['Crate 3', 'Crate 6']);
});

test('opens a value', async () => {
  await showOrders('fields="item, stops"');
  await click(`${cells('stops')} summary`);
  await expectTexts('dialog[open] td', ['10', '2', '20', '2']);
  await click('dialog button');
  await expectValue(() => window.all('dialog').length, 0);
});

test('filters', async () => {
  await showOrders('filterable summaries fields="item, status, sold, placed_at"');
  await click('[data-field=status] [part~=filter]');
  await click(':popover-open label', 'aid');
  await expectTexts(cells('item'), ['Crate 2', 'Crate 5']);
  await expectValue(() => window.host().filters, [{ field: 'status', values: ['paid'] }]);
});

test('selects', async () => {
  await showOrders('selectable');
  await click('[part~=row] input');
  await expectValue(() => window.host().selection, [1]);
  await click('thead input');
  await expectValue(() => window.host().selectedRows.length, 5000);
});

test('hides a column', async () => {
  await showOrders('adjustable fields="item, status, sold"');
  await click('[part~=columns]');
  await click(':popover-open label', 'Status');
  await expectTexts('[part~=row] > td', ['Crate 1', '1000.5', 'Crate 2']);
});

test('exports every row', async () => {
  await showOrders('exportable fields="item, sold"');
  // WebDriver cannot receive a download, so the test reads the link that would start it.
  await page.evaluate(() => {
    HTMLAnchorElement.prototype.click = async function () {
      window.lines = (await (await fetch(this.href)).text()).split('\r\n');
    };
  });
  await click('[part=toolbar] > button', 'Export');
  await expectValue(() => [window.lines[0], window.lines[5000]], ['Item,Sold', 'Crate 5000,5999.5']);
});

test('explores a document', async () => {
  await show('<x-explorer src="shop.json"></x-explorer>');
  await click('dt > *', 'Stock');
  await expectValue(() => window.host().path, 'stock');
  await expectTexts('dd', ['48,213']);
});
