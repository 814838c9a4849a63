import { expect } from 'chai';
import { explain, tableFor, viewText } from 'lit-auto-view';
import { mount, testViewer, texts } from '../../support/page.js';

/** The text of the first column, from the string form of a table. */
const firstColumn = (rows, options) =>
  viewText(rows, { as: 'table', ...options })
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t')[0]);
const rowsOf = (name, values, others) => values.map((value) => ({ [name]: value, ...others }));
const USD = { currency: 'usd' };
const MARCH = 'Mar 1, 2024, 10:30 AM';

/** A field's name, its values, their text, and the fields beside it. */
const EXAMPLES = [
  ['total', ['29.35', '4', 'n/a'], ['$29.35', '$4.00', 'n/a'], USD],
  ['price', ['-0.00750'], ['-$0.0075'], { price_unit: 'USD' }],
  ['fee', [1.5], ['£1.50'], { ...USD, fee_currency: 'GBP' }],
  ['price_eur', [1.5], ['€1.50'], USD],
  ['amount', [{ value: '50.00', currency: 'EUR' }], ['€50.00']],
  ['amount', [100, 250], ['100', '250'], USD],
  ['amount_cents', [100], ['$1.00'], USD],
  ['amount', [1.5], ['1.5'], { currency: 'pts' }],
  ['tax_rate', [0.2], ['0.2'], USD],
  ['total_weight', [0.2], ['0.2'], USD],
  ['created', ['1709317800', '0'], [MARCH, '0']],
  ['ts', ['1709317800.000216'], [MARCH]],
  ['created_us', [1709317800000000], [MARCH]],
  ['timeUnixNano', ['1709317800000000000'], [MARCH]],
  ['phone', ['1709317800'], ['1709317800']],
  ['a', ['Fri, 01 Mar 2024 18:30:00 +0000', 'Fri Mar 01 18:30:00 +0000 2024'], [MARCH, MARCH]],
  ['a', ['/Date(1709317800000+0100)/', '2024-03-01T19:30+01:00[Europe/Paris]'], [MARCH, MARCH]],
  [
    'a',
    ['01/Mar/2024:10:30:00 -0800', '2024-03-01 18:30:00 UTC', 'March 1, 2024 10:30 am'],
    [MARCH, MARCH, MARCH],
  ],
  [
    'a',
    ['2021/01/08', 'Jun 12 1998', 'Feb 30 2020', 'Room 12 2020'],
    ['Jan 8, 2021', 'Jun 12, 1998', 'Feb 30 2020', 'Room 12 2020'],
  ],
  ['a', ['1 Mar 2024 10:30 CST'], ['1 Mar 2024 10:30 CST']],
  ['DueDate', ['/Date(1709251200000)/'], ['Mar 1, 2024']],
  ['api_version', ['2010-04-01'], ['2010-04-01']],
  ['year', ['1880-01-01T00:00:00.000Z'], ['Jan 1, 1880']],
  ['duration_ms', [183040, -1], ['3 min, 3 sec, 40 ms', '-1']],
  ['wind_speed_ms', [4], ['4']],
  ['sales_us', [4], ['4']],
  ['length', ['PT1H30M'], ['1 hr, 30 min']],
  ['model', ['P2D'], ['P2D']],
  ['size_bytes', [123456789], ['123 MB']],
  ['bytes_per_second', [12], ['12']],
  ['is_active', [1, 0, null], ['Yes', 'No', '']],
  ['is_active', [1, 2], ['1', '2']],
  ['globalIdLocal', [1010500], ['1010500']],
  ['número_pedido', [123456], ['123456']],
  ['número_de_habitantes', [123456], ['123,456']],
  ['订单号', [123456], ['123456']],
  ['fecha', ['2024-03-01T00:00:00Z'], ['Mar 1, 2024']],
  ['erstellt_am', [1709317800], [MARCH]],
  ['content', ['<p>Hi &amp; <b>bye</b></p>'], ['Hi & bye']],
  ['content', ['Use <b>x</b> for bold'], ['Use <b>x</b> for bold']],
  [
    'samples',
    [
      [
        [1709317800.8, '1'],
        [1709317801, '2'],
      ],
    ],
    [`${MARCH}: 1; ${MARCH}: 2`],
  ],
  ['fee_amount', [20], ['$20.00'], { ...USD, amount: 90.5 }],
  ['fee', [{ value: '20', currency: 'EUR' }], ['€20.00'], { price: { value: '9.50', currency: 'EUR' } }],
  ['amount', [1050], ['1050'], { ...USD, list_price: 10.5 }],
  ['amount', [1000], ['1000'], { ...USD, display_price: '12.50' }],
  ['amount', [1000], ['1000'], { ...USD, tax: 8.25, price_eur: 9.5 }],
  ['discount', [20], ['20'], { ...USD, amount: 90.5 }],
  ['trade_date', ['20240301', '20240302', '0'], ['Mar 1, 2024', 'Mar 2, 2024', '0']],
  ['a', ['20240301T183000Z'], [MARCH]],
  ['timestamp', ['20240301103000', '202403011030'], [MARCH, MARCH]],
  ['trade_date', ['20240301', '20241301'], ['20240301', '20241301']],
  ['invoice', ['20240301'], ['20240301']],
  ['month', ['2015-02', '2011-12'], ['Feb 2015', 'Dec 2011']],
  ['period', ['2011-12', '2012-01'], ['Dec 2011', 'Jan 2012']],
  ['year', ['2010-11', '2011-12'], ['2010-11', '2011-12']],
  ['invoice', ['2024-01'], ['2024-01']],
  ['changed', ['1709317800'], [MARCH]],
  ['start_local', ['2024-03-01T10:30:00Z'], [MARCH]],
  ['localDepartureTime', ['2024-03-01T10:30:00.000+00:00'], [MARCH]],
  ['start_local', ['2024-03-01T19:30:00+01:00'], [MARCH]],
  ['local_updated_time', ['2024-03-01T18:30:00Z'], [MARCH]],
  ['log', [[['1709317800000000000', 'started']]], [`${MARCH}: started`]],
  ['discount_percent', [12.5, 0.125, '3.10'], ['12.5%', '0.125%', '3.10%']],
  ['pctChange', [-4], ['-4%']],
  ['win_pct', [0.5, 1.05], ['0.5', '1.05']],
  ['percentile', [95], ['95']],
  ['tx_index', [271456534, 12345], ['271456534', '12345']],
  ['price_index', [12345.5], ['12,345.5']],
  ['house_price_index', [250000], ['250,000']],
  ['source', ['<a href="https://example.com">App</a>'], ['App']],
  ['crawled', [1709317800000], [MARCH]],
  ['last_reported', [1709317800], [MARCH]],
  ['downloaded', [1709317800], ['1,709,317,800']],
  ['shares_issued', [1709317800], ['1,709,317,800']],
  ['about', ['A <b>b</b>, <i>c</i> and <b>d</b>.'], ['A b, c and d.']],
  ['about', ['Use <b>x</b> or <i>y</i>'], ['Use <b>x</b> or <i>y</i>']],
  ['viewed', [1709317800], ['1,709,317,800']],
  ['amount_refunded', [500], ['500'], { ...USD, amount: 1099, display_amount: 10.99 }],
  ['amount', [1050], ['1050'], { ...USD, fee: 0.3 }],
  ['amount', [3], ['3'], { ...USD, price: 12.5 }],
  ['amount_sold', [7], ['7'], { ...USD, total: 12.5 }],
  ['amount_of_guests', [4], ['4'], { ...USD, amount: 12.5 }],
  ['amount_refunded', [4], ['$4.00'], { ...USD, amount: 12.5 }],
  ['Share (%)', [12], ['12%']],
  ['Net (excl. 20% VAT)', [120], ['120']],
  ['latency_99_pct', [340], ['340']],
  ['pct_25', [120], ['120']],
  ['local_time_utc', ['2024-03-01T18:30:00Z'], [MARCH]],
  ['locality_start', ['2024-03-01T18:30:00Z'], [MARCH]],
  ['local_date', ['2024-03-01T00:00:00Z'], ['Mar 1, 2024']],
  ['end_date', ['20240301', '99991231'], ['Mar 1, 2024', 'Dec 31, 9999']],
  ['pos', [[10.75, 59.91]], ['10.75, 59.91']],
  ['p', [{ firstname: 'Ada', surname: 'Sample' }], ['Ada Sample']],
  [
    'note',
    [
      { id: 1, title: 'Due', about: 'Rent' },
      { id: 2, title: 'Due', about: 'Gas' },
    ],
    ['Due (Rent)', 'Due (Gas)'],
  ],
  [
    'user',
    [
      { name: 'Ada', password: 'one' },
      { name: 'Ada', password: 'two' },
    ],
    ['Ada', 'Ada'],
  ],
  [
    'user',
    [
      { id: 1, name: 'Ada', seen: 1 },
      { id: 1, name: 'Ada', seen: 2 },
    ],
    ['Ada', 'Ada'],
  ],
];

