import { expect } from 'chai';
import { column, part, settled, tableWith } from '../../support/elements.js';
import { eventually, testViewer } from '../../support/page.js';

const boxes = (table) => [...table.shadowRoot.querySelectorAll('tbody .gutter input')];
const ticked = (table) => column(table, 'name').filter((_, at) => boxes(table)[at].checked);
const chosen = (table) => table.selectedRows.map(({ name }) => name);
const count = (table) => part(table, 'selection').firstElementChild.textContent;
const named = (...pairs) => pairs.map(([id, name]) => ({ id, name }));
const many = (length) => Array.from({ length }, (_, id) => ({ id, name: `r${id}` }));

async function tick(table, name) {
  boxes(table)[column(table, 'name').indexOf(name)].click();
  await settled(table);
}

const change = (table, properties) => settled(Object.assign(table, properties));

/** A source over whatever rows `read` gives at the time. */
const sourceOf =
  (read) =>
  async ({ offset, limit }) => ({
    rows: structuredClone(read().slice(offset, offset + limit)),
    total: read().length,
  });

async function selectable(properties) {
  const viewer = testViewer();
  return [await tableWith({ selectable: true, viewer, ...properties }), viewer.errors];
}

describe('an ID that repeats', () => {
  it('leaves the other rows their keys, and is reported once', async () => {
    const rows = named([1, 'Ash'], [2, 'Elm'], [2, 'Fir'], [3, 'Oak']);
    const [table, errors] = await selectable({ rows });
    for (const name of ['Ash', 'Fir']) await tick(table, name);
    expect(table.selection).to.eql([1, rows[2]]);
    await change(table, { rows: structuredClone(rows).reverse() });
    expect([ticked(table), chosen(table)]).to.eql([
      ['Fir', 'Ash'],
      ['Ash', 'Fir'],
    ]);
    expect(errors.map(({ code }) => code)).to.eql(['bad-option']);
  });

  it('keeps the ticks when a new row brings it', async () => {
    const rows = named([1, 'Ash'], [2, 'Elm']);
    const [table] = await selectable({ rows });
    for (const name of ['Ash', 'Elm']) await tick(table, name);
    await change(table, { rows: structuredClone([{ id: 2, name: 'Fir' }, ...rows]) });
    expect([ticked(table), chosen(table), table.selection]).to.eql([
      ['Ash', 'Elm'],
      ['Ash', 'Elm'],
      [1, 2],
    ]);
  });

  it('does not pass a tick on to the row that stays', async () => {
    const [table] = await selectable({ rows: named([1, 'Ash'], [2, 'Elm'], [2, 'Fir']) });
    await tick(table, 'Elm');
    await change(table, { rows: named([1, 'Ash'], [2, 'Fir']) });
    expect([ticked(table), chosen(table), count(table)]).to.eql([[], [], '1 selected (1 not in the table)']);
  });

  it('follows a record that has changed a little', async () => {
    const rows = ['Ash', 'Elm'].map((name) => ({ id: 1, name, town: 'Oslo', age: 5 }));
    const [table] = await selectable({ rows, rowKey: 'id' });
    await tick(table, 'Elm');
    await change(table, { rows: rows.map((row) => ({ ...row, age: 6 })).reverse() });
    expect(table.selectedRows).to.eql([{ id: 1, name: 'Elm', town: 'Oslo', age: 6 }]);
  });

  it('is found beyond the sample', async () => {
    const rows = many(20_000).with(12_345, { id: 3, name: 'Twin' });
    const [table] = await selectable({ rows, search: 'Twin' });
    await tick(table, 'Twin');
    await change(table, { search: '', rows: structuredClone(rows) });
    expect([ticked(table), chosen(table)]).to.eql([[], ['Twin']]);
  });

  it('is told apart on the pages of a source, and after another search', async () => {
    const rows = many(300).with(150, { id: 3, name: 'Twin' });
    const source = async ({ offset, limit, search }) => {
      const matches = rows.filter(({ name }) => name.includes(search));
      return { rows: structuredClone(matches.slice(offset, offset + limit)), total: matches.length };
    };
    const [table] = await selectable({ source });
    await tick(table, 'r3');
    await change(table, { search: 'Twin' });
    expect([ticked(table), chosen(table)]).to.eql([[], ['r3']]);
    await tick(table, 'Twin');
    await change(table, { search: '' });
    await tick(table, 'r3');
    expect([ticked(table), chosen(table)]).to.eql([[], ['Twin']]);
  });

  it('is not suspected of a source’s record that was edited', async () => {
    for (const [rowKey, edit] of [
      [undefined, { status: 'done' }],
      [undefined, { name: 'Yew', status: 'done' }],
      ['id', { name: 'Yew' }],
    ]) {
      let rows = [{ id: 1, name: 'Ash', status: 'open' }];
      const [table, errors] = await selectable({ rowKey, source: async () => ({ rows, total: 1 }) });
      await tick(table, 'Ash');
      rows = [{ ...rows[0], ...edit }];
      await change(table, { sort: 'name' });
      expect([table.selectedRows, errors]).to.eql([rows, []]);
    }
  });

  it('is suspected of a reference whose row has changed beyond an edit', async () => {
    const row = (name, price) => ({ user_id: 7, name, price });
    for (const [next, ticks] of [
      [row('Boots', 70), []],
      [row('Cap', 5), ['Cap']],
      [row('Hat', 6), ['Hat']],
    ]) {
      const [table] = await selectable({ rows: [row('Hat', 5)] });
      await tick(table, 'Hat');
      await change(table, { rows: [next] });
      expect([ticked(table), chosen(table)]).to.eql([ticks, ticks]);
    }
  });

  it('is not suspected of a record that was renamed, with the time of that', async () => {
    const task = (name, updated) => ({ task_id: 1, name, done: false, updated });
    const [table] = await selectable({ rows: [task('Buy milk', 1)], selection: [1] });
    expect(ticked(await change(table, { rows: [task('Buy tea', 2)] }))).to.eql(['Buy tea']);
  });

  it('is not suspected of a short source’s live rows under a search', async () => {
    let time = 0;
    const source = async ({ search }) => {
      const all = many(3).map(({ id, name }) => ({ sensor_id: id, name, level: time, read: time++ }));
      const rows = all.filter(({ name }) => name.includes(search));
      return { rows, total: rows.length };
    };
    const [table] = await selectable({ source });
    await tick(table, 'r0');
    expect(ticked(await change(table, { search: 'r0' }))).to.eql(['r0']);
  });

  it('is the row’s own as soon as that is filled', async () => {
    const [table] = await selectable({ rows: [{ user_id: 7, id: null, name: 'Draft' }], selection: [7] });
    const rows = named([8, 'Draft'], [9, 'Other']).map((row) => ({ user_id: row.id - 1, ...row }));
    expect(chosen(await change(table, { rows, selection: [8] }))).to.eql(['Draft']);
  });

  it('does not pass a tick on to a source’s row with the same reference and label', async () => {
    const rows = many(300).map(({ id, name }) => ({ user_id: id, name, item: 'Hat', price: 5 }));
    rows[299] = { ...rows[3], item: 'Boots', price: 70 };
    const source = async ({ offset, limit, sort }) => ({
      rows: structuredClone((sort.length ? rows.toReversed() : rows).slice(offset, offset + limit)),
      total: 300,
    });
    const [table] = await selectable({ source });
    await tick(table, 'r3');
    await change(table, { sort: '-price' });
    expect([column(table, 'name')[0], ticked(table), table.selectedRows]).to.eql(['r3', [], [rows[3]]]);
  });

  it('does not pass a tick on to a row that a refresh brings onto the page', async () => {
    let rows = many(300).map((row) => ({ ...row, qty: 1 }));
    rows[100] = { id: 2, name: 'Twin', qty: 9 };
    const [table] = await selectable({ source: sourceOf(() => rows) });
    await tick(table, 'r2');
    rows = rows.toSpliced(2, 1);
    table.refresh();
    await eventually(() => expect(column(table, 'name')).not.to.include('r2'));
    expect(chosen(table)).not.to.include('Twin');
  });

  it('does not pass a tick on to a later page after a refresh', async () => {
    let rows = many(300).with(250, { id: 2, name: 'Twin' });
    const [table] = await selectable({ source: sourceOf(() => rows) });
    await tick(table, 'r2');
    rows = rows.toSpliced(2, 1);
    table.refresh();
    await eventually(() => expect(column(table, 'name')).not.to.include('r2'));
    const scroller = part(table, 'scroller');
    scroller.scrollTop = scroller.scrollHeight * 0.82;
    await eventually(() => expect(column(table, 'name')).to.include('Twin'));
    expect([ticked(table), chosen(table)]).to.eql([[], ['r2']]);
  });

  it('keeps marked cells on their own record', async () => {
    const rows = named([1, 'Ash'], [2, 'Elm'], [3, 'Oak'], [4, 'Yew'], [2, 'Fir']);
    const table = await tableWith({ rows, navigable: true });
    const cell = table.shadowRoot.querySelectorAll('td[data-field=name]')[3];
    cell.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
    cell.focus();
    cell.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown', shiftKey: true, bubbles: true }));
    const marked = () =>
      [...table.shadowRoot.querySelectorAll('td[aria-selected=true]')].map((one) => one.textContent);
    await change(table, { rows: structuredClone(rows) });
    await eventually(() => expect(marked()).to.eql(['Yew', 'Fir']));
    await change(table, { rows: structuredClone(rows.slice(0, 4)) });
    await eventually(() => expect(marked()).to.eql(['Yew']));
  });

  it('keeps the ticks of any number of exact copies', async () => {
    const rows = many(120).map((row) => ({ ...row, id: row.id % 2 && row.id }));
    const [table] = await selectable({ rows, rowKey: 'id' });
    table.shadowRoot.querySelector('thead input').click();
    await eventually(() => expect(table.selection).to.have.length(120));
    await change(table, { rows: structuredClone(rows) });
    expect(count(table)).to.equal('120 selected');
  });

  it('is not a field that other rows were known by', async () => {
    const [table] = await selectable({ rows: [{ user_id: 1, name: 'Ada' }], selection: [1] });
    await change(table, { selection: [], rows: [10, 11].map((id) => ({ id, user_id: 1, name: `r${id}` })) });
    await tick(table, 'r11');
    expect(table.selection).to.eql([11]);
  });

  it('does not change the field that rows are known by when it goes', async () => {
    for (const other of ['order_id', 'uuid']) {
      const rows = named([2, 'Ash'], [2, 'Elm'], [1, 'Fir']).map((row, at) => ({ [other]: at + 1, ...row }));
      const [table] = await selectable({ rows });
      await tick(table, 'Ash');
      await change(table, { rows: structuredClone(rows.toSpliced(1, 1)) });
      expect([ticked(table), chosen(table)]).to.eql([['Ash'], ['Ash']]);
    }
  });

  it('keeps an overview’s panel on its own record', async () => {
    const rows = named([1, 'Ash'], [2, 'Elm'], [2, 'Fir']);
    const [table] = await selectable({ rows, overview: true });
    table.shadowRoot.querySelectorAll('[part=open]')[2].click();
    await settled(table);
    await change(table, { rows: structuredClone(rows.slice(0, 2)) });
    expect(part(table, 'panel').textContent).to.contain('Fir').and.contain('not among the rows');
  });

  it('gives each row its own key in view-row and scrollToRow', async () => {
    const rows = named([1, 'Ash'], [2, 'Elm'], [2, 'Fir']);
    const [table] = await selectable({ rows });
    const keys = [];
    table.addEventListener('view-row', ({ detail }) => keys.push(detail.key));
    for (const cell of table.shadowRoot.querySelectorAll('td[data-field=name]')) cell.click();
    expect(keys).to.eql([1, 2, rows[2]]);
    expect(await table.scrollToRow(keys[2])).to.equal(true);
  });
});

