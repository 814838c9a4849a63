import { expect } from 'chai';
import fc from 'fast-check';
import { definePresenter } from 'lit-auto-view/presenters';
import { settled, tableWith } from '../support/elements.js';
import { testViewer } from '../support/page.js';

/*
 * The table takes short cuts where its formatters say what they write. Once an app replaces a built-in
 * formatter, even one that is not used, it trusts none of them and formats every cell: the simple way.
 */

const LOCALES =
  'en-US en-GB ar-EG cs de es fa fr he hi id it ja ko nl pl pt ru sv tr uk zh zh-Hant th vi bn my fi en-u-ca-hebrew'.split(
    ' ',
  );
const ZONES = ['UTC', 'America/Los_Angeles', 'Asia/Kathmandu', 'Australia/Lord_Howe'];
const WORDS = [
  'Chloé',
  'straße',
  'Jan',
  'Ａｂｃ',
  'a b',
  '  ',
  '',
  'İzmir',
  'ΟΔΟΣ',
  'x@example.com',
  'https://a.example/1',
  'db://u:pw1@h/',
  '12,345',
  '007',
  '2024-13-45',
  '0001-01-01',
  'Cæsar ½',
  'e\u0301te\u0301',
  'Ёлка—Йорк',
  'Việt Nam',
  'か\u3099き 한글',
  '𝐀𝐁 😀',
  'two\nlines',
  `${'long '.repeat(300)}end`,
];
/** More than a chunk, so that a column of different values has no dictionary. */
const COUNT = 1100;

const KINDS = {
  words: (random) => `${random.pick(WORDS)}${random.next() < 0.9 ? random.int(1e4).toString(36) : ''}`,
  names: (random) =>
    `${random.pick(['Léo', 'Åsa', 'Łukasz', 'Иван', 'Ada', 'أحمد', 'שָׁלוֹם', 'ガイド', '東京，', '서울'])} ${random.int(1e9).toString(36)}`,
  repeats: (random) => random.pick([...WORDS, true, false, null, 5]),
  integers: (random) => random.int(10 ** random.int(17)) * random.pick([1, 1, -1]),
  fractions: (random) =>
    random.pick([
      random.int(1e7) / 100,
      random.next(),
      random.int(1e5) / 1e9,
      -random.int(1e6) / 8,
      1e21 * random.next(),
    ]),
  digits: (random) => (random.int(1e7) / 100).toFixed(2),
  instants: (random) => new Date(1.7e12 + random.int(4e10)).toISOString(),
  nearby: (random) =>
    new Date(1.7099e12 + random.int(6000) * 6e4).toISOString().slice(0, random.pick([10, 16, 19, 24])),
  midnights: (random) => new Date((19_000 + random.int(5000)) * 864e5).toISOString(),
  dates: (random) => new Date(1.7e12 + random.int(1e9)),
  epochs: (random) => 1.7e9 + random.int(4e7),
  lists: (random) =>
    Array.from({ length: random.int(random.pick([4, 4, 11])) }, () =>
      random.pick(['rush', 'iglesia', 'gift', 12345]),
    ),
};
const OPTIONS = [
  {},
  {},
  {},
  { blank: 'n/a' },
  { precision: 1 },
  { to: () => '/a' },
  ...'text identifier number delimited currency percentage size date datetime time enum masked'
    .split(' ')
    .map((as) => ({ as })),
  { as: 'datetime', format: 'full' },
];
const APPS = {
  none: () => {},
  rule: (viewer) =>
    viewer.addRule(
      (_, { record }) => `row${record?.n}`,
      (_, { record }) => record?.n % 7 === 0,
    ),
  signs: (viewer) =>
    viewer.addRule(
      () => 'odd',
      (value) => value < 0 || value > 1e20 || /^2024/.test(value),
    ),
  formatter: (viewer) =>
    viewer.defineFormatter('text', (value, { index }) => `${index}~${String(value).length}`),
  defaults: (viewer) =>
    viewer.configure({ defaults: { datetime: { format: 'long' }, number: { precision: 2 } } }),
  presenter: (viewer) =>
    viewer.configure({
      presenters: [
        definePresenter({
          for: ({ n }) => n % 5 === 0,
          global: false,
          fields: { n: true, it: { as: 'masked' } },
        }),
      ],
    }),
};

