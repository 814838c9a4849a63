import { expect } from 'chai';
import { definePresenter, present } from 'lit-auto-view/presenters';
import { column, part, settled, tableWith } from '../../support/elements.js';
import { eventually, testViewer } from '../../support/page.js';

const job = (id, error) => ({ id, ...(error && { error }), queue: id % 2 ? 'mail' : 'print' });
const jobs = (count, errors = {}) => Array.from({ length: count }, (_, at) => job(at + 1, errors[at + 1]));
const FAILING = jobs(3, { 1: 'timeout', 2: 'refused' });
const TIMEOUT = [{ field: 'error', values: ['timeout'] }];

const all = (table, selector) => [...table.shadowRoot.querySelectorAll(selector)];
const headings = (table) => all(table, 'thead th').map(({ dataset }) => dataset.field);
const chips = (table) => all(table, '[part~=chip]').map(({ textContent }) => textContent);
const seen = (table) => ({ headings: headings(table), chips: chips(table), ids: column(table, 'id') });
const change = (table, properties) => settled(Object.assign(table, properties));
const shows = (table, expected) => eventually(() => expect(seen(table)).to.deep.equal(expected));

const NONE = { headings: ['id', 'error', 'queue'], chips: ['Error timeout'], ids: [] };
const UNFILTERED = { headings: ['id', 'queue'], chips: [], ids: ['1', '2'] };

describe('a filtered column that new rows lack', () => {
  it('stays in its place, with its chip, until the filter goes', async () => {
    const viewer = testViewer();
    const table = await tableWith({ rows: FAILING, filters: TIMEOUT, filterable: true, viewer });
    for (const rows of [jobs(4), jobs(2)]) expect(seen(await change(table, { rows }))).to.deep.equal(NONE);
    expect(viewer.errors).to.deep.equal([]);
    part(table, 'chip').click();
    await shows(table, UNFILTERED);
    expect(seen(await change(table, { filters: TIMEOUT }))).to.deep.equal(UNFILTERED);
    expect(viewer.errors.join()).to.contain('Cannot filter by');
  });

  it('outlasts no rows at all, and filters again when its values return', async () => {
    const table = await tableWith({ rows: FAILING, filters: JSON.stringify(TIMEOUT), filterable: true });
    expect(seen(await change(table, { rows: [] }))).to.deep.equal({ ...NONE, headings: ['error'] });
    expect(seen(await change(table, { rows: jobs(2) }))).to.deep.equal(NONE);
    expect(column(await change(table, { rows: jobs(3, { 3: 'timeout' }) }), 'id')).to.deep.equal(['3']);
  });

  it('stays when the filter comes with the rows, and when they change in place', async () => {
    const table = await tableWith({ rows: FAILING, filterable: true });
    expect(seen(await change(table, { rows: jobs(2), filters: TIMEOUT }))).to.deep.equal(NONE);
    const rows = [...FAILING];
    await change(table, { rows });
    rows.splice(0, 2);
    table.refresh();
    await shows(table, NONE);
  });

  it('is blank in every row', async () => {
    const filters = [{ field: 'error', blank: true }];
    const table = await tableWith({ rows: FAILING, filters, filterable: true });
    await change(table, { rows: jobs(2) });
    expect([column(table, 'id'), chips(table).length]).to.deep.equal([['1', '2'], 1]);
    expect(column(await change(table, { filters: [{ field: 'error', blank: false }] }), 'id')).to.deep.equal(
      [],
    );
  });

  it('keeps its guess, in another locale too', async () => {
    const rows = [{ id: 1, failed_at: 1709317800 }, { id: 2 }];
    const filters = [{ field: 'failed_at', values: [1709317800] }];
    const table = await tableWith({ rows, filters, filterable: true });
    const expected = chips(await tableWith({ rows, filters, filterable: true, locale: 'de' }));
    expect(expected[0]).to.contain('2024');
    await change(table, { rows: [{ id: 2 }] });
    await change(table, { locale: 'de' });
    await shows(table, { headings: ['id', 'failed_at'], chips: expected, ids: [] });
  });

  it('stays in a long table, where few rows had it', async () => {
    const table = await tableWith({ rows: jobs(5000, { 1234: 'timeout' }), filterable: true });
    await eventually(() => expect(headings(table)).to.include('error'));
    const none = { ...NONE, headings: ['id', 'queue', 'error'] };
    await change(table, { filters: TIMEOUT });
    for (const properties of [{ rows: jobs(5000) }, { rows: jobs(6000) }, { locale: 'en-GB' }]) {
      await change(table, properties);
      // An export waits until every row's keys are read.
      expect(await table.toCSV()).to.equal('ID,Queue,Error\r\n');
      await shows(table, none);
    }
    await change(table, { rows: jobs(5000, { 77: 'timeout' }) });
    await shows(table, { ...none, ids: ['77'] });
  });

  it('stays for a filter from a state, which keeps its entries while there are no rows', async () => {
    const sort = [{ field: 'id', direction: 'descending' }];
    const state = { version: 1, sort, filters: TIMEOUT };
    const table = await tableWith({ rows: FAILING, state, filterable: true });
    await change(table, { rows: [] });
    expect([table.sort, table.filters, chips(table)]).to.deep.equal([sort, TIMEOUT, NONE.chips]);
    expect(seen(await change(table, { rows: jobs(2) }))).to.deep.equal(NONE);
    expect(table.state).to.deep.include({ sort, filters: TIMEOUT });
    await change(table, { state: { version: 1, sort: [], filters: [] } });
    expect(seen(table)).to.deep.equal(UNFILTERED);
  });

  it('stays for a field of a payload', async () => {
    const features = (rows) => rows.map((properties) => ({ type: 'Feature', geometry: null, properties }));
    const filters = [{ field: 'properties.error', values: ['timeout'] }];
    const table = await tableWith({ rows: features(FAILING), filters, filterable: true });
    for (const rows of [[], features(jobs(2))]) {
      await change(table, { rows });
      expect([chips(table), all(table, '[part~=row]')]).to.deep.equal([NONE.chips, []]);
    }
  });

  it('stays when the source is another', async () => {
    const sourceOf = (rows) => async () => ({ rows, total: rows.length });
    const table = await tableWith({ source: sourceOf([FAILING[0]]), filters: TIMEOUT, filterable: true });
    await change(table, { source: sourceOf([]) });
    await shows(table, { ...NONE, headings: ['error'] });
    await change(table, { locale: 'en-GB' });
    await shows(table, { ...NONE, headings: ['error'] });
  });

  it('goes, and is reported, once the options or a presenter leave it out', async () => {
    const presenter = definePresenter({ fields: { id: true, queue: true } });
    const presented = jobs(2, { 1: 'timeout' }).map((row) => present(row, { with: presenter }));
    for (const properties of [{ except: 'error' }, { fields: 'id, queue' }, { rows: presented }]) {
      const viewer = testViewer();
      const table = await tableWith({ rows: FAILING, filters: TIMEOUT, filterable: true, viewer });
      await change(table, { rows: jobs(2) });
      expect(seen(await change(table, properties))).to.deep.equal(UNFILTERED);
      expect(viewer.errors.join()).to.contain('Cannot filter by');
    }
  });
});
