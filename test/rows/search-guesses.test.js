import { expect } from 'chai';
import fc from 'fast-check';
import { settled, tableWith } from '../support/elements.js';
import { testViewer } from '../support/page.js';

/* A search for any piece of what a cell shows, or opens to, finds what formatting every cell finds. */

const SEED = 23;
const RUNS = 100;
const LOCALES = 'en-US en-US en-US ar-EG cs de es fa fr he hi ja ko pl ru sv tr zh zh-Hant th'.split(' ');

const int = (min, max) => fc.integer({ min, max });
const word = fc.constantFrom(
  ...'Oslo harbour straße Chloé Иванов 東京都庁舎 iglesia x9f3a2b7 😀smile a-b'.split(' '),
);
const words = fc.array(word, { minLength: 1, maxLength: 3 }).map((some) => some.join(' '));
const amount = int(-1e5, 1e8).map((cents) => cents / 100);
const currency = fc.constantFrom('USD', 'eur', 'SEK', 'PLN', 'JPY', 'KWD', 'XOF', 'CAD');
const seconds = int(1e9, 1.7e9);
const date = seconds.map((count) => new Date(count * 1000));
const iso = date.map((one) => one.toISOString());
const text = (arbitrary, write = String) => arbitrary.map(write);

/** For each rule of a field, a name that it goes by and its values. */
const FIELDS = {
  price: fc.oneof(
    amount,
    text(amount, (one) => one.toFixed(2)),
  ),
  fee_cents: int(0, 1e6),
  cost_micros: int(0, 1e9),
  total_eur: amount,
  paid: fc.record({ value: text(amount), currency }),
  api_version: text(int(1, 99), (minor) => `3.${minor}.0`),
  created: fc.oneof(
    seconds,
    text(seconds),
    text(seconds, (count) => `${count}000000000`),
  ),
  trade_date: text(iso, (one) => one.slice(0, 10).replaceAll('-', '')),
  month: text(iso, (one) => one.slice(0, 7)),
  start_local: iso,
  seen: fc.oneof(
    iso,
    date,
    text(date, (one) => one.toUTCString()),
    text(seconds, (count) => `/Date(${count}000)/`),
  ),
  wait_ms: int(0, 1e9),
  idle_minutes: amount.map(Math.abs),
  length: text(int(1, 99), (count) => `P${count % 4}Y${count}DT${count % 24}H`),
  size_bytes: int(0, 2e9),
  share_pct: amount,
  tx_index: int(1e5, 1e9),
  is_open: int(0, 1),
  active: fc.boolean(),
  ratio: fc.oneof(
    int(1, 999).map((count) => count / 7),
    fc.constantFrom(1e21, 2e-13, 0.1 + 0.2),
  ),
  body: text(words, (some) => `<p>za<b>nzi</b>bar &eacute;t&eacute; ${some}</p>`),
  extra: text(fc.record({ note: words, open: fc.boolean(), created: seconds }), JSON.stringify),
  options: fc.array(fc.record({ name: word, value: fc.oneof(word, seconds) }), {
    minLength: 1,
    maxLength: 2,
  }),
  log: fc.array(fc.tuple(seconds, word), { minLength: 1, maxLength: 2 }),
  position: fc.tuple(amount, amount),
  owner: fc.record({ title: fc.constant('Due'), about: words, password: word }),
  person: fc.record({ first_name: word, last_name: word }),
  due: text(date, (one) => one.toLocaleDateString('en-GB')),
  file: fc.record({
    url: text(word, (name) => `https://example.com/${encodeURIComponent(name)}.pdf`),
    content_type: fc.constant('application/pdf'),
  }),
  stamp: fc.oneof(
    fc.record({ $date: seconds.map((count) => count * 1000) }),
    fc.record({ seconds, nanos: fc.constant(0) }),
  ),
  tags: fc.oneof(fc.array(fc.oneof(word, int(0, 999)), { maxLength: 4 }), fc.constant(Array(130).fill(7))),
  link: text(word, (name) => `https://ada:hunter2@example.com/${name}`),
};

const record = fc
  .uniqueArray(fc.constantFrom(...Object.keys(FIELDS)), { minLength: 1, maxLength: 4 })
  .map((names) =>
    fc.record({
      ...Object.fromEntries(names.map((name) => [name, fc.option(FIELDS[name], { freq: 12 })])),
      currency,
    }),
  );

/** The fields as columns, inside an object, inside a list, in a payload, and behind a label. */
const NESTINGS = [
  (one) => one,
  (one) => ({ town: 'Lima', land: 'Peru', sea: 'None', inner: one }),
  (one) => ({ lines: [one, one] }),
  (one) => ({ properties: { a: 1, b: 2, ...one } }),
  (one) => ({ customer: { name: 'Depot', details: one } }),
];

