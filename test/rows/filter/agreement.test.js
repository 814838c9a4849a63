import { expect } from 'chai';
import { csvParse } from 'd3-dsv';
import fc from 'fast-check';
import { settled, tableWith } from '../../support/elements.js';
import { passing } from '../../support/filters.js';
import { testViewer } from '../../support/page.js';

/* A row passes a range exactly when its cell says that it should. The cell's text is read here with no help from the library. */

const LOCALES = ['en-US', 'de', 'fr', 'hi', 'ja', 'ar-EG', 'pt-BR'];
const ZONES = [undefined, 'UTC', 'Asia/Kolkata', 'Pacific/Kiritimati', 'Europe/Berlin'];
const [DAY, START] = [86_400_000, Date.UTC(2024, 9, 22)];

/** For each kind of amount: its field, and how a number of whole steps is sent. `per` is what a shown 1 is in the data. */
const AMOUNTS = [
  { name: 'a', send: (steps) => steps / 10 },
  { name: 'a', send: (steps) => steps * 0.1 + 0.2 - 0.2 },
  { name: 'a', send: (steps) => steps * 1250 },
  { name: 'a', as: { as: 'precision', precision: 1 }, send: (steps) => steps / 7 },
  { name: 'a', as: { as: 'percentage', ratio: true, precision: 0 }, per: 0.01, send: (steps) => steps / 777 },
  { name: 'a', as: { as: 'currency', currency: 'EUR' }, send: (steps) => String(steps / 8) },
  {
    name: 'a',
    as: { as: 'currency', currency: 'KWD', minorUnits: true },
    per: 1000,
    send: (steps) => steps * 125,
  },
  { name: 'price_cents', per: 100, send: (steps) => steps * 25 },
  {
    name: 'amount',
    as: { minorUnits: true },
    per: 100,
    send: (steps) => ({ $numberLong: String(steps * 50) }),
  },
];

const iso = (time) => new Date(time).toISOString();
const TIMES = [
  (time) => iso(time),
  (time) => iso(time).slice(0, 10),
  (time) => iso(time).slice(0, 16),
  (time) => `${iso(time).slice(0, 19)}+05:30`,
  (time) => `${iso(time).slice(0, 10)}T00:00:00Z`,
  (time) => new Date(time),
  (time) => time / 1000,
];

const table = fc.record({
  locale: fc.constantFrom(...LOCALES),
  timeZone: fc.constantFrom(...ZONES),
  count: fc.constantFrom(12, 300, 1500, 6000),
  /** One row in this many has a value. */
  rarity: fc.constantFrom(1, 2, 9, 700),
  filler: fc.constantFrom(null, undefined, '', 'n/a', 'on hold'),
  seed: fc.nat(1000),
});

/** Shows a column, and gives the table with the text of each cell. */
async function shown({ locale, timeZone, count, rarity, filler, seed }, name, as, valueOf) {
  const rows = Array.from({ length: count }, (_, id) => ({
    id,
    [name]: (id + seed) % rarity ? filler : valueOf((id * 7919 + seed) % 1009, id),
    currency: 'EUR',
  }));
  const element = await tableWith({
    viewer: testViewer(),
    rows,
    locale,
    timeZone,
    options: { overrides: { [name]: as ?? {} } },
  });
  const cells = csvParse(await element.toCSV({ formatted: true }), (row, _, columns) => row[columns[1]]);
  return [element, cells];
}

async function expectPassing(element, filter, cells, passes) {
  await settled(Object.assign(element, { filters: [filter] }));
  expect(await passing(element)).to.eql(cells.flatMap((text, id) => (passes(text) ? id : [])));
  element.remove();
}

/** Reads the number that a reader of this locale sees in a text. */
function numberReader(locale) {
  const format = new Intl.NumberFormat(locale);
  const marks = Object.fromEntries(Array.from({ length: 10 }, (_, digit) => [format.format(digit), digit]));
  marks[format.formatToParts(1.5).find(({ type }) => type === 'decimal').value] = '.';
  return (text) => {
    const [number] = /\p{Nd}(?:.*\p{Nd})?/u.exec(text) ?? [];
    return number ? (/[-−]/.test(text) ? -1 : 1) * number.replace(/./g, (mark) => marks[mark] ?? '') : NaN;
  };
}

describe('a row passes a range exactly when its cell says so', () => {
  it('for amounts', async () => {
    const property = fc.asyncProperty(
      table,
      fc.constantFrom(...AMOUNTS),
      fc.nat(),
      fc.nat(),
      async (shape, { name, as, send, per = 1 }, from, to) => {
        const [element, cells] = await shown(shape, name, as, (steps) => send(steps - 200));
        const numberIn = numberReader(shape.locale);
        // Limits that some cells show are the hardest.
        const numbers = cells.map((text) => numberIn(text)).filter(Number.isFinite);
        const [min, max] = [from, to].map((at) => numbers[at % numbers.length] ?? 0).sort((a, b) => a - b);
        const inData = (number) => +(number * per).toPrecision(12);
        // Where the sample finds no amount, the cells show the cents as they came.
        const scale = cells.some((text) => /[€%٪]|KWD|ك/.test(text)) ? inData : Number;
        await expectPassing(element, { field: name, min: scale(min), max: scale(max) }, cells, (text) => {
          const number = numberIn(text);
          return number >= min && number <= max;
        });
      },
    );
    await fc.assert(property, { seed: 19, numRuns: 50 });
  });

  it('for days', async () => {
    const forms = fc.subarray(TIMES, { minLength: 1 });
    const as = fc.constantFrom(undefined, 'date', 'datetime', { timeZone: 'America/Sao_Paulo' });
    const property = fc.asyncProperty(
      table,
      forms,
      as,
      fc.nat(14),
      fc.nat(3),
      async (shape, forms, as, first, more) => {
        // Fifteen days, in which the clocks of Europe and of America change.
        const timeOf = (steps, id) =>
          forms[Math.floor(id / shape.rarity) % forms.length](START + steps * 1_320_000);
        const [element, cells] = await shown(shape, 'created_at', as, timeOf);
        const days = Array.from({ length: more + 1 }, (_, at) => START + (first + at) * DAY);
        const format = new Intl.DateTimeFormat(shape.locale, { dateStyle: 'medium', timeZone: 'UTC' });
        const dayTexts = days.map(format.format);
        const [min, max] = [days[0], days.at(-1)].map((day) => iso(day).slice(0, 10));
        await expectPassing(element, { field: 'created_at', min, max }, cells, (text) =>
          dayTexts.some((day) => text.startsWith(day)),
        );
      },
    );
    await fc.assert(property, { seed: 19, numRuns: 50 });
  });
});