describe('the rules for a whole field', () => {
  for (const [name, values, expected, others] of EXAMPLES) {
    it(`show ${name}: ${JSON.stringify(values)}, and so does their explanation`, () => {
      const rows = rowsOf(name, values, others);
      const fields = JSON.parse(JSON.stringify(explain(rows)));
      expect(firstColumn(rows)).to.deep.equal(expected);
      expect(firstColumn(rows, { fields })).to.deep.equal(expected);
      expect(texts(mount(tableFor(rows, { fields })), 'td:first-child')).to.deep.equal(expected);
    });
  }

  it('find the time at the start of tuples, and not an ID', () => {
    const tuples = (...firsts) => firstColumn(firsts.map((first) => [first, 1.5]));
    expect(tuples(1709317800, 1709317860)).to.deep.equal([MARCH, 'Mar 1, 2024, 10:31 AM']);
    expect(tuples('1709317860000', '1709317800000')[1]).to.equal(MARCH);
    expect(tuples('4025550143', '4125550188')[0]).to.equal('4025550143');
    expect(
      firstColumn([
        [1425671352, 'Here'],
        [1428627663, 'There'],
      ])[0],
    ).to.equal('1,425,671,352');
    expect(tuples(1709317800, 1709317801)[0]).to.equal('1,709,317,800');
    expect(tuples(1709317800, 2709317800, 1209317800)[0]).to.equal('1,709,317,800');
  });

  const order = [{ total: '29.35', currency: 'USD' }];

  it('give a footer of percentages their sign', () => {
    const overrides = { share_pct: { footer: 'average' } };
    expect(firstColumn(rowsOf('share_pct', [10, 15]), { overrides }).at(-1)).to.contain('12.5%');
  });

  it('are explained', () => {
    expect(explain(order)[0]).to.deep.equal({
      name: 'total',
      as: 'auto',
      reason: 'an amount with its currency (money)',
    });
  });

  it('yield to a formatter, to options and to the app’s rules', () => {
    expect(firstColumn(order, { overrides: { total: 'text' } })).to.deep.equal(['29.35']);
    expect(firstColumn([{ wait_ms: 5 }], { overrides: { wait_ms: { precision: 1 } } })).to.deep.equal([
      '5.0',
    ]);
    const viewer = testViewer();
    viewer.addRule('identifier', (value) => value === '29.35');
    expect(texts(mount(viewer.tableFor(order)), 'td')).to.deep.equal(['29.35', 'USD']);
  });

  it('are switched off by name', () => {
    const off = (name, row) => firstColumn([row], { guesses: { [name]: false } })[0];
    expect(off('money', order[0])).to.equal('29.35');
    expect(firstColumn(order, { overrides: { total: { guesses: { money: false } } } })).to.deep.equal([
      '29.35',
    ]);
    expect(off('day', { date: '2024-03-01T00:00:00Z' })).to.equal('Feb 29, 2024, 4:00 PM');
    expect(off('epoch', { created_at: 1709251200 })).to.equal('1709251200');
    expect(off('datetime', { a: '2024-03-01T18:30Z' })).to.equal('2024-03-01T18:30Z');
    expect(off('datetime', { a: new Date('2024-03-01T18:30Z') })).to.equal(MARCH);
    expect(off('identifier', { id: 48213 })).to.equal('48,213');
    expect(off('url', { a: new URL('https://a.example/') })).to.equal('https://a.example/');
    expect(off('file', { a: { filename: 'a.pdf', url: '/a.pdf' } })).to.equal('Filename: a.pdf, URL: /a.pdf');
  });
});