describe('the count of selected rows', () => {
  for (const length of [6, 3000])
    it(`says how many of ${length} rows are hidden or gone`, async () => {
      const rows = many(length);
      const [table] = await selectable({ rows, selection: [0, 1, 2] });
      expect(count(table)).to.equal('3 selected');
      await change(table, { search: 'r5' });
      await eventually(() => expect(count(table)).to.equal('3 selected (3 hidden)'));
      await change(table, { rows: rows.slice(1), search: 'r1' });
      await eventually(() => expect(count(table)).to.equal('3 selected (1 hidden, 1 not in the table)'));
    });

  it('calls no row hidden that may be on a page still to come', async () => {
    const source = async ({ offset, limit, search }) => ({
      rows: (search ? many(300).reverse() : many(300)).slice(offset, offset + limit),
      total: 300,
    });
    const [table] = await selectable({ source, selection: [0] });
    expect(count(await change(table, { search: 'r' }))).to.equal('1 selected');
  });

  it('drops a record that a source no longer has', async () => {
    let rows = many(3);
    const [table] = await selectable({
      source: async () => ({ rows, total: rows.length }),
      selection: [0, 1],
    });
    rows = rows.slice(1);
    table.refresh();
    await eventually(() => expect(count(table)).to.equal('2 selected (1 not in the table)'));
    expect(chosen(table)).to.eql(['r1']);
  });
});
