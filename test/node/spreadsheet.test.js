import assert from 'node:assert/strict';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { browse } from './support/browser.js';
import { ROOT, run, temporaryFolder } from './support/project.js';

const folder = temporaryFolder();
copyFileSync(join(ROOT, 'dist/lit-auto-view.min.js'), join(folder, 'library.js'));
writeFileSync(
  join(folder, 'index.html'),
  '<!doctype html><script type="module" src="library.js"></script><body>',
);
const open = await browse(folder);

/** For each column, the two values that are exported and the two cells that the spreadsheet must hold. */
const COLUMNS = {
  ratio: [
    [1.234, 1234.5],
    ['float 1.234', 'float 1234.5'],
  ],
  change: [
    [-1.234, -5],
    ['float -1.234', 'float -5'],
  ],
  extreme: [
    [1.5e-7, 2.5e21],
    ['float 1.5e-7', 'float 2.5e+21'],
  ],
  price: [
    ['1.234', '-19.90'],
    ['float 1.234', 'float -19.9'],
  ],
  due: [
    ['2024-03-01', '2024-12-31'],
    ['date 2024-03-01', 'date 2024-12-31'],
  ],
  sent: [
    ['2024-03-01T18:30:00', '2024-03-01T18:30:00Z'],
    ['date 2024-03-01T18:30:00', 'string 2024-03-01T18:30:00Z'],
  ],
  formula: [
    ['=1+1', '@SUM(1;2)'],
    ["string '=1+1", "string '@SUM(1;2)"],
  ],
  signed: [
    ['+1+1', '-1+1'],
    ["string '+1+1", "string '-1+1"],
  ],
  smuggled: [
    ['a;=1+1', 'a,=1+1'],
    ['string a;=1+1', 'string a,=1+1'],
  ],
  note: [
    ['Größe "groß"', '東京\nمرحبا 🙂'],
    ['string Größe "groß"', 'string 東京\nمرحبا 🙂'],
  ],
};
const rows = [0, 1].map((index) => ({
  ...Object.fromEntries(Object.entries(COLUMNS).map(([name, [values]]) => [name, values[index]])),
  size: { width: 1.125 + index, depth: -0.5 },
  parts: [{ n: 1.5 }, { n: index }],
}));

/** The bytes that the export button gives a reader of this language. */
async function exported(locale) {
  const page = await open('/');
  const bytes = await page.evaluate(
    async (properties) => {
      const table = Object.assign(document.createElement('x-table-for'), properties);
      await document.body.appendChild(table).updateComplete;
      const href = await new Promise((resolve) => {
        HTMLAnchorElement.prototype.click = function () {
          resolve(this.href);
        };
        table.shadowRoot.querySelector('[part=toolbar] > button').click();
      });
      return [...new Uint8Array(await (await fetch(href)).arrayBuffer())];
    },
    { rows, locale, exportable: true },
  );
  return Buffer.from(bytes);
}

const ENTITIES = { quot: '"', apos: "'", amp: '&', lt: '<', gt: '>' };

/** A cell of a flat OpenDocument sheet, as its type and value. */
function describeCell(attributes, content) {
  const attribute = (name) => new RegExp(` ${name}="([^"]*)"`).exec(attributes)?.[1];
  const type = attribute('table:formula') ? 'formula' : attribute('office:value-type');
  const text = Array.from(content.matchAll(/<text:p>(.*?)<\/text:p>/g), ([, line]) =>
    line.replace(/<.*?>/g, '').replace(/&(\w+);/g, (_, name) => ENTITIES[name]),
  ).join('\n');
  return `${type} ${type === 'float' ? Number(attribute('office:value')) : (attribute('office:date-value') ?? text)}`;
}

/** Opens a file in LibreOffice Calc, and gives the cells under each heading. */
function openInCalc(file, separator, language) {
  // In order: separator, quote, UTF-8, first line, column types, language, quoted cells as text, special numbers.
  const options = [separator.charCodeAt(0), 34, 76, 1, '', language, false, false];
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
  run('soffice', [profile, '--headless', `--infilter=CSV:${options}`, '--convert-to', 'fods', file], folder);
  const sheet = readFileSync(join(folder, file.replace('.csv', '.fods')), 'utf8');
  const [headings, ...lines] = Array.from(
    sheet.matchAll(/<table:table-row[^]*?<\/table:table-row>/g),
    ([line]) =>
      Array.from(line.matchAll(/<table:table-cell([^>]*?)(?:\/>|>([^]*?)<\/table:table-cell>)/g), (cell) =>
        describeCell(cell[1], cell[2] ?? ''),
      ),
  );
  return Object.fromEntries(
    headings.map((heading, at) => [
      heading.replace('string ', '').toLowerCase(),
      lines.map((line) => line[at]),
    ]),
  );
}

// The numbers are the Windows language codes, by which LibreOffice is told how to read numbers and dates.
for (const [locale, separator, language] of [
  ['en-US', ',', 1033],
  ['de-DE', ';', 1031],
])
  test(`LibreOffice in ${locale} reads the export button's file as it was meant`, async () => {
    writeFileSync(join(folder, `${locale}.csv`), await exported(locale));
    assert.deepEqual(openInCalc(`${locale}.csv`, separator, language), {
      ...Object.fromEntries(Object.entries(COLUMNS).map(([name, [, cells]]) => [name, cells])),
      'size width': ['float 1.125', 'float 2.125'],
      'size depth': ['float -0.5', 'float -0.5'],
      parts: ['string [{"n":1.5},{"n":0}]', 'string [{"n":1.5},{"n":1}]'],
    });
  });

test('a formula that is not made inert would be noticed', () => {
  writeFileSync(join(folder, 'live.csv'), 'Sum\r\n=1+1\r\n');
  assert.deepEqual(openInCalc('live.csv', ',', 1033), { sum: ['formula 2'] });
});
