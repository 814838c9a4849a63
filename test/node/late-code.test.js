import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from 'vite';
import { browse, eventually, expectTexts, press } from './support/browser.js';
import { projectWith } from './support/project.js';

const project = projectWith();
project.write(
  'app/index.html',
  '<!doctype html><html lang="en"><script type="module" src="main.js"></script>',
);
project.write(
  'app/main.js',
  `import 'lit-auto-view/elements';
  window.functions = () => import('lit-auto-view');
  window.presenters = () => import('lit-auto-view/presenters');
  window.add = async (tag, properties, markup = '') => {
    const element = Object.assign(document.createElement(tag), properties, { innerHTML: markup });
    await document.body.appendChild(element).updateComplete;
    return (window.element = element).shadowRoot;
  };`,
);
const ROWS = [
  { name: 'Pear', ripe: true, note: '<b onclick="x()">Soft</b>' },
  { name: 'Apple', ripe: false, note: '<b>Hard</b>' },
];
project.write('app/public/rows.json', JSON.stringify(ROWS));
const { output } = await build({ root: join(project.folder, 'app'), logLevel: 'error' });
const open = await browse(join(project.folder, 'app/dist'));

const CODE = {
  languages: /i18n\/locales\.js/,
  i18next: /node_modules\/i18next\//,
  DOMPurify: /node_modules\/dompurify\//,
  export: /rows\/csv\/csv\.js/,
  source: /rows\/remote\//,
  explorer: /explorer\/insides\.js/,
  queries: /rows\/queries\.js|rows\/sort\/order\.js/,
  footers: /footer\/tally\.js/,
  templates: /fill-template\.js/,
  state: /state\/controller\.js/,
};

/** The names in `CODE` of what the file at a URL holds. */
function codeAt(url) {
  const { moduleIds = [] } = output.find(({ fileName }) => url.endsWith(fileName)) ?? {};
  return Object.keys(CODE).filter((name) =>
    moduleIds.some((id) => CODE[name].test(id.replaceAll('\\', '/'))),
  );
}

async function loadedBy(page) {
  const urls = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  return [...new Set(urls.flatMap(codeAt))].sort();
}

/** A page whose requests for some code wait, until `release` says how to answer them and those that follow. */
async function openHolding(name) {
  const page = await open('/');
  const held = [];
  let answer = (request) => held.push(request);
  await page.setRequestInterception(true);
  page.on('request', (request) =>
    codeAt(request.url()).includes(name) ? answer(request) : request.continue(),
  );
  const release = async (how) => {
    await eventually(() => assert.ok(held.length));
    answer = how;
    await Promise.all(held.filter((request) => !request.isInterceptResolutionHandled()).map(how));
  };
  return { page, release };
}

const textOf = (page) => page.evaluate(() => document.body.lastChild.shadowRoot.textContent.trim());

test('an English table from src loads none of the late code', async () => {
  const page = await open('/');
  await page.evaluate(() => window.add('x-table-for', { src: 'rows.json', exportable: true }));
  await expectTexts(page, 'x-table-for', 'td[data-field=ripe]', ['Yes', 'No']);
  assert.deepEqual(await loadedBy(page), []);
});

const table = (properties) => ['x-table-for', { rows: ROWS, ...properties }];
const NEEDS = [
  ['a language', ['languages'], table({ locale: 'de' }), 'td[data-field=ripe]', 'Ja'],
  ["a field's language", ['languages'], table({ fields: [{ name: 'ripe', locale: 'fr' }] }), 'td', 'Oui'],
  ['markup', ['DOMPurify'], ['x-view', { value: ROWS[0].note, as: 'html' }], 'b:not([onclick])', 'Soft'],
  ["a field's markup", ['DOMPurify'], table({ fields: [{ name: 'note', as: 'html' }] }), 'td b', 'Soft'],
  ['a sort', ['footers', 'queries'], table({ sort: 'name' }), 'td', 'Apple'],
  ['a search', ['footers', 'queries'], table({ search: 'app' }), 'td', 'Apple'],
  [
    'a footer',
    ['footers', 'queries'],
    table({ fields: [{ name: 'name', footer: 'min' }] }),
    'tfoot',
    'Apple',
  ],
  [
    'a footer in a value',
    ['footers'],
    ['x-view', { value: ROWS, as: 'table', options: { fields: [{ name: 'name', footer: 'min' }] } }],
    'tfoot',
    'Apple',
  ],
  ['an explorer', ['explorer'], ['x-explorer', { value: { a: 1 } }], '.trail', 'All data'],
  ['a template', ['templates'], ['x-view', { value: 1 }, '<template><i>{{.}}</i></template>'], 'i', '1'],
];

