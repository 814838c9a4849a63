import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { startDevServer } from '@web/dev-server';
import { build } from 'vite';
import devServer from '../../web-dev-server.config.js';
import { browse, eventually, expectTexts, press, waitFor } from './support/browser.js';
import { ROOT, temporaryFolder } from './support/project.js';

const folder = temporaryFolder();
await build({ root: join(ROOT, 'demo'), logLevel: 'error', build: { outDir: join(folder, 'site') } });
const browseSite = await browse(folder);
const open = (name, width) => browseSite(`/site/#${name}`, width);
const AXE = readFileSync(join(ROOT, 'node_modules/axe-core/axe.min.js'), 'utf8');

const paste = (page, text) =>
  page.$eval(
    'textarea',
    (box, value) => Object.assign(box, { value }).dispatchEvent(new Event('input')),
    text,
  );

const fieldsOf = (page, element = 'x-table-for') =>
  page.$$eval(`${element} >>> th[data-field]`, (all) => all.map((th) => th.dataset.field));
const expectFields = (page, fields, element) =>
  eventually(async () => assert.deepEqual((await fieldsOf(page, element)).slice(0, fields.length), fields));
const scrollsSideways = (page) =>
  page.$eval('x-table-for >>> .scroller', ({ scrollWidth, clientWidth }) => scrollWidth > clientWidth);

test('opens on an overview of wide invoices, and a row opens its whole record', async () => {
  const page = await open('');
  await expectTexts(page, 'x-table-for', 'td[data-field]', [
    'INV-2468',
    'Pending',
    '$984.70',
    'Paper Moon Bakery',
  ]);
  await expectTexts(page, 'x-table-for', '[part=status]', ['30 rows']);
  await expectTexts(page, '.switch', 'code', [
    '<x-table-for src="invoices.json" overview sortable searchable exportable></x-table-for>',
  ]);
  assert.match(await page.$eval('#about', ({ textContent }) => textContent), /invented/);
  const { length } = await fieldsOf(page);
  assert.ok(length >= 6 && length <= 8, `${length} columns`);
  assert.equal(await scrollsSideways(page), false);

  await press(page, 'x-table-for >>> tbody tr:nth-child(2) [part=open]');
  const panel = await waitFor(page, 'x-table-for >>> [part=panel]');
  const record = await panel.evaluate(({ textContent }) => textContent);
  for (const text of ['INV-2467', 'wobbly-wheel-cycles@example.com', 'Extra storage', 'SPRING10'])
    assert.ok(record.includes(text), text);
  assert.deepEqual(page.errors, []);
  await page.close();
});

test('switches between the overview and the plain table, for every data set', async () => {
  const page = await open('data');
  await expectFields(page, ['number', 'status']);
  await press(page, 'button[value=plain]');
  for (const element of ['x-table-for', 'x-explorer'])
    await expectFields(page, ['account_id', 'api_version'], element);
  assert.ok((await fieldsOf(page)).length > 30);
  assert.equal(await scrollsSideways(page), true);

  await press(page, 'button[value=movies]');
  await eventually(async () => assert.equal((await fieldsOf(page)).length, 16));
  await expectTexts(page, '.switch', 'code', [
    '<x-table-for src="movies.json" sortable searchable exportable></x-table-for>',
  ]);
  await press(page, 'button[value=overview]');
  for (const [name, title] of [
    ['movies', 'The Land Girls'],
    ['orders', 'ord_7301'],
    ['servers', 'web-01'],
  ]) {
    await press(page, `button[value=${name}]`);
    for (const element of ['x-table-for', 'x-explorer'])
      await eventually(async () =>
        assert.equal(await page.$eval(`${element} >>> td.view-title`, (cell) => cell.textContent), title),
      );
    assert.equal(await scrollsSideways(page), false, name);
  }
  assert.deepEqual(page.errors, []);
  await page.close();
});

test('shows the invoices as cards on a phone', async () => {
  const page = await open('data', 390);
  await expectTexts(page, 'x-table-for', 'td[data-field]', ['INV-2468', 'Pending', '$984.70']);
  const [title, total] = await page.$$eval('x-table-for >>> td[data-field]', (cells) =>
    [cells[0], cells[2]].map((cell) => cell.getBoundingClientRect().top),
  );
  assert.ok(total > title + 10);
  assert.equal(await scrollsSideways(page), false);
  await page.close();
});

