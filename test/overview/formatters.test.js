import { expect } from 'chai';
import { render } from 'lit';
import { definitionListFor, tableFor, viewStyles } from 'lit-auto-view';
import { violations } from '../support/axe.js';
import { openAll } from '../support/opening.js';
import { fieldsOf, order, orders } from '../support/overview.js';
import { cells, headings, mount, refuses, testViewer, texts } from '../support/page.js';

const overview = true;
const terms = (root) =>
  [...root.querySelectorAll('[part=record] > dl > dt')].map((term) => term.dataset.field);
const times = (length, make) => Array.from({ length }, (_, at) => make(at));

describe('tableFor with overview', () => {
  it('puts the other fields behind a control in each row', () => {
    const page = mount(tableFor(orders(3), { overview }));
    expect(page.textContent).to.not.include('zebra1x');
    page.querySelectorAll('summary')[1].click();
    expect(page.textContent).to.include('zebra1x').and.not.include('zebra0x');
  });

  it('says in its text how many columns it leaves out', () => {
    expect(String(tableFor(orders(3), { overview }))).to.match(
      /^Order number\tStatus\t[^]*\nColumns: and \d+ more$/,
    );
  });

  for (const [what, rows] of Object.entries({
    'bare values': ['a', 'b'],
    tuples: [
      ['a', 1],
      ['b', 2],
    ],
    'one column': [{ name: 'a' }, { name: 'b' }],
    'rows with nothing to lead with': times(4, (n) => ({ x: n, y: n > 1 })),
    'no rows': [],
  }))
    it(`shows ${what} as a plain table does`, () => {
      const markup = (options) => mount(tableFor(rows, options)).innerHTML.replace(/<!--.*?-->/g, '');
      expect(markup({ overview })).to.equal(markup());
    });

  it('hides no column that must show as its box narrows', () => {
    const page = mount('');
    const root = page.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [viewStyles.styleSheet];
    page.style.width = '600px';
    const shown = (overrides) => {
      render(tableFor(orders(6), { overview, overrides }), root);
      return [...root.querySelectorAll('th[data-field]')]
        .filter((th) => th.offsetWidth)
        .map((th) => th.dataset.field);
    };
    expect(shown({})).to.have.length(5);
    page.style.width = '360px';
    expect(
      [...root.querySelector('tbody tr').querySelectorAll('[data-field]')].filter((td) => td.offsetWidth),
    ).to.have.length(5);
    expect(shown({ warehouse_id: { overview: true } })).to.include('warehouse_id');
  });

  it('has a footer for the columns that ask for one', () => {
    const page = mount(tableFor(orders(2), { overview, overrides: { total: { footer: 'sum' } } }));
    expect(page.querySelector('tfoot [data-field=total]').textContent).to.equal('€22.00');
  });

  it('refuses a wrong value', () => {
    refuses(() => tableFor([], { overview: 'title' }), 'bad-option', 'overview');
    refuses(() => tableFor([], { overrides: { a: { overview: 'first' } } }), 'bad-option', 'overview');
  });

  it('leaves the option to a formatter of the app’s that has one of that name', () => {
    const viewer = testViewer({ formatters: { own: (_, { options }) => options.overview } });
    expect(
      cells(mount(viewer.tableFor([{ a: 1 }], { fields: [{ name: 'a', as: 'own', overview: 'mine' }] }))),
    ).to.eql([['mine']]);
  });
});

