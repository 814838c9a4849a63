import { expect } from 'chai';
import { sendKeys } from '@web/test-runner-commands';
import { cells, testViewer, texts } from '../support/page.js';
import { column, part, settled, tableWith } from '../support/elements.js';

const rows = [
  { id: 1, city: 'Kraków', on: '2024-03-01', sold: 48213, password_hash: 'x1', card: '4242' },
  { id: 2, city: 'Tromsø', on: '2024-04-01', sold: 5, password_hash: 'x2', card: '99994242' },
];
const found = async (search) =>
  column(
    await tableWith({ rows, search, options: { overrides: { card: { as: 'masked', last: 4 } } } }),
    'id',
  );

describe('searching', () => {
  it('matches the displayed text, whatever the case and accents', async () => {
    for (const search of ['2024-03', 'KRAKOW', 'mar 1', 'krak mar', '48,213', '48213'])
      expect(await found(search), search).to.deep.equal(['1']);
    expect(await found('tromso')).to.deep.equal(['2']);
    for (const search of ['2024-05', 'krak apr', '.*']) expect(await found(search), search).to.deep.equal([]);
  });

  it('never matches a masked value', async () => {
    for (const search of ['x1', '4242', '••']) expect(await found(search), search).to.deep.equal([]);
  });

  it('follows typing, announces the count, and totals what it found', async () => {
    const table = await tableWith({
      rows,
      searchable: true,
      options: { overrides: { sold: { footer: 'sum' } } },
    });
    const state = async () => [
      part(await settled(table), 'status').textContent,
      ...texts(table.shadowRoot, 'tfoot [data-field=sold], td.view-note'),
    ];
    expect(await state()).to.deep.equal(['2 rows', '48,218']);
    part(table, 'search').focus();
    await sendKeys({ type: 'tro' });
    expect(await state()).to.deep.equal(['1 row', '5']);
    await sendKeys({ type: 'z' });
    expect(await state()).to.deep.equal(['0 rows', 'No rows']);
    await sendKeys({ press: 'Backspace' });
    expect(await state()).to.deep.equal(['1 row', '5']);
    expect([table.search, part(table, 'status').role]).to.deep.equal(['tro', 'status']);
  });

  it('covers a column that only one of many rows has', async () => {
    const many = Array.from({ length: 20_000 }, (_, id) => (id === 12_345 ? { id, note: 'needle' } : { id }));
    const table = await tableWith({ rows: many, search: 'needle', sort: '-id' });
    expect(cells(table.shadowRoot)).to.deep.equal([['12345', 'needle']]);
  });

  it('is not misled by an app’s rule that takes some dates, or needs a record', async () => {
    const errors = [];
    const viewer = testViewer({ onError: (error) => errors.push(error) });
    viewer.addRule(
      () => 'this year',
      (value, { record }) => record.id >= 0 && /^2024/.test(value),
    );
    const days = Array.from({ length: 1100 }, (_, id) => ({
      id,
      on: new Date(id * 864e5).toJSON().slice(0, 10),
    }));
    const table = await tableWith({ rows: days, viewer, search: '"mar 2, 1971"' });
    expect([column(table, 'on'), errors]).to.deep.equal([['Mar 2, 1971'], []]);
  });

  it('finds the blank marker of a linked column', async () => {
    const fields = ['id', { name: 'active', as: 'boolean', to: '/a', blank: 'n/a' }];
    const table = await tableWith({
      rows: [
        { id: 1, active: null },
        { id: 2, active: true },
      ],
      fields,
      search: 'n/a',
    });
    expect(column(table, 'id')).to.deep.equal(['1']);
  });

  it('finds the words that translations add to dates', async () => {
    const viewer = testViewer({ translations: { en: { formats: { medium: { dateStyle: 'full' } } } } });
    const table = await tableWith({
      rows: [{ on: '2024-03-04' }, { on: '2024-03-05' }],
      viewer,
      search: 'monday',
    });
    expect(column(table, 'on')).to.deep.equal(['Monday, March 4, 2024']);
  });

  it('copes with a row of very many keys, and a getter that changes its mind', async () => {
    const many = Array.from({ length: 200 }, (_, id) => ({ id, a: `a${id}`, b: `b${id}`, c: `c${id}` }));
    let late = 'plain';
    Object.defineProperty(many[150], 'a', { get: () => late });
    Object.assign(many[160], Array(500).fill(1));
    const table = await tableWith({ rows: many, fields: ['id', 'a', 'b', 'c'], search: 'c170' });
    expect(column(table, 'id')).to.deep.equal(['170']);
    late = Symbol('odd');
    await settled(Object.assign(table, { search: 'odd' }));
    expect(column(table, 'id')).to.deep.equal(['150']);
  });

  it('counts in the language’s plural forms', async () => {
    const count = async (length, locale) =>
      part(await tableWith({ rows: Array(length).fill(1), searchable: true, locale }), 'status').textContent;
    expect([
      await count(1, 'pl'),
      await count(2, 'pl'),
      await count(5, 'pl'),
      await count(21, 'ru'),
      await count(2, 'ar'),
    ]).to.deep.equal(['1 wiersz', '2 wiersze', '5 wierszy', '21 строка', 'صفان']);
  });
});