test('shows a whole reply, in the chosen language and zone', async () => {
  const page = await open('data');
  await press(page, 'button[value=plain]');
  await press(page, 'button[value=earthquakes]');
  await expectTexts(page, 'x-table-for', 'td[data-field$=time]', ['Feb 6, 2018, 5:26 PM']);
  await expectTexts(page, 'x-explorer', '.body > p > button', ['features']);
  await page.select('[name=language]', 'de');
  await page.select('[name=zone]', 'UTC');
  await expectTexts(page, 'x-table-for', 'td[data-field$=time]', ['07.02.2018, 01:26']);
  await expectTexts(page, 'x-explorer', '.trail', ['Alle Daten']);
  assert.deepEqual(page.errors, []);
});

test('finds the rows of every reply in both elements, and says which are invented', async () => {
  const page = await open('data');
  await press(page, 'button[value=plain]');
  for (const [name, first, count, about] of [
    ['movies', 'The Land Girls', '3,201 rows', /^Public/],
    ['penguins', 'Adelie', '344 rows', /^Public/],
    ['orders', 'ord_7301', '8 of 1,234', /invented/],
    ['servers', 'web-01', '6 rows', /invented/],
    ['forecast', 'Mar 1, 2024, 2:00 AM', '8 rows', /invented/],
    ['report', 'Mar 1, 2024', '6 rows', /invented/],
  ]) {
    await press(page, `button[value=${name}]`);
    await expectTexts(page, 'x-table-for', 'td', [first]);
    await expectTexts(page, 'x-explorer', '[part=status] > :first-child', [count]);
    assert.match(await page.$eval('#about', ({ textContent }) => textContent), about);
  }
  assert.deepEqual(page.errors, []);
});

test('the orders admin filters, opens, ships and lays out orders, and keeps that in the URL', async () => {
  const page = await open('orders');
  const find = (selector) => waitFor(page, `x-table-for >>> ${selector}`);
  const pressInTable = (selector) => press(page, `x-table-for >>> ${selector}`);
  const expectColumn = (field, texts) => expectTexts(page, 'x-table-for', `td[data-field=${field}]`, texts);

  await pressInTable('[aria-label="Filter by Status"]');
  await pressInTable('.filter-form ::-p-text(open)');
  await page.keyboard.press('Escape');
  await pressInTable('[aria-label="Filter by Placed at"]');
  await find('[type=date]');
  for (const [at, box] of (await page.$$('x-table-for >>> [type=date]')).entries())
    await box.evaluate(
      (input, value) => Object.assign(input, { value }).dispatchEvent(new Event('input')),
      ['2024-01-02', '2024-01-03'][at],
    );
  await expectTexts(page, 'x-table-for', '[part=status]', ['4 rows']);
  await page.keyboard.press('Escape');
  await expectColumn('id', ['10043', '10036', '10029', '10022']);

  await pressInTable('td[data-field=buyer]');
  await expectTexts(page, 'dialog[open] x-definition-list-for', 'dd', ['10043', 'open']);
  await press(page, 'dialog button');

  await pressInTable('tbody [type=checkbox]');
  await press(page, '#ship');
  await expectColumn('id', ['10036', '10029', '10022']);
  assert.deepEqual(await page.$eval('x-table-for', (table) => table.selection), []);

  await pressInTable('[part~=columns]');
  await pressInTable('[aria-label="Buyer: Pinned"]');
  await pressInTable('.chooser-line ::-p-text(City)');
  const fields = () =>
    page.$$eval('x-table-for >>> th[data-field]', (all) => all.map((th) => th.dataset.field));
  await expectTexts(page, 'x-table-for', 'td[data-field]', ['Test Buyer 96']);
  assert.deepEqual(await fields(), ['buyer', 'id', 'status', 'placed_at', 'total_eur']);

  // The stand-in server forgets what was shipped.
  await page.reload();
  await expectColumn('id', ['10043', '10036', '10029', '10022']);
  assert.deepEqual(await fields(), ['buyer', 'id', 'status', 'placed_at', 'total_eur']);
  assert.deepEqual(page.errors, []);
  await page.close();
});

