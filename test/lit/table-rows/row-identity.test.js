import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import fc from 'fast-check';
import { html, render } from 'lit';
import { tableFor } from 'lit-auto-view';
import { column, part, settled, tableWith } from '../../support/elements.js';
import { open } from '../../support/opening.js';
import { cells, eventually, mount, pairs, pause, refuses } from '../../support/page.js';

const orders = (from, to, key = 'id') =>
  Array.from({ length: to - from }, (_, at) => ({ [key]: to - at, name: `Order ${to - at}` }));
const tick = { name: 'tick', get: () => 1, block: () => html`<input type="checkbox" aria-label="Pick">` };
const refund = { name: 'refund', get: () => 'Refund', to: ({ name }) => `/refund/${name}`, method: 'post' };
const ticked = (root) =>
  [...root.querySelectorAll('tr:has(:checked) > [data-field=name]')].map((cell) => cell.textContent);
const change = (table, properties) => settled(Object.assign(table, properties));

describe('a row’s identity', () => {
  const keyings = {
    'a guessed ID': ['id'],
    'a leading ID': ['orderId'],
    'a named field': ['serial', 'serial'],
    'a function': ['serial', ({ serial }) => [serial, 'a']],
    'equal data': ['serial'],
  };
  for (const [by, [key, rowKey]] of Object.entries(keyings)) {
    for (const count of [3, 500]) {
      it(`keeps a focused action on its record among ${count} new rows, by ${by}`, async () => {
        const table = await tableWith({ rows: orders(0, count, key), rowKey, fields: ['name', refund] });
        const sent = [];
        table.addEventListener(
          'view-action',
          (event) => (event.preventDefault(), sent.push(event.detail.record.name)),
        );
        part(table, 'action').focus();
        const changed = by === 'equal data' ? {} : { seen: true };
        await change(table, { rows: orders(0, count + 1, key).map((row) => ({ ...row, ...changed })) });
        await sendKeys({ press: 'Enter' });
        expect(sent).to.deep.equal([`Order ${count}`]);
      });
    }
  }

  it('does not hand the focus to another record when its own is gone', () => {
    const table = (rows) => tableFor(rows, { fields: ['name', refund] });
    const page = mount(table([{ name: 'a' }]));
    page.querySelector('button').focus();
    render(table([{ name: 'b' }]), page);
    expect(document.activeElement).to.equal(document.body);
  });

  it('is not taken from an ID that rows share', () => {
    const table = (...names) =>
      tableFor(
        names.map((name) => ({ id: 1, name })),
        { fields: ['name', tick] },
      );
    const page = mount(table('a', 'b'));
    page.querySelector('input').click();
    render(table('c', 'b', 'a'), page);
    expect(ticked(page)).to.deep.equal(['a']);
  });

  for (const count of [5, 2000]) {
    it(`keeps a tick with its record through sorts and searches of ${count} rows`, async () => {
      const table = await tableWith({ rows: orders(0, count), fields: ['name', tick] });
      table.shadowRoot.querySelector('input').click();
      await change(table, { sort: 'id' });
      expect(ticked(table.shadowRoot)).to.deep.equal(count === 5 ? ['Order 5'] : []);
      await change(table, { search: 'nothing' });
      await change(table, { search: '', sort: '-id', rows: orders(0, count + 2) });
      expect(ticked(table.shadowRoot)).to.deep.equal([`Order ${count}`]);
    });
  }

  it('keeps an open value and the focus when new rows bring a column', () => {
    const page = mount(tableFor([{ id: 1, to: { name: 'Ada', city: 'Oslo' } }]));
    const summary = open(page).firstElementChild;
    summary.focus();
    render(
      tableFor([
        { id: 2, note: 'new' },
        { id: 1, to: { name: 'Ada', city: 'Bergen' } },
      ]),
      page,
    );
    expect(document.activeElement).to.equal(summary);
    expect(pairs(page.querySelectorAll('tbody > tr')[1])[1]).to.deep.equal(['City', 'Bergen']);
  });

  it('draws any order of any rows, each in the element it had', () => {
    const steps = fc.array(fc.shuffledSubarray([1, 2, 3, 4, 5, 6]), { minLength: 2, maxLength: 6 });
    const property = fc.property(steps, fc.nat(5), (orderings, focus) => {
      const page = mount('');
      let before = new Map();
      for (const ids of orderings) {
        render(
          tableFor(
            ids.map((id) => ({ id, site: `https://example.com/${id}` })),
            { empty: 'None' },
          ),
          page,
        );
        expect(cells(page).map(([id]) => +id)).to.deep.equal(ids);
        const links = new Map([...page.querySelectorAll('a')].map((link, at) => [ids[at], link]));
        for (const [id, link] of links) if (before.has(id)) expect(link).to.equal(before.get(id));
        [...links.values()][focus]?.focus();
        before = links;
      }
    });
    fc.assert(property, { seed: 10, numRuns: 100 });
  });

  it('refuses a rowKey that is neither a name nor a function', () => {
    refuses(() => tableFor([], { rowKey: 1 }), 'bad-option', "a field's name or a function");
  });
});

describe('the reader’s place', () => {
  const inView = (table) => {
    const { top, left } = part(table, 'scroller').getBoundingClientRect();
    return table.shadowRoot.elementFromPoint(left + 20, top + 150).closest('tr').textContent;
  };

  for (const [count, sort] of [[100], [500], [5000, '-id']]) {
    it(`holds still when 50 rows arrive above it, among ${count}`, async () => {
      const table = await tableWith({ rows: orders(0, count), sort: sort ?? [] });
      part(table, 'scroller').scrollTop = 1000;
      await pause(100);
      await settled(table);
      const before = inView(table);
      await change(table, { rows: orders(0, count + 50) });
      await eventually(() => expect(part(table, 'scroller').scrollTop).to.be.above(2000), 3000);
      await settled(table);
      expect(inView(table)).to.equal(before);
    });
  }

  it('is the top for a reader who has not scrolled', async () => {
    const table = await tableWith({ rows: orders(0, 500) });
    await change(table, { rows: orders(0, 550) });
    expect(column(table, 'name')[0]).to.equal('Order 550');
  });
});
