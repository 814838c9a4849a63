import { expect } from 'chai';
import { explain, tableFor } from 'lit-auto-view';
import { column, tableWith } from '../../support/elements.js';
import { rowsOf } from '../../support/filters.js';
import { mount, texts } from '../../support/page.js';

describe('a column’s type', () => {
  const valuesOf = (count, usual, rare) =>
    Array.from({ length: count }, (_, at) => (at === 1 ? rare : usual(at)));
  const firstIn = async (rows, name) => [
    column(await tableWith({ rows }), name).slice(0, 2),
    texts(mount(tableFor(rows)), `td[data-field=${name}]`).slice(0, 2),
  ];

  for (const [name, usual, rare, expected, reason] of [
    ['is_open', (at) => at % 2, 2, ['0', '2'], 'a number'],
    ['is_open', (at) => at % 2, 1, ['No', 'Yes'], 'only 0 and 1, under a name that asks a question (flag)'],
    ['visits', () => 1200, 48213, ['1,200', '48,213'], 'a number'],
    ['size_bytes', () => null, 2000, ['', '2 kB'], 'the name says it counts bytes (size)'],
  ])
    it(`is the same in the element, tableFor and explain for ${name} with one ${rare} in 5,000 rows`, async () => {
      const rows = rowsOf(name, valuesOf(5000, usual, rare));
      expect(await firstIn(rows, name)).to.eql([expected, expected]);
      expect(explain(rows)[1].reason).to.equal(reason);
    });

  it('is the same in the element and explain beyond the rows that tableFor shows', async () => {
    const rows = Array.from({ length: 80_000 }, (_, at) => ({ is_open: at > 60_000 ? 2 : 0 }));
    expect([column(await tableWith({ rows }), 'is_open')[0], explain(rows)[0].as]).to.eql(['0', 'number']);
  });

  it('is not thrown by words that stand for no value', async () => {
    const rows = rowsOf('price', ['n/a', 2.5, '-', 'N/A'], { currency: 'EUR' });
    expect((await firstIn(rows, 'price'))[0]).to.eql(['n/a', '€2.50']);
  });

  it('lets a column with some masked values be sorted in memory only', async () => {
    const rows = [
      { name: 'HOST', value: 'db' },
      { name: 'DB_PASSWORD', value: 'hunter2' },
    ];
    const sortable = async (data) =>
      texts((await tableWith({ ...data, sortable: true })).shadowRoot, '[part=sort]');
    expect(await sortable({ rows })).to.eql(['Name', 'Value']);
    expect(await sortable({ source: async () => ({ rows, total: 2 }) })).to.eql(['Name']);
  });

  it('lets no concealed column be sorted, filtered or summed up', async () => {
    const rows = [{ id: 1, password: 'hunter2', api_key: null, pay: 5 }];
    const options = { overrides: { pay: 'masked' } };
    for (const data of [{ rows }, { source: async () => ({ rows, total: 1 }) }]) {
      const table = await tableWith({ ...data, options, sortable: true, filterable: true, summaries: true });
      const fields = [...table.shadowRoot.querySelectorAll('th:has(button, [role=img])')].map(
        ({ dataset }) => dataset.field,
      );
      expect(fields).to.eql(['id']);
    }
  });
});
