import { expect } from 'chai';
import fc from 'fast-check';
import { sendKeys } from '@web/test-runner-commands';
import { column, part, settled, tableWith } from '../support/elements.js';
import { eventually, testViewer } from '../support/page.js';

async function sorted(values, direction = 'ascending', properties = {}) {
  const rows = Object.freeze(values.map((v) => (v === undefined ? {} : { v })));
  return column(await tableWith({ rows, sort: [{ field: 'v', direction }], ...properties }), 'v');
}

describe('sorting', () => {
  it('puts blanks last in both directions', async () => {
    expect(await sorted([7, undefined, 2, null])).to.deep.equal(['2', '7', '', '']);
    expect(await sorted([7, undefined, 2, null], 'descending')).to.deep.equal(['7', '2', '', '']);
  });

  it('orders numbers by value, also in strings', async () => {
    const numbers = [0.5, -4, 0.25, -12];
    for (const values of [numbers, numbers.map(String)])
      expect(await sorted(values)).to.deep.equal(['-12', '-4', '0.25', '0.5']);
    expect(await sorted(['12345678901234567892', '12345678901234567891'])).to.deep.equal([
      '12345678901234567891',
      '12345678901234567892',
    ]);
  });

  it('orders text as the language does, with numbers in natural order', async () => {
    expect(await sorted(['Pear', 'apple', 'fig', 'item 10', 'item 9'])).to.deep.equal([
      'apple',
      'fig',
      'item 9',
      'item 10',
      'Pear',
    ]);
    expect(await sorted(['z', 'ä', 'b'], 'ascending', { locale: 'sv' })).to.deep.equal(['b', 'z', 'ä']);
  });

  it('orders dates by time', async () => {
    expect(await sorted([null, '2025-02-01', '2024-12-01'])).to.deep.equal([
      'Dec 1, 2024',
      'Feb 1, 2025',
      '',
    ]);
  });

  it('orders mixed kinds as numbers, dates, booleans, text', async () => {
    expect(await sorted(['a', true, '2024-03-01', { name: 'B' }, 5n])).to.deep.equal([
      '5',
      'Mar 1, 2024',
      'Yes',
      'a',
      'B',
    ]);
  });

  it('takes a field’s own comparator', async () => {
    const compare = (a, b) => 'SML'.indexOf(a) - 'SML'.indexOf(b);
    expect(
      await sorted(['L', null, 'S', 'M'], 'descending', { fields: [{ name: 'v', compare }] }),
    ).to.deep.equal(['L', 'M', 'S', '']);
  });

  it('follows clicks and keys, with Shift for more columns', async () => {
    const table = await tableWith({
      rows: [
        { a: 2, b: 1 },
        { a: 1, b: 3 },
        { a: 1, b: 2 },
      ],
      sortable: true,
    });
    const heard = [];
    document.addEventListener('view-sort', ({ detail }) => heard.push(detail.sort), { once: true });
    const buttons = table.shadowRoot.querySelectorAll('th button');
    const state = async () => [
      column(await settled(table), 'b').join(''),
      ...[...buttons].map((button) => button.parentNode.ariaSort),
    ];
    buttons[0].click();
    expect(await state()).to.deep.equal(['321', 'ascending', null]);
    buttons[1].focus();
    for (const keys of [{ down: 'Shift' }, { press: 'Enter' }, { up: 'Shift' }]) await sendKeys(keys);
    expect(await state()).to.deep.equal(['231', 'ascending', null]);
    await sendKeys({ press: 'Enter' });
    expect(await state()).to.deep.equal(['321', null, 'descending']);
    buttons[1].click();
    expect(await state()).to.deep.equal(['132', null, null]);
    expect(heard).to.deep.equal([[{ field: 'a', direction: 'ascending' }]]);
  });

  it('is stable, and the same as a plain sort at any size', async () => {
    const property = fc.asyncProperty(
      fc.integer({ min: 1, max: 6000 }),
      fc.integer({ min: 1, max: 3000 }),
      async (length, kinds) => {
        const rows = Array.from({ length }, (_, id) => ({
          id,
          a: (id * 7919) % kinds,
          b: `n${(id * 31) % 12}`,
        }));
        const table = await tableWith({ rows, sort: '-a, b' });
        const expected = rows.toSorted((x, y) => y.a - x.a || x.b.slice(1) - y.b.slice(1));
        expect((await table.toCSV()).split('\r\n').slice(1, -1)).to.deep.equal(
          expected.map(({ id, a, b }) => `${id},${a},${b}`),
        );
        table.remove();
      },
    );
    await fc.assert(property, { seed: 7, numRuns: 12 });
  });

  it('shows the top rows before the rest are sorted, and can be cancelled', async () => {
    const rows = Array.from({ length: 300_000 }, (_, index) => ({ v: `n${(index * 7919) % 300_000}` }));
    const table = await tableWith({ rows });
    table.sort = 'v';
    await eventually(() => expect(column(table, 'v').slice(0, 3)).to.deep.equal(['n0', 'n1', 'n2']));
    expect(part(table, 'progress').value).to.be.within(0.1, 0.99);
    part(table, 'button').click();
    expect(column(await settled(table), 'v')[1]).to.equal('n7919');
    expect(table.sort).to.deep.equal([]);
  });

  it('keeps a long sort when a parent passes a new block, but not when the order may differ', async () => {
    const rows = Array.from({ length: 3000 }, (_, index) => ({ v: ['z', 'ä', 'b'][index % 3] }));
    let compared = 0;
    const compare = (a, b) => (compared++, a.localeCompare(b, 'en'));
    const table = await tableWith({ rows, sort: '-v', fields: [{ name: 'v', compare }] });
    compared = 0;
    table.fields = [{ name: 'v', compare, block: (f) => `#${f}` }];
    expect([column(await settled(table), 'v')[0], compared]).to.deep.equal(['#z', 0]);
    const top = async (properties) => column(await settled(Object.assign(table, properties)), 'v')[0];
    expect(await top({ fields: [{ name: 'v', compare: (a, b) => -compare(a, b) }] })).to.equal('ä');
    expect(await top({ fields: ['v'] })).to.equal('z');
    expect(await top({ locale: 'sv' })).to.equal('ä');
    expect(await top({ fields: [{ name: 'v', get: ({ v }) => (v === 'b' ? 'ö' : v) }] })).to.equal('ö');
  });

  it('goes on showing the mistake that stopped a long sort when a parent passes a new block', async () => {
    const rows = Array.from({ length: 3000 }, (_, v) => ({ v }));
    const get = ({ v }) => (v === 1501 ? testViewer().viewText(v, 'curency') : v);
    const table = await tableWith({ rows, fields: [{ name: 'v', get }] });
    const failed = () => expect(part(table, 'error')?.textContent).to.include('Did you mean "currency"?');
    table.sort = 'v';
    await eventually(failed, 3000);
    table.fields = [{ name: 'v', get, block: String }];
    await table.updateComplete;
    await eventually(failed, 3000);
  });

  it("sorts words by the app's own text formatter", async () => {
    const viewer = testViewer();
    const prepare = () => ({ text: String, sortKey: (_, { record }) => record.v.length });
    viewer.defineFormatter('text', { prepare });
    expect(await sorted(['aaa', 'c', 'bb'], 'ascending', { viewer })).to.deep.equal(['c', 'bb', 'aaa']);
  });

  it('reports a misspelt field, and not one that is only left out', async () => {
    const viewer = testViewer();
    const rows = [
      { name: 'a', price: 2 },
      { name: 'b', price: 1 },
    ];
    expect(column(await tableWith({ rows, viewer, fields: 'name', sort: 'price' }), 'name')).to.deep.equal([
      'b',
      'a',
    ]);
    expect(column(await tableWith({ rows, viewer, sort: 'prise' }), 'name')).to.deep.equal(['a', 'b']);
    expect(viewer.errors.map(({ message }) => message)).to.deep.equal([
      'Cannot sort by "prise". Did you mean "price"?',
    ]);
  });

  it('shows a wrong direction as an error', async () => {
    const table = await tableWith({ rows: [{ v: 1 }], sort: [{ field: 'v', direction: 'decending' }] });
    expect(part(table, 'error').textContent).to.include('Did you mean "descending"?');
  });

  it('is what Cancel calls off when it came after a search', async () => {
    const table = await tableWith({
      rows: Array.from({ length: 300_000 }, (_, index) => ({ v: `n${(index * 7919) % 300_000}` })),
      search: 'n1',
    });
    table.sort = 'v';
    await eventually(() => part(table, 'button').click());
    expect([table.sort, table.search]).to.deep.equal([[], 'n1']);
  });
});
