import { expect } from 'chai';
import { definitionListFor, explain, tableFor, viewField, viewText } from 'lit-auto-view';
import { column, part, tableWith } from '../../support/elements.js';
import { cells, mount, pairs, refuses, testViewer, texts } from '../../support/page.js';

const plain = (text) => text.replace(/\s/g, ' ');
const first = (row, options) => plain(cells(mount(tableFor([row], options)))[0][0]);

describe('money', () => {
  it('uses the minor unit of ISO 4217, whether or not the browser shows its digits', () => {
    const texts = ['HUF', 'IDR', 'IQD'].map((currency) => first({ amount_cents: 150000, currency }));
    expect(texts.map((text) => text.replace(/\.0+$/, ''))).to.eql(['HUF 1,500', 'IDR 1,500', 'IQD 150']);
  });

  for (const [row, expected] of [
    [{ amount_cents: 1500, currency: 'JPY' }, '¥1,500'],
    [{ amount_cents: '12345678901234567891', currency: 'USD' }, '$123,456,789,012,345,678.91'],
    [{ amount_minor: 1500, currency: 'KWD' }, 'KWD 1.500'],
    [{ price_pence: 149.9, currency: 'GBP' }, '£1.499'],
    [{ price: 337.05, currency: 'GBp' }, '337.05'],
    [{ price: 337.05, currency: 'ZAc' }, '337.05'],
    [{ price: 337.05, currency: 'Gbp' }, '£337.05'],
    ...[
      'price_to_book',
      'price_earnings',
      'price_per_earnings',
      'price_index',
      'debt_to_revenue',
      'cost_center',
      'price_std',
      'price_eth',
      'amount_millions',
      'total_cup',
    ].map((name) => [{ [name]: 1.25, currency: 'USD' }, '1.25']),
    ...[
      'amount_refunded',
      'amount_to_pay',
      'amount_to_send',
      'paid_to_vendor_amount',
      'amount_local',
      'price_24h_high',
      'price_per_cup',
      'price_max',
      'price_incl_tax',
    ].map((name) => [{ [name]: 1.25, currency: 'USD' }, '$1.25']),
    ...['cost_pen', 'total_mad', 'amount_gel', 'total_kgs', 'price_try'].map((name) => [
      { [name]: 1.25 },
      '1.25',
    ]),
    [{ price_PEN: 1.25 }, 'PEN 1.25'],
    [{ price_chf: 1.25 }, 'CHF 1.25'],
    [{ price_uzs: 1.25 }, 'UZS 1.25'],
    [{ price_php: 1.25 }, '₱1.25'],
    [{ total_php: 1.25 }, '1.25'],
    [{ cents_amount: 1250.5, currency: 'USD' }, '$12.505'],
    [{ amount_cents_total: 1250, currency: 'USD' }, '$12.50'],
    [{ price_usd_cents: 125 }, '$1.25'],
  ])
    it(`shows ${JSON.stringify(row)} as ${expected}`, () => expect(first(row)).to.equal(expected));
});

