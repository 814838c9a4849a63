import { expect } from 'chai';
import { html, render } from 'lit';
import { tableFor, view, viewText } from 'lit-auto-view';
import { cells, headings, mount, refuses, testViewer, texts } from '../support/page.js';

const posts = [
  { id: 1, title: 'Spring sale', price: 5, author: { name: 'Ada', id: 9 } },
  { id: 2, title: 'New stock', price: 12000.5, author: null },
];
const hrefs = (page) => [...page.querySelectorAll('a')].map((link) => link.getAttribute('href'));

describe('table', () => {
  it('is a semantic table whose cells are guessed', () => {
    const page = mount(tableFor(posts, { caption: 'Posts' }));
    expect(texts(page, 'table > caption')).to.deep.equal(['Posts']);
    expect(headings(page)).to.deep.equal(['ID', 'Title', 'Price', 'Author']);
    expect(cells(page)).to.deep.equal([
      ['1', 'Spring sale', '5', 'Ada'],
      ['2', 'New stock', '12,000.5', ''],
    ]);
    expect(texts(page, '.view-end[data-field=price]')).to.deep.equal(['Price', '5', '12,000.5']);
    expect(page.querySelectorAll('.view-end')).to.have.length(3);
  });

  it('has a text form', () => {
    expect(viewText(posts, { as: 'table', fields: ['id', 'title'] })).to.equal(
      'ID\tTitle\n1\tSpring sale\n2\tNew stock',
    );
  });

  it('has a column for every key of every row', () => {
    expect(cells(mount(tableFor([{ sku: 'A' }, { sku: 'B', note: 'late' }])))).to.deep.equal([
      ['A', ''],
      ['B', 'late'],
    ]);
    expect(cells(mount(tableFor([{ constructor: 'A' }, { sku: 'B' }])))).to.deep.equal([
      ['A', ''],
      ['', 'B'],
    ]);
  });

  it('takes fields as names, paths and options', () => {
    const fields = [
      'author.name',
      { name: 'price', as: 'currency', label: 'Cost' },
      { name: 'twice', get: ({ price }) => price * 2 },
    ];
    const page = mount(tableFor(posts, { fields, blank: '–' }));
    expect(headings(page)).to.deep.equal(['Author name', 'Cost', 'Twice']);
    expect(cells(page)).to.deep.equal([
      ['Ada', '$5.00', '10'],
      ['–', '$12,000.50', '24,001'],
    ]);
  });

  it('reads a path through missing parents, and prefers a literal key', () => {
    const rows = [
      { ship: { city: 'Oslo' } },
      {},
      { ship: null },
      { 'ship.city': 'Bergen', ship: { city: 'Oslo' } },
    ];
    expect(cells(mount(tableFor(rows, { fields: ['ship.city'] }))).flat()).to.deep.equal([
      'Oslo',
      '',
      '',
      'Bergen',
    ]);
  });

  it('takes except and overrides', () => {
    const page = mount(tableFor(posts, { except: ['id', 'author'], overrides: { price: 'currency' } }));
    expect(cells(page)[0]).to.deep.equal(['Spring sale', '$5.00']);
  });

  it('takes a builder', () => {
    const page = mount(
      tableFor(posts, (t) => {
        t.view('price', 'currency');
        t.view(
          'author',
          (f) => html`<a href="/users/${f.value.id}">${f.content} ${f.index} ${f.record.id}</a>`,
        );
      }),
    );
    expect(cells(page)).to.deep.equal([
      ['$5.00', 'Ada 0 1'],
      ['$12,000.50', ''],
    ]);
    expect(hrefs(page)).to.deep.equal(['/users/9']);
  });

  it('links a field to its record, unless it holds a URL', () => {
    const viewer = testViewer({ urlFor: ({ id }) => `/posts/${id}` });
    const rows = [{ id: 48213, site: 'https://example.com/', on: '2024-03-01' }];
    const page = mount(
      viewer.tableFor(rows, { link: 'id', overrides: { site: 'link', on: { as: 'date', format: 'long' } } }),
    );
    expect(hrefs(page)).to.deep.equal(['/posts/48213', 'https://example.com/']);
    expect(cells(page)).to.deep.equal([['48213', 'https://example.com/', 'March 1, 2024']]);
    expect(
      hrefs(mount(tableFor(posts, { fields: [{ name: 'title', to: ({ id }) => `/p/${id}` }] }))),
    ).to.deep.equal(['/p/1', '/p/2']);
  });

  it('puts attrs on the table, the cell or the link', () => {
    const fields = [
      { name: 'site', as: 'link', attrs: { class: 'wide', title: '"a" <b> ${c}', target: '_blank' } },
    ];
    const page = mount(tableFor([{ site: 'https://example.com/' }], { fields, attrs: { class: 'mine' } }));
    expect(page.querySelector('table').className).to.equal('view-table mine');
    expect(page.querySelector('td.wide').title).to.equal('"a" <b> ${c}');
    expect(page.querySelector('a').target).to.equal('_blank');
  });

  it('takes class instances, Maps, arrays and bare values, in any iterable', () => {
    class Box {
      w = 2;
      get area() {
        return 6;
      }
    }
    expect(cells(mount(tableFor(new Set([new Box()]))))).to.deep.equal([['2', '6']]);
    expect(cells(mount(tableFor([new Map([['w', 2]])].values())))).to.deep.equal([['2']]);
    expect(cells(mount(tableFor([[1, 'a'], [2]])))).to.deep.equal([
      ['1', 'a'],
      ['2', ''],
    ]);
    expect(cells(mount(tableFor(['2024-03-01', null, true]))).flat()).to.deep.equal([
      'Mar 1, 2024',
      '',
      'Yes',
    ]);
  });

  it('is blank with no rows, unless it has a message', () => {
    expect(mount(tableFor([])).children).to.have.length(0);
    const page = mount(tableFor([], { fields: ['title'], empty: 'No posts' }));
    expect(texts(page, 'th, td')).to.deep.equal(['Title', 'No posts']);
  });

  it('has footers', () => {
    const rows = [
      { n: 0.1, on: '2024-03-01' },
      { n: 0.2, on: 'soon' },
      { n: null, on: '2025-01-15' },
    ];
    const footerOf = (field, data = rows) => texts(mount(tableFor(data, { fields: [field] })), 'tfoot td')[0];
    expect(footerOf({ name: 'n', footer: 'sum', as: 'currency' })).to.equal('$0.30');
    expect(footerOf({ name: 'n', footer: 'average' })).to.equal('0.15');
    expect(footerOf({ name: 'n', footer: 'count', as: 'currency' })).to.equal('2');
    expect(footerOf({ name: 'n', footer: 'min' })).to.equal('0.1');
    expect(footerOf({ name: 'on', footer: 'max' })).to.equal('Jan 15, 2025');
    expect(footerOf({ name: 'n', footer: (values, all) => `${values[0]} of ${all.length}` })).to.equal(
      '0.1 of 3',
    );
    expect(footerOf({ name: 'value', footer: 'sum' }, ['12345678901234567890.12', 1n, -0.5])).to.equal(
      '12,345,678,901,234,567,890.62',
    );
  });

  it('hands a layout its columns and cells', () => {
    const layout = ({ columns, rows }) =>
      html`<h3>${columns[0].label}</h3>${rows.map((row) => html`<p title=${row.cells[0].text}>${row.cells[0].content}</p>`)}`;
    const fields = [{ name: 'price', as: 'currency' }];
    for (const table of [
      tableFor(posts, { fields, layout }),
      testViewer({ layouts: { table: layout } }).tableFor(posts, { fields }),
    ]) {
      const page = mount(table);
      expect(texts(page, 'h3, p')).to.deep.equal(['Price', '$5.00', '$12,000.50']);
      expect(page.querySelector('p').title).to.equal('$5.00');
    }
  });

  it('guesses again for new rows, and keeps the DOM of unchanged ones', () => {
    const page = mount(tableFor([{ n: 1998 }]));
    const cell = page.querySelector('td');
    render(tableFor([{ n: 1998 }, { n: 48213 }]), page);
    expect(cells(page).flat()).to.deep.equal(['1,998', '48,213']);
    expect(page.querySelector('td')).to.equal(cell);
  });

  it('refuses a mistake in a field before there is data', () => {
    refuses(
      () => tableFor([], { fields: [{ name: 'a', as: 'curency' }] }),
      'unknown-formatter',
      'Did you mean "currency"?',
    );
    refuses(() => tableFor([], { overrides: { a: { footer: 'sun' } } }), 'bad-option', 'Did you mean "sum"?');
    refuses(() => tableFor([], { fields: 'a' }), 'bad-option', 'an array');
  });

  it('lets an option from the data cost only its cell', () => {
    const block = (f) => view(f.value, { as: 'currency', currency: f.record.code });
    const table = testViewer().tableFor(
      [
        { n: 5, code: 'EUR' },
        { n: 5, code: 'USDT' },
      ],
      { fields: [{ name: 'n', block }] },
    );
    expect(cells(mount(table)).flat()).to.deep.equal(['€5.00', '⚠ Cannot be shown']);
  });

  it('formats a total by the rules, keeps an average’s digits, and reports what it left out', () => {
    const viewer = testViewer();
    viewer.addRule('currency', (_, { field }) => field === 'price');
    const footerOf = (footer, prices) =>
      texts(
        mount(
          viewer.tableFor(
            prices.map((price) => ({ price })),
            { overrides: { price: { footer } } },
          ),
        ),
        'tfoot td',
      )[0];
    expect(footerOf('average', Array(2).fill('12345678901234567890.12'))).to.equal(
      '$12,345,678,901,234,567,890.12',
    );
    expect(footerOf('sum', [5, 6, '1,200'])).to.equal('$11.00');
    expect(viewer.errors.map(({ message }) => message)).to.include(
      'The sum leaves out values that are not numbers.',
    );
  });

  it('links a title that only begins like a URL to its record', () => {
    const rows = ['#tag', '/r/lit'].map((title) => ({ title, url: '/post' }));
    expect(hrefs(mount(tableFor(rows, { fields: ['title'], link: 'title' })))).to.deep.equal([
      '/post',
      '/post',
    ]);
    const fields = [
      { name: 'price', as: 'currency', to: ({ id }) => `/p/${id}` },
      { name: 'title', as: 'email', to: ({ id }) => `mailto:${id}@example.com` },
    ];
    expect(hrefs(mount(tableFor(posts.slice(0, 1), { fields })))).to.deep.equal([
      '/p/1',
      'mailto:1@example.com',
    ]);
  });

  it('keeps a blank row in its text form', () => {
    expect(viewText(['a', null, 'b'], 'table')).to.equal('Value\na\n\nb');
  });
});