/** Every text in the rows, once their cells are opened. */
function textsOf(table) {
  const closed = () => table.shadowRoot.querySelector('tbody details:not([open]) > summary');
  for (let opened = 0; opened < 40 && closed(); opened++) closed().click();
  return [...table.shadowRoot.querySelectorAll('tbody :is(td, dd)')]
    .map((cell) => cell.textContent)
    .filter(Boolean);
}

const scenario = fc.record({
  records: record.chain((one) => fc.array(one, { minLength: 6, maxLength: 6 })),
  nest: fc.constantFrom(...NESTINGS),
  locale: fc.constantFrom(...LOCALES),
  options: fc.constantFrom({}, {}, {}, { minorUnits: true }, { blank: 'nothing' }),
  overview: fc.constantFrom(false, false, false, true),
  cuts: fc.array(fc.tuple(fc.nat(), fc.nat(), int(1, 12), int(0, 3)), { minLength: 12, maxLength: 12 }),
});

describe('a search through guessed and nested values', () => {
  it('finds what formatting every cell finds', async () => {
    const tables = [await tableWith({}), await tableWith({})];
    let found = 0;
    const property = fc.asyncProperty(
      fc.noBias(scenario),
      async ({ records, nest, locale, options, overview, cuts }) => {
        const rows = records.map((one, n) => ({ n, ...structuredClone(nest(one)) }));
        const viewers = tables.map(() => testViewer({ locale }));
        viewers[1].defineFormatter('phone', String);
        for (const [at, table] of tables.entries())
          await settled(Object.assign(table, { rows, options, overview, search: '', viewer: viewers[at] }));
        const texts = textsOf(tables[0]);
        for (const [which, start, length, form] of cuts) {
          const whole = [...texts[which % texts.length]];
          const piece = whole
            .slice(start % whole.length)
            .slice(0, length)
            .join('');
          const search = [piece, piece, `"${piece}"`, piece.replace(/\D/g, '') || piece][form];
          const [quick, slow] = await Promise.all(
            tables.map((table) => Object.assign(table, { search }).toCSV()),
          );
          expect(quick, search).to.equal(slow);
          if (slow.split('\n').length > 2) found++;
        }
      },
    );
    await fc.assert(property, { seed: SEED, numRuns: RUNS, endOnFailure: true, includeErrorInReport: true });
    expect(found).to.be.above(RUNS * 6);
  }).timeout(RUNS * 800);
});

describe('a search for the app’s own words', () => {
  it('finds the heading of a nested field, and the label of a badge', async () => {
    const translations = {
      en: { fields: { w: 'Breadth', Box: { h: 'Tallness' } }, values: { status: { open: 'Awaiting' } } },
    };
    const rows = [
      { id: 1, status: 'open', box: null },
      { id: 2, status: 'paid', box: { __typename: 'Box', h: 2 } },
      { id: 3, status: 'paid', box: { w: 2 } },
    ];
    const table = await tableWith({ rows, overview: true, viewer: testViewer({ translations }) });
    const idsFor = async (search) => (await Object.assign(table, { search }).toCSV()).match(/^\d/gm);
    expect([await idsFor('breadth'), await idsFor('tallness'), await idsFor('awaiting')]).to.eql([
      ['3'],
      ['2'],
      ['1'],
    ]);
  });
});

describe('a search for what only the cell shows', () => {
  /** A record, the term, and the table's properties and configuration. */
  const EXAMPLES = [
    [{ size_bytes: { N: '2048' } }, 'kB'],
    [{ is_active: { integerValue: '1' } }, 'yes'],
    [{ price: { $numberDecimal: '12.5' }, currency: 'USD' }, '$'],
    [{ note: { String: '', Valid: false } }, 'missing', { blank: 'missing' }],
    [{ note: null }, '0', { blank: '0' }],
    [{ on: true }, 'true', { fields: [{ name: 'on', as: 'text' }] }],
    [{ tags: ['a', 'b', 'c'] }, '3', { fields: ['tags.length'] }],
    [
      {
        pets: {
          *[Symbol.iterator]() {
            yield 'zebra';
          },
        },
      },
      'zebra',
    ],
    [{ day: '2024-09-05' }, 'thursday', {}, { defaults: { auto: { format: 'full' } } }],
    [{ sizes: [2048] }, 'kB', {}, { defaults: { sentence: { each: 'size' } } }],
    [{ percent: 99.999 }, '100', {}, { defaults: { percentage: { precision: 1 } } }],
    [{ on: true }, '1', {}, { translations: { en: { booleans: { true: '1' } } } }],
  ];
  for (const [record, search, properties, config] of EXAMPLES)
    it(`finds ${search} in ${JSON.stringify(record)}`, async () => {
      const table = await tableWith({ rows: [record], search, viewer: testViewer(config), ...properties });
      expect(table.shadowRoot.querySelectorAll('[part~=row]')).to.have.length(1);
    });
});