describe('a footer over money', () => {
  const footer = (kind, ...pairs) =>
    firstColumn(
      pairs.map(([amount, currency]) => ({ amount, currency })),
      { overrides: { amount: { footer: kind } } },
    ).at(-1);

  it('has a total for each currency', () => {
    expect(footer('sum', [1.5, 'EUR'], [500, 'JPY'], [2, 'EUR'])).to.equal('€3.50; ¥500');
    expect(footer('sum', [1, 'EUR'], [500, 'JPY'], [2, 'EUR'])).to.equal('3 EUR; 500 JPY');
  });

  it('is in the currency of its column', () => {
    expect(footer('sum', [0.1, 'EUR'], [0.2, 'EUR'])).to.equal('€0.30');
    expect(footer('average', [0.5, 'EUR'], [0.25, 'EUR'], [0.25, 'EUR'])).to.equal('€0.33');
    expect(footer('max', [0.1, 'EUR'], [0.2, 'EUR'])).to.equal('€0.20');
  });
});

describe('what a cell’s text drops', () => {
  const attributes = (rows, name) =>
    [...mount(tableFor(rows)).querySelectorAll('td')].map((cell) =>
      cell.querySelector(`[${name}]`)?.getAttribute(name),
    );

  it('is in its title', () => {
    const row = {
      a: '2024-03-01T18:30:36Z',
      b: '2024-03-01',
      created: 1709317836,
      ts: '1709317836.5',
      c: 0.1 + 0.2,
      d: 0.3,
      bytes: 1234,
    };
    expect(attributes([row], 'title')).to.deep.equal([
      '2024-03-01T18:30:36Z',
      undefined,
      '1709317836',
      '1709317836.5',
      '0.30000000000000004',
      undefined,
      '1234',
    ]);
  });

  it('is padding that lines up the points', () => {
    expect(attributes(rowsOf('a', [3.45, 3.4, 12]), 'data-pad')).to.deep.equal([undefined, '0', '.00']);
    expect(attributes(rowsOf('a', ['3.45', '12']), 'data-pad')).to.deep.equal([undefined, '.00']);
  });

  it('is not its lines or spaces', () => {
    const page = mount(tableFor([{ a: 'Unit 4\nMill  Lane' }]));
    expect(page.querySelectorAll('br')).to.have.length(1);
    expect(texts(page, '.view-spaces')).to.deep.equal(['Mill  Lane']);
  });
});