test('new orders leave the reader’s place, focus and selection alone', async () => {
  const page = await open('orders');
  await waitFor(page, 'x-table-for >>> td[data-field]');
  await page.$eval('x-table-for', (table) => table.scrollToRow(11950));
  const box = await page.evaluateHandle(() =>
    [...document.querySelector('x-table-for').shadowRoot.querySelectorAll('td[data-field=id]')]
      .find((cell) => cell.textContent === '11950')
      .parentElement.querySelector('input'),
  );
  await box.click();
  const read = () =>
    box.evaluate((input) => ({
      id: input.closest('tr').querySelector('[data-field=id]').textContent,
      top: Math.round(input.getBoundingClientRect().top),
      kept: input.checked && input.matches(':focus'),
    }));
  const { top } = await read();
  const status = await page.$('x-table-for >>> [part=status]');
  const count = await status.evaluate(({ textContent }) => textContent);
  await page.waitForFunction((node, before) => node.textContent !== before, {}, status, count);
  assert.deepEqual(await read(), { id: '11950', top, kept: true });
  await page.close();
});

test('the orders admin shows its own code, of under 25 lines, and links to the docs', async () => {
  const page = await open('orders');
  const source = readFileSync(join(ROOT, 'demo/orders-admin.js'), 'utf8').trim();
  await expectTexts(page, '#source', 'code', [source]);
  assert.ok(source.split('\n').length < 25);
  await press(page, '#source a');
  await expectTexts(page, 'article', 'h1', ['Recipes']);
  await page.close();
});

test('the playground opens on the explorer', async () => {
  const page = await open('playground');
  await press(page, 'x-explorer >>> td[data-field=id]');
  await expectTexts(page, 'x-explorer', 'dd', ['ord_7301']);
  await paste(page, '{"a": null, "b": []}');
  await expectTexts(page, 'x-explorer', 'dd', ['null', '[]']);
});

test('sorts 200,000 flights, in the page and from its stand-in server', async () => {
  const page = await open('large');
  await expectTexts(page, '#strikes', '[part=status]', ['10,000 rows']);
  await waitFor(page, '#strikes >>> [part=summary]');
  await expectTexts(page, '#flights', 'tfoot [data-field=distance]', ['145,847,125']);
  for (const table of ['#flights', '#paged']) {
    await expectTexts(page, table, '[part=status]', ['200,000 rows']);
    await press(page, `${table} >>> th[data-field=distance] button`);
    await expectTexts(page, table, 'tbody [data-field=distance]', ['30']);
  }
});

test('shows a presenter’s conditional field to the admin only', async () => {
  const page = await open('presenters');
  const costs = () =>
    page.$$eval('.output', (outputs) => outputs.map(({ textContent }) => /1,?250/.test(textContent)));
  await expectTexts(page, 'main', '.output', ['Spring sale']);
  assert.deepEqual(await costs(), [false, false, false, false]);
  await press(page, 'button[value=admin]');
  assert.deepEqual(await costs(), [false, true, true, true]);
});

test('the playground explains a guess, changes it, and gives the code', async () => {
  const page = await open('playground');
  await press(page, 'button[value=table]');
  await paste(page, '[{"year": 1998, "price": 5}]');
  await expectTexts(page, 'x-table-for', 'td', ['1998', '5']);
  await expectTexts(page, '.guesses', 'li > span', ['the name says it is an identifier or code', 'a number']);
  await expectTexts(page, '.guesses', 'option:first-child', ['ID or code (guessed)', 'Number (guessed)']);
  await page.select('[name=price]', 'currency');
  await expectTexts(page, 'x-table-for', 'td', ['1998', '$5.00']);
  await press(page, 'button[value=list]');
  await expectTexts(page, 'x-definition-list-for', 'dd', ['1998', '$5.00']);
  await page.evaluate(() => (navigator.clipboard.writeText = async (text) => (window.copied = text)));
  await press(page, '#copy');
  assert.equal(
    (await page.evaluate(() => window.copied)).split('\n')[1],
    `<x-definition-list-for src="data.json" path="0" options='{"overrides":{"price":"currency"}}'></x-definition-list-for>`,
  );
  for (const [framework, line] of [
    ['lit', '<x-definition-list-for .value=${data[0]} .options=${options}>'],
    ['react', '<x-definition-list-for value={data[0]} options={options} />'],
    ['vue', '<x-definition-list-for :value="data[0]" :options="options" />'],
  ]) {
    await press(page, `button[value=${framework}]`);
    const shown = await page.$eval('.code', ({ textContent }) => textContent);
    assert.ok(shown.includes(line) && shown.includes("{ overrides: { price: 'currency' } }"), shown);
  }
  await press(page, 'button[value=value]');
  await expectTexts(page, 'x-view', 'td', ['1998', '5']);
});