test('updateComplete waits for the tables in an explorer', async () => {
  const page = await open('/');
  const rows = await page.evaluate(async (value) => {
    const root = await window.add('x-explorer', { value, overview: true });
    return root.querySelector('x-table-for').shadowRoot.querySelectorAll('[part~=row]').length;
  }, ROWS);
  assert.equal(rows, 2);
});

for (const [need, code, element, selector, text] of NEEDS) {
  test(`updateComplete waits for the code of ${need}, and no other is loaded`, async () => {
    const page = await open('/');
    const read = async (given, inner) => (await window.add(...given)).querySelector(inner)?.textContent;
    assert.match(await page.evaluate(read, element, selector), new RegExp(text));
    assert.deepEqual(await loadedBy(page), code);
    assert.deepEqual(page.errors, []);
  });

  test(`the code of ${need} can fail, and be tried again`, async () => {
    const { page, release } = await openHolding(code[0]);
    await page.evaluate(() =>
      addEventListener('view-error', (event) => (window.code = event.detail.error.code)),
    );
    const added = page.evaluate((given) => window.add(...given), element);
    await release((request) => request.respond({ status: 503 }));
    await added;
    assert.equal(await page.evaluate(() => window.code), 'load-failed');
    // Firefox remembers a failed import until the page is reloaded.
    if (process.env.TEST_BROWSER === 'firefox') return;
    await release((request) => request.continue());
    await press(page, '>>> [part=error] button');
    const read = (inner) => window.element.shadowRoot.querySelector(inner)?.textContent ?? '';
    await eventually(async () => assert.match(await page.evaluate(read, selector), new RegExp(text)));
  });
}

const lines = Array.from({ length: 9 }, (_, qty) => ({ qty, note: '<b>Soft</b>', ripe: true }));
const LINES = {
  name: 'lines',
  fields: [
    { name: 'qty', footer: 'sum' },
    { name: 'note', as: 'html' },
    { name: 'ripe', locale: 'de' },
  ],
};
const OPENED = {
  'a cell': [{ rows: [{ lines }], fields: [{ ...LINES, expand: true }] }, 'summary'],
  'a cell in a cell': [
    {
      rows: [{ box: { text: 'x'.repeat(70), lines } }],
      fields: [{ name: 'box', expand: true, fields: ['text', LINES] }],
    },
    'summary',
  ],
  'a panel': [
    { rows: [{ name: 'Box', lines }], overview: true, fields: ['name', { ...LINES, overview: false }] },
    '[part=open]',
  ],
};

for (const [where, [properties, control]] of Object.entries(OPENED))
  test(`${where} opens to a table whose fields needed code`, async () => {
    const page = await open('/');
    await page.evaluate((given) => window.add('x-table-for', given), properties);
    await press(page, `>>> ${control}`);
    await expectTexts(page, 'x-table-for', 'tfoot td', ['36']);
    assert.deepEqual(page.errors, []);
  });

test('a source and an export load their code', async () => {
  const page = await open('/');
  const csv = await page.evaluate(async () => {
    await window.add('x-table-for', { source: async () => ({ rows: [{ name: 'Fig' }], total: 1 }) });
    return window.element.toCSV();
  });
  assert.equal(csv, 'Name\r\nFig\r\n');
});

test('an export whose code fails is rejected', async () => {
  const { page, release } = await openHolding('export');
  await page.evaluate((given) => window.add(...given), table());
  const code = page.evaluate(() => window.element.toCSV().catch((error) => error.code));
  await release((request) => request.respond({ status: 503 }));
  assert.equal(await code, 'load-failed');
});

test('no English shows while a language loads, and the data loads meanwhile', async () => {
  const { page, release } = await openHolding('languages');
  const answered = page.waitForResponse((response) => response.url().endsWith('rows.json'));
  await page.evaluate(() => void window.add('x-table-for', { src: 'rows.json', locale: 'de' }));
  await answered;
  assert.equal(await textOf(page), '');
  await release((request) => request.continue());
  await expectTexts(page, 'x-table-for', 'td[data-field=ripe]', ['Ja', 'Nein']);
});