describe('minorUnits', () => {
  const CHARGES = [
    { amount: 1050, amount_refunded: 0, quantity: 200, currency: 'usd' },
    { amount: 1050, amount_refunded: 50, quantity: 200, currency: 'jpy' },
  ];
  const minorUnits = true;

  it('reaches every guessed amount of a table, in its row’s currency', async () => {
    expect(cells(mount(tableFor(CHARGES, { minorUnits })))).to.eql([
      ['$10.50', '$0.00', '200', 'usd'],
      ['¥1,050', '¥50', '200', 'jpy'],
    ]);
    const table = await tableWith({ rows: CHARGES, options: { minorUnits }, search: '10.50' });
    expect(column(table, 'amount')).to.eql(['$10.50']);
    expect((await table.toCSV()).split('\r\n')[1]).to.equal('1050,0,200,usd');
    expect(explain(CHARGES, { minorUnits })[0].reason).to.equal('an amount with its currency (money)');
  });

  it('reaches a list, nested values and what they open to', () => {
    expect(pairs(mount(definitionListFor(CHARGES[0], { minorUnits })))[0]).to.eql(['Amount', '$10.50']);
    const page = mount(
      tableFor(
        [{ id: 1, a: 1, fee: { amount: 30, currency: 'eur' }, charge: { name: 'First', ...CHARGES[0] } }],
        { minorUnits },
      ),
    );
    page.querySelector('summary').click();
    expect([cells(page)[0][2], pairs(page)[1]]).to.eql(['€0.30', ['Amount', '$10.50']]);
  });

  it('makes one field money whatever its name, or exempts it', () => {
    expect(first({ mrr: 1050, currency: 'EUR' }, { overrides: { mrr: { minorUnits } } })).to.equal('€10.50');
    expect(first(CHARGES[0], { minorUnits, overrides: { amount: { minorUnits: false } } })).to.equal('1050');
    expect(String(viewField(CHARGES[0], 'amount', { minorUnits }))).to.equal('$10.50');
  });

  it('is an option of currency, which a table hands down', () => {
    const text = (value, options) => plain(viewText(value, { as: 'currency', minorUnits, ...options }));
    expect(
      [text(1050), text(150000, { currency: 'HUF' }), text(150050, { currency: 'HUF' })].map((each) =>
        each.replace('.00', ''),
      ),
    ).to.eql(['$10.50', 'HUF 1,500', 'HUF 1,500.50']);
    expect([text(1050, { currency: 'JPY' }), text(-1050, { unit: 'Cubits', format: '%n %u' })]).to.eql([
      '¥1,050',
      '-10.50 Cubits',
    ]);
    expect(first({ a: 1050 }, { minorUnits, overrides: { a: 'currency' } })).to.equal('$10.50');
  });

  it('holds beside options for the digits, and where the sample finds no amount', async () => {
    expect(first(CHARGES[0], { minorUnits, overrides: { amount: { precision: 1 } } })).to.equal('$10.5');
    const rows = Array.from({ length: 50_000 }, (_, at) => ({
      refund: at === 7 || at === 8 ? 2507 : null,
      currency: at % 2 ? 'USD' : 'JPY',
    }));
    const table = await tableWith({
      rows,
      options: { minorUnits, overrides: { refund: { footer: 'sum' } } },
    });
    expect([column(table, 'refund')[7], texts(table.shadowRoot, 'tfoot td')[0]]).to.eql([
      '$25.07',
      '$25.07; ¥2,507',
    ]);
  });

  it('is reported where no currency is known, and refused unless it is a boolean', () => {
    const viewer = testViewer();
    expect(
      cells(mount(viewer.tableFor([{ amount: 1050 }], { overrides: { amount: { minorUnits } } }))),
    ).to.eql([['1050']]);
    expect(viewer.errors[0].message).to.include('"minorUnits"');
    refuses(() => tableFor([], { minorUnits: 2 }), 'bad-option', 'true or false');
    refuses(() => viewText(1, { as: 'currency', minorUnits: 'yes' }), 'bad-option', 'true or false');
  });

  it('leaves an app’s own option of that name alone', () => {
    const viewer = testViewer();
    viewer.defineFormatter('cash', (value, { options, view }) =>
      view(options.minorUnits ? value / 100 : value, 'currency'),
    );
    expect(viewer.viewText(1050, { as: 'cash', minorUnits })).to.equal('$10.50');
  });
});

describe('a footer', () => {
  const PAYMENTS = [
    [500.5, 'USD'],
    [900, 'JPY'],
    [2, 'USD'],
    [100, 'JPY'],
    ['n/a', 'USD'],
  ].map(([amount, currency]) => ({ amount, currency }));
  async function footers(rows, footer, options) {
    const all = { ...options, overrides: { [Object.keys(rows[0])[0]]: { footer } } };
    const viewer = testViewer();
    const [inElement] = texts((await tableWith({ rows, options: all, viewer })).shadowRoot, 'tfoot td');
    expect(texts(mount(viewer.tableFor(rows, all)), 'tfoot td')[0]).to.equal(inElement);
    return inElement;
  }

  it('has a least and a greatest amount for each currency', async () => {
    expect([await footers(PAYMENTS, 'max'), await footers(PAYMENTS, 'min')]).to.eql([
      '$500.50; ¥900',
      '$2.00; ¥100',
    ]);
    expect(
      await footers(
        ['$500.50', '¥900', '$3.00'].map((price) => ({ price })),
        'max',
      ),
    ).to.equal('$500.50; ¥900');
    expect(await footers(PAYMENTS.slice(1), 'max')).to.equal('900 JPY; 2 USD');
  });

  it('keeps pence apart from pounds', async () => {
    const rows = [
      { price: 2.5, currency: 'GBP' },
      { price: 337.05, currency: 'GBp' },
    ];
    expect(await footers(rows, 'sum')).to.equal('£2.50; 337.05 GBp');
  });

  it('is in the unit of its cells', async () => {
    expect(await footers(PAYMENTS.slice(1, 4), 'sum', { minorUnits: true })).to.equal('¥1,000; $0.02');
    expect(await footers([{ wait_seconds: -1 }, { wait_seconds: 91 }], 'sum')).to.equal('1 min, 30 sec');
    expect(await footers([{ length: 'PT1H' }, { length: 'PT30M' }], 'sum')).to.equal('1 hr, 30 min');
    expect(await footers([{ is_paid: 1 }, { is_paid: 1 }], 'sum')).to.equal('2');
  });

  it('and a summary compare no amounts across currencies', async () => {
    const table = await tableWith({ rows: PAYMENTS, summaries: true });
    expect(part(table, 'summary').ariaLabel).to.equal('$2.00 – $500.50; ¥100 – ¥900');
  });
});