test('the playground switches the overview on, in its result and its code', async () => {
  const page = await open('playground');
  const shownCode = () => page.$eval('.code', ({ textContent }) => textContent);
  await page.select('[name=data]', 'invoices');
  await expectFields(page, ['account_id'], 'x-explorer');
  await press(page, '[name=overview]');
  await expectFields(page, ['number', 'status'], 'x-explorer');
  assert.match(await shownCode(), /<x-explorer src="data.json" overview>/);
  await press(page, 'button[value=table]');
  await expectFields(page, ['number', 'status']);
  await expectTexts(page, '.guesses', '.select > span', ['number', 'status', 'total']);
  assert.match(
    await page.$eval('.guesses li:nth-child(2) > span', (why) => why.textContent),
    /^it is the status/,
  );
  await page.select('[name=status]', 'text');
  await expectTexts(page, 'x-table-for', 'td[data-field]', ['INV-2468', 'pending']);
  await page.select('[name=status]', '');
  for (const framework of ['html', 'lit', 'react', 'vue']) {
    await press(page, `button[value=${framework}]`);
    assert.match(await shownCode(), /<x-table-for \S+ overview sortable/);
  }
  await paste(page, '{"id": 7, "status": "paid"}');
  await press(page, 'button[value=list]');
  await expectTexts(page, 'x-definition-list-for', '.view-badge', ['Paid']);
  assert.match(await shownCode(), /<x-definition-list-for \S+ overview /);
  await press(page, 'button[value=value]');
  assert.doesNotMatch(await shownCode(), /overview/);
  assert.deepEqual(page.errors, []);
  await page.close();
});

test('the playground takes a data set, a file or a drop, and locates an error', async () => {
  const page = await open('playground');
  await press(page, 'button[value=table]');
  await expectTexts(page, '[name=total]', 'option', ['Money (guessed)']);
  await expectTexts(page, '[name=tags]', 'option', ['List (guessed)']);
  await page.select('[name=data]', 'penguins');
  await expectTexts(page, 'x-table-for', 'td', ['Adelie']);
  writeFileSync(join(folder, 'rows.jsonl'), '\ufeff{"a": "é"}\r\n{"a": 2}\r\n', 'utf16le');
  await (await page.$('[type=file]')).uploadFile(join(folder, 'rows.jsonl'));
  await expectTexts(page, 'x-table-for', 'td', ['é', '2']);
  await page.$eval('.playground', (area) => {
    const dataTransfer = { files: [new File(['[true]'], 'a.json')] };
    area.dispatchEvent(Object.assign(new Event('drop'), { dataTransfer }));
  });
  await expectTexts(page, 'x-table-for', 'td', ['Yes']);
  await paste(page, '{\n  "a": 1,\n  b: 2\n}');
  await expectTexts(page, '#problem', '', ['The JSON has an unexpected "b" at line 3, column 3.']);
});