test('rows and focus stay while the code of a sort loads', async () => {
  const { page, release } = await openHolding('queries');
  await page.evaluate((given) => window.add(...given), table({ sortable: true }));
  await press(page, '>>> [part~=sort]');
  await expectTexts(page, 'x-table-for', 'td[data-field=name]', ['Pear', 'Apple']);
  await release((request) => request.continue());
  await expectTexts(page, 'x-table-for', 'td[data-field=name]', ['Apple', 'Pear']);
  await expectTexts(page, 'x-table-for', ':focus', ['Name']);
});

test('a search whose code failed can be taken back', async () => {
  const { page, release } = await openHolding('queries');
  await page.evaluate((given) => window.add(...given), table({ searchable: true }));
  await release((request) => request.respond({ status: 503 }));
  await page.type('>>> [part=search]', 'ap');
  await expectTexts(page, 'x-table-for', '[part=error] button', ['Try again']);
  for (let typed = 2; typed; typed--) await page.keyboard.press('Backspace');
  await eventually(async () => assert.equal(await page.$('>>> [part=error]'), null));
  await expectTexts(page, 'x-table-for', 'td[data-field=name]', ['Pear', 'Apple']);
});

test('the code that markup calls for loads before the data has come', async () => {
  const page = await open('/');
  const markup = `<x-table-for sort="name">
    <x-field name="note" as="html"></x-field><x-field name="name"><template>{{.}}</template></x-field>
  </x-table-for>`;
  await page.evaluate((given) => {
    document.body.innerHTML = given;
    document.body.firstChild.rows = new Promise(() => {});
  }, markup);
  await eventually(async () =>
    assert.deepEqual(await loadedBy(page), ['DOMPurify', 'footers', 'queries', 'templates']),
  );
});

test('a value stays while its language loads, but not in place of another', async () => {
  const { page, release } = await openHolding('languages');
  await page.evaluate(() => window.add('x-view', { value: true }));
  await page.evaluate(() => void (window.element.locale = 'de'));
  assert.equal(await textOf(page), 'Yes');
  await page.evaluate(() => void (window.element.value = false));
  assert.equal(await textOf(page), '');
  await release((request) => request.continue());
  await eventually(async () => assert.equal(await textOf(page), 'Nein'));
});

test('what is typed while a state waits for its code is kept', async () => {
  const { page, release } = await openHolding('state');
  const sort = [{ field: 'name', direction: 'ascending' }];
  await page.evaluate((given) => window.add(...given), table({ searchable: true }));
  await page.evaluate((state) => void (window.element.state = state), { version: 1, search: 'pear', sort });
  await page.type('>>> [part=search]', 'e');
  assert.deepEqual(await page.evaluate(() => window.element.state), { version: 1, search: 'e', sort });
  await release((request) => request.continue());
  await expectTexts(page, 'x-table-for', 'td[data-field=name]', ['Apple', 'Pear']);
  assert.equal(await page.evaluate(() => window.element.search), 'e');
});

test('an export that waits for its code says so, and gives one file', async () => {
  const { page, release } = await openHolding('export');
  const pressed = await page.evaluate(
    async (given) => {
      const root = await window.add(...given);
      window.files = 0;
      HTMLAnchorElement.prototype.click = () => window.files++;
      const button = root.querySelector('[part=toolbar] [part=button]');
      for (let presses = 0; presses < 3; presses++) button.click();
      await window.element.updateComplete;
      return !!root.querySelector('[part=progress]');
    },
    table({ exportable: true }),
  );
  assert.ok(pressed);
  await release((request) => request.continue());
  await eventually(async () => assert.equal(await page.$('>>> [part=progress]'), null));
  assert.equal(await page.evaluate(() => window.files), 1);
});

test('functions that come later are synchronous, and configure the elements', async () => {
  const page = await open('/');
  await page.evaluate((given) => window.add(...given), table());
  const texts = await page.evaluate(async () => {
    const { configure, viewText } = await window.functions();
    configure({ locale: 'de', translations: { de: { booleans: { false: 'Nicht so', true: 'so' } } } });
    return [viewText(false), viewText('<b>x</b>', 'html'), viewText(true, { locale: 'fr' })];
  });
  assert.deepEqual(texts, ['Nicht so', 'x', 'Oui']);
  await expectTexts(page, 'x-table-for', 'td[data-field=ripe]', ['so', 'Nicht so']);
});

test('presenters bring the code that they need at once', async () => {
  const page = await open('/');
  await page.evaluate(() => window.presenters().then(() => {}));
  assert.deepEqual(await loadedBy(page), ['DOMPurify', 'footers', 'i18next', 'languages']);
});
