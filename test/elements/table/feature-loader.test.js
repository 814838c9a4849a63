import { expect } from 'chai';
import { column, settled, tableWith } from '../../support/elements.js';

const FEATURE_CODE = /\/table\/features\/(filters|selection|navigation|adjusting|state|paging)\//;
const loaded = () => [
  ...new Set(
    performance.getEntriesByType('resource').flatMap(({ name }) => FEATURE_CODE.exec(name)?.[1] ?? []),
  ),
];
const rows = [
  { id: 1, city: 'Oslo' },
  { id: 2, city: 'Lima' },
];

describe('a table’s features', () => {
  it('load only when they are switched on, and rows wait for their filters', async () => {
    performance.clearResourceTimings();
    const table = await tableWith({ rows, sortable: true, searchable: true, exportable: true });
    expect(loaded()).to.deep.equal([]);
    await settled(Object.assign(table, { selectable: true }));
    expect(loaded()).to.deep.equal(['selection']);

    const filtered = Object.assign(document.createElement('x-table-for'), {
      rows,
      filters: [{ field: 'city', values: ['Lima'] }],
    });
    table.after(filtered);
    await Promise.resolve();
    expect(filtered.shadowRoot.textContent).to.not.include('Oslo');
    expect(column(await settled(filtered), 'city')).to.deep.equal(['Lima']);
  });

  it('work together: a state filters, and all that match are selected', async () => {
    const state = { version: 1, filters: [{ field: 'city', values: ['Lima'] }] };
    const table = await tableWith({
      rows,
      state,
      selectable: true,
      filterable: true,
      summaries: true,
      adjustable: true,
      navigable: true,
    });
    table.shadowRoot.querySelector('thead [part~=gutter] input').click();
    await settled(table);
    expect([table.selection, table.state.filters]).to.deep.equal([[2], state.filters]);
  });

  it('send a state’s filters with the first request to a server', async () => {
    const asked = [];
    const source = async ({ filters }) => (asked.push(filters), { rows, total: 2 });
    const filters = [{ field: 'city', values: ['Lima'] }];
    await tableWith({ source, fields: 'id, city', state: { version: 1, filters } });
    expect(asked).to.deep.equal([filters]);
  });
});
