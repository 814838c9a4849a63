import { expect } from 'chai';
import { definePresenter } from 'lit-auto-view/presenters';
import { column, settled, tableWith } from '../support/elements.js';
import { testViewer } from '../support/page.js';

const ada = { name: 'Ada', street: '8 Mill Road', since: '2024-03-01', password: 'x1' };
const found = async (table, search) => column(await settled(Object.assign(table, { search })), 'id');

describe('a search', () => {
  it('finds JSON in a text as its fields are shown, and no secret in it', async () => {
    const text = '{"city":"Z\\u00fcrich","paid":true,"day":"2024-09-03","password":"hunter2"}';
    for (const meta of [text, { text }]) {
      const table = await tableWith({ rows: [{ id: 1, meta }, { id: 2 }] });
      for (const search of ['Zürich', 'yes', 'Sep']) expect(await found(table, search), search).to.eql(['1']);
      expect(await found(table, 'hunter2')).to.eql([]);
    }
  });

  it('finds what can be opened, as it would be shown', async () => {
    const loop = { name: 'Loop', size: 48213 };
    loop.self = { name: 'Inner', loop };
    const rows = [
      { id: 1, to: ada },
      { id: 2, to: [{ name: 'Depot', lead: { name: 'Bo', city: 'Oslo' } }] },
      { id: 3, to: Array.from({ length: 500 }, (_, at) => `tag${at}`) },
      { id: 4, to: loop },
    ];
    const table = await tableWith({ rows });
    const searches = {
      Mill: ['1'],
      'ada mar': ['1'],
      oslo: ['2'],
      tag499: ['3'],
      48213: ['4'],
      x1: [],
      street: [],
    };
    for (const [search, ids] of Object.entries(searches))
      expect(await found(table, search), search).to.deep.equal(ids);
  });

  it('finds nothing that does not open', async () => {
    const presenter = definePresenter({
      for: (row) => 'street' in row,
      global: false,
      fields: { name: true, since: true },
    });
    for (const properties of [
      { fields: 'id, to' },
      { options: { expand: false } },
      { viewer: testViewer({ presenters: [presenter] }) },
    ])
      expect(
        await found(await tableWith({ rows: [{ id: 1, to: ada }], ...properties }), 'Mill'),
      ).to.deep.equal([]);
  });
});