const MANUAL = [
  ['readme', 'README.md'],
  ...readdirSync(join(ROOT, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => [file.slice(0, -3), `docs/${file}`]),
].map(([name, path]) => [name, readFileSync(join(ROOT, path), 'utf8')]);

const expectAtTop = (page, id) =>
  eventually(async () => {
    const top = await page.evaluate((name) => document.getElementById(name).getBoundingClientRect().top, id);
    assert.ok(top >= 0 && top < 40, `${id} is at ${top}`);
  });

async function expectPictures(page) {
  const widths = await page.$$eval('article img', (all) =>
    Promise.all(all.map((picture) => picture.decode().then(() => picture.naturalWidth))),
  );
  assert.ok(widths.length && widths.every((width) => width > 500), String(widths));
}

test('formats every page of the docs to fit a phone, and every link leads to a page or heading', async () => {
  const page = await open('docs', 390);
  const [targets, links] = [new Set(), new Set()];
  for (const [name, markdown] of MANUAL) {
    await page.evaluate((hash) => (location.hash = hash), `docs/${name}`);
    await expectTexts(page, 'article', 'h1', [/^# (.*)/.exec(markdown)[1].replaceAll('`', '')]);
    const { ids, hrefs, ...found } = await page.$eval('article', (article) => ({
      ids: [...article.querySelectorAll('[id]')].map(({ id }) => id),
      hrefs: [...article.querySelectorAll('a')].map((link) => link.getAttribute('href')),
      tables: article.querySelectorAll('table').length,
      blocks: article.querySelectorAll('pre > code').length,
      fits: document.documentElement.scrollWidth <= innerWidth,
    }));
    const count = (pattern) => markdown.match(pattern)?.length ?? 0;
    assert.deepEqual(
      found,
      { tables: count(/^ *\| :?-+:? \|/gm), blocks: count(/^ *```/gm) / 2, fits: true },
      name,
    );
    for (const id of [`docs/${name}`, ...ids]) targets.add(`#${id}`);
    for (const href of hrefs) links.add(href);
  }
  assert.ok(links.has('#docs/readme/install') && links.has('https://lit.dev'));
  assert.deepEqual(
    [...links].filter((href) => !targets.has(href) && !href.startsWith('https://')),
    [],
  );
  await page.select('[name=page]', 'readme');
  await expectTexts(page, 'article', 'h1', ['lit-auto-view']);
  await expectPictures(page);
  assert.deepEqual(page.errors, []);
  await page.close();
});

test('the docs load on demand, and go to a heading by a link, a reload and Back', async () => {
  const page = await open('data');
  const fetched = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .map(({ name }) => name)
        .join(),
    );
  await waitFor(page, READY.data);
  assert.doesNotMatch(await fetched(), /manual-|\.md/);
  await press(page, 'header nav a:last-child');
  await expectTexts(page, 'article', 'h1', ['Getting started']);
  assert.match(await fetched(), /manual-/);
  assert.equal(await page.title(), 'Getting started · lit-auto-view');
  await expectTexts(page, 'article', 'pre .hljs-name', ['script']);

  await press(page, 'article a[href$=install]');
  await expectAtTop(page, 'docs/readme/install');
  await page.reload();
  await expectAtTop(page, 'docs/readme/install');

  await page.evaluate(() => {
    scrollBy(0, 300);
    // A press may first scroll its link into view.
    addEventListener('click', () => (window.leftAt = scrollY), { once: true, capture: true });
  });
  await press(page, '.docs nav [href$=formatters]');
  const top = await page.evaluate(() => window.leftAt);
  assert.ok(top > 0);
  await expectTexts(page, 'article', 'h1', ['Formatters']);
  await eventually(async () => assert.equal(await page.evaluate(() => scrollY), 0));
  await page.evaluate(() => history.back());
  await expectTexts(page, '.docs nav', '[aria-current]', ['Introduction']);
  await eventually(async () => {
    const now = await page.evaluate(() => scrollY);
    assert.ok(Math.abs(now - top) < 2, `Back went to ${now}, not to ${top}.`);
  });

  await page.evaluate(() => (location.hash = 'docs/nothing'));
  await expectTexts(page, 'article', 'p', ['The manual has no page “nothing”. Try Getting started.']);
  assert.deepEqual(page.errors, []);
  await page.close();
});

test('the docs open from source too', async () => {
  const server = await startDevServer({
    config: { ...devServer, rootDir: ROOT, watch: false },
    readCliArgs: false,
    readFileConfig: false,
    logStartMessage: false,
    autoExitProcess: false,
  });
  after(() => server.stop());
  const page = await open('docs');
  await page.goto(`http://localhost:${server.config.port}/demo/#docs/readme/install`);
  await expectAtTop(page, 'docs/readme/install');
  await expectPictures(page);
  await press(page, 'article a[href="#docs/getting-started"]');
  await expectTexts(page, 'article', 'pre .hljs-name', ['script']);
  await expectTexts(page, 'article', 'h1', ['Getting started']);
  assert.deepEqual(page.errors, []);
  await page.close();
});

const READY = {
  data: 'x-table-for >>> td[data-field]',
  playground: 'x-explorer >>> td[data-field]',
  orders: 'x-table-for >>> td[data-field]',
  formatters: '.view-table',
  large: '#paged >>> td[data-field]',
  presenters: '.view-table',
  'docs/elements': 'article table',
};

for (const [name, ready] of Object.entries(READY)) {
  for (const [theme, width] of [
    ['light', 1280],
    ['dark', 375],
  ]) {
    test(`the ${name} page fits ${width} pixels and has no axe violation in ${theme}`, async () => {
      const page = await open(name, width);
      await waitFor(page, ready);
      await page.select('[name=theme]', theme);
      await page.evaluate(AXE);
      const found = await page.evaluate(async () =>
        (await window.axe.run()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      );
      assert.deepEqual([found, page.errors], [[], []]);
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
      await page.close();
    });
  }
}