describe('the cells of an overview', () => {
  const cellOf = (rows, name, { tableFor: table } = { tableFor }, options) =>
    mount(table(rows, { overview, ...options })).querySelector(`td[data-field=${name}]`);

  it('show a status as a badge, in the app’s words if it has any', () => {
    const viewer = testViewer({ translations: { en: { values: { status: { paid: 'Settled' } } } } });
    const badge = cellOf(orders(3), 'status', viewer).querySelector('[part~=badge]');
    expect([badge.textContent, badge.part[1]]).to.eql(['Settled', 'positive']);
    expect(cellOf(orders(3), 'status', undefined, { guesses: { badge: false } }).innerHTML).to.not.include(
      'badge',
    );
  });

  it('shorten a long ID, and copy it whole', () => {
    const [root, rows] = [mount('').attachShadow({ mode: 'open' }), orders(3)];
    root.adoptedStyleSheets = [viewStyles.styleSheet];
    const short = root.appendChild(cellOf(rows, 'id').firstElementChild);
    expect(short.offsetWidth).to.be.below(140);
    expect([short.title, short.innerText]).to.eql([rows[0].id, rows[0].id]);
  });

  it('never cut a long number', () => {
    const rows = times(2, (n) => ({ name: `Wallet ${n}`, balance: `${n + 1}2345678901234567.12345678` }));
    expect(cellOf(rows, 'balance').querySelector('.view-short')).to.equal(null);
  });

  for (const [what, make, name, expected, options] of [
    [
      'one that is not a known currency',
      (n) => ({ total: n + 0.5, currency: n === 2 ? 'BTC' : 'USD' }),
      'total',
      ['$0.50', '$1.50', '2.5 BTC'],
    ],
    [
      'whole amounts among listed fields',
      (n) => ({ total: n + 10, currency: 'jpy' }),
      'total',
      ['10 jpy', '11 jpy', '12 jpy'],
      { fields: ['name', 'total', 'currency'] },
    ],
    [
      'an object of a whole amount and a currency',
      (n) => ({ amount: { currency: 'EUR', value: n + 900 } }),
      'amount',
      ['900 EUR', '901 EUR', '902 EUR'],
    ],
    [
      'a unit that is no currency',
      (n) => ({ weight_unit: n ? 'kg' : 'lb', weight: n + 5 }),
      'weight_unit',
      ['lb', 'kg', 'kg'],
    ],
  ])
    it(`keep a number with its unit, for ${what}`, () => {
      const page = mount(
        tableFor(
          times(3, (n) => ({ name: `Item ${n}`, ...make(n) })),
          { overview, ...options },
        ),
      );
      expect(texts(page, `td[data-field=${name}]`)).to.eql(expected);
    });

  it('drop a unit from a heading, unless two would then be alike', () => {
    const rows = times(2, (n) => ({
      name: `Run ${n}`,
      duration_ms: 1500 + n,
      price_usd: 1.5 + n,
      price_eur: 2.5 + n,
    }));
    expect(headings(mount(tableFor(rows, { overview })))).to.include.members([
      'Duration',
      'Price USD',
      'Price EUR',
    ]);
  });
});

describe('the record of an overview', () => {
  const page = (record = order(1), options) => mount(definitionListFor(record, { overview, ...options }));

  it('has the title as its heading, with the status and the ID', () => {
    expect(texts(page(), '.view-record-head [data-field]')).to.eql(['A-1001', 'In progress', order(1).id]);
  });

  it('has the ranked fields first, then the rest as sent, then the sections', () => {
    const names = terms(page());
    expect(names.slice(0, 3)).to.eql(['total', 'customer', 'created_at']);
    expect(names.filter((name) => /account|api|receipt/.test(name))).to.eql([
      'account_id',
      'api_version',
      'api_key',
      'receipt_url',
    ]);
    expect(names.slice(-3)).to.eql(['customer', 'lines', 'internal']);
  });

  it('has its lists open, as overview tables', () => {
    expect(fieldsOf(page())).to.eql(['name', 'quantity', 'sku']);
  });

  it('folds blank fields and the API’s links, with their count', () => {
    const folded = page(order(1, { note: '', extra: { a: null } }));
    expect(texts(folded, '[part=record] > div > details > summary')).to.eql([
      'Blank fields (3)',
      'API links (1)',
    ]);
    expect(openAll(folded).textContent).to.include('Archived at').and.include(order(1).self);
    expect(texts(page(order(1), { skipBlank: true }), '[part=record] > div > details > summary')).to.eql([
      'API links (1)',
    ]);
  });

  it('is what a table shows for one record, but not for a list of one', () => {
    const isRecord = (data) => !!mount(tableFor(data, { overview })).querySelector('[part=title]');
    expect([order(1), { data: order(1) }, [order(1)], { items: [order(1)] }].map(isRecord)).to.eql([
      true,
      true,
      false,
      false,
    ]);
  });

  it('shows the list of a reply that was taken for a record', () => {
    const reply = { season: 2024, league: 'Test', games: times(3, (n) => ({ home: `Team ${n}`, goals: n })) };
    expect(cells(mount(tableFor(reply, { overview }))).map(([home]) => home)).to.eql([
      'Team 0',
      'Team 1',
      'Team 2',
    ]);
  });

  it('marks a cycle and a fault', () => {
    const record = order(1, {
      inner: {
        get bad() {
          throw new Error('no');
        },
        good: 1,
      },
    });
    record.internal.parent = record;
    const shown = mount(testViewer().definitionListFor(record, { overview }));
    expect(shown.textContent).to.include('Circular reference').and.include('Cannot be shown');
  });

  it('passes axe, as does the table', async () => {
    expect(await violations(page())).to.eql([]);
    expect(await violations(mount(tableFor(orders(3), { overview })))).to.eql([]);
  });
});