function randomFrom(seed) {
  const next = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const int = (below) => Math.floor(next() * below);
  return { next, int, pick: (choices) => choices[int(choices.length)] };
}

const scenario = fc
  .record({
    kind: fc.constantFrom(...Object.keys(KINDS)),
    name: fc.constantFrom('it', 'it', 'created_at', 'id', 'value', 'token'),
    options: fc.constantFrom(...OPTIONS),
    locale: fc.constantFrom(...LOCALES),
    timeZone: fc.constantFrom(...ZONES),
    app: fc.constantFrom('none', 'none', 'none', ...Object.keys(APPS)),
    seed: fc.integer({ min: 1, max: 2 ** 30 }),
  })
  // The presenter masks the field, and a mask takes no such options.
  .filter(({ app, options }) => app !== 'presenter' || !(options.precision || options.format || options.to));

function setUp(tables, { kind, name, options, locale, timeZone, app, seed }) {
  const random = randomFrom(seed);
  const stray = () =>
    random.pick([null, undefined, NaN, true, ...Object.values(KINDS).map((make) => make(random))]);
  // A chunk that holds one kind of value is searched in another way than a mixed one.
  const strays = random.pick([0, 0.03]);
  const rows = Array.from({ length: COUNT }, (_, n) => ({
    n,
    [name]: random.next() < strays ? stray() : KINDS[kind](random),
  }));
  const viewers = [0, 1].map(() => testViewer({ locale, timeZone, presenters: [] }));
  viewers.forEach(APPS[app]);
  viewers[1].defineFormatter('phone', String);
  // The row's number is exported, and is never found.
  const n = { as: 'identifier', block: () => '' };
  const shared = { rows, search: '', options: { overrides: { n, [name]: options } } };
  tables.forEach((table, at) => Object.assign(table, shared, { viewer: viewers[at] }));
  return random;
}

const numbersIn = async (table) =>
  Array.from((await table.toCSV()).matchAll(/^(\d+),/gm), ([, n]) => n).join();

describe('working by column', () => {
  it('finds what formatting every cell finds', async () => {
    const tables = [await tableWith({}), await tableWith({})];
    let found = 0;
    const property = fc.asyncProperty(scenario, async (given) => {
      const random = setUp(tables, given);
      const quick = await settled(tables[0]);
      const texts = [...quick.shadowRoot.querySelectorAll(`td[data-field=${given.name}]`)].map(
        (cell) => cell.textContent,
      );
      for (let round = 0; round < 4; round++) {
        const text = [...(random.pick(texts) || 'n/a')];
        const from = random.int(text.length);
        const piece = text.slice(from, from + 1 + random.int(7)).join('');
        const search = random.pick([piece, piece, `"${piece}"`, piece.replace(/\D/g, '') || 'zq']);
        const [fast, slow] = await Promise.all(
          tables.map((table) => numbersIn(Object.assign(table, { search }))),
        );
        expect(fast, search).to.equal(slow);
        if (fast) found++;
      }
    });
    await fc.assert(property, { seed: 12, numRuns: 60, endOnFailure: true, includeErrorInReport: true });
    expect(found).to.be.above(120);
  }).timeout(120_000);

  it('sorts and exports as formatting every cell does', async () => {
    const tables = [await tableWith({}), await tableWith({})];
    const property = fc.asyncProperty(
      scenario,
      fc.constantFrom('', '-'),
      fc.boolean(),
      async (given, sign, formatted) => {
        setUp(tables, given);
        for (const table of tables) table.sort = sign + given.name;
        const [fast, slow] = await Promise.all(tables.map((table) => table.toCSV({ formatted })));
        const lines = slow.split('\r\n');
        expect(
          fast
            .split('\r\n')
            .filter((line, at) => line !== lines[at])
            .slice(0, 3),
        ).to.deep.equal([]);
      },
    );
    await fc.assert(property, { seed: 12, numRuns: 60, endOnFailure: true, includeErrorInReport: true });
  }).timeout(120_000);
});
