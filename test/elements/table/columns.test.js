import { expect } from 'chai';
import { html } from 'lit';
import { column, drawn, part, tableWith } from '../../support/elements.js';
import { mount, testViewer } from '../../support/page.js';
import { after, all, box, cellAt, numbered } from '../../support/scrolling.js';

const wide = (rows, columns) =>
  Array.from({ length: rows }, (_, row) =>
    Object.fromEntries(
      Array.from({ length: columns }, (_, at) => [`c${at}`, `r${row} c${at}${' wide'.repeat(at % 4)}`]),
    ),
  );
const headings = (table) => all(table, 'th').map((heading) => heading.dataset.field);

describe('a wide table', () => {
  for (const [dir, sign] of [
    ['ltr', 1],
    ['rtl', -1],
  ])
    it(`draws only the columns in view, with their true numbers (${dir})`, async () => {
      const table = await tableWith({
        rows: wide(200, 1000),
        dir,
        options: { overrides: { c999: { footer: 'count' } } },
      });
      expect(all(table, 'td').length).to.be.below(400);
      expect(part(table, 'table').ariaColCount).to.equal('1000');
      await after(table, (scroller) => (scroller.scrollLeft = sign * 40_000));
      for (const x of [20, 350, 670]) {
        const cell = cellAt(table, x, 50);
        expect(cell.textContent).to.match(new RegExp(`^r0 c${cell.ariaColIndex - 1}\\b`));
        expect(cellAt(table, x, 10).dataset.field).to.equal(cell.dataset.field);
        expect(cell.scrollWidth).to.equal(cell.clientWidth);
      }
      await after(table, (scroller) => (scroller.scrollLeft = sign * scroller.scrollWidth));
      const last = cellAt(table, sign > 0 ? 670 : 30, 50);
      expect([last.textContent, last.ariaColIndex]).to.deep.equal(['r0 c999 wide wide wide', '1000']);
      const [total] = all(table, 'tfoot [data-field=c999]');
      expect([total.textContent, total.ariaColIndex]).to.deep.equal(['200', '1000']);
    });

  it('holds what is being read still while columns behind it are measured', async () => {
    const table = await tableWith({ rows: wide(300, 200) });
    await after(table, (scroller) => (scroller.scrollLeft = 9000));
    const cell = cellAt(table, 50, 10);
    const { left } = box(cell);
    await after(table, (scroller) => (scroller.scrollLeft -= 400));
    expect(box(cell).left).to.be.closeTo(left + 400, 1);
  });

  it('keeps every column of a narrow table, and with windowing off', async () => {
    expect(headings(await tableWith({ rows: wide(300, 50) }))).to.have.length(50);
    expect(headings(await tableWith({ rows: wide(30, 100), windowing: 'off' }))).to.have.length(100);
  });

  it('ends a plain table whose rows share no keys with a marker', () => {
    const rows = Array.from({ length: 2000 }, (_, at) => ({ [`key${at}`]: at }));
    const lines = testViewer().viewText(rows, 'table').split('\n');
    expect(lines).to.have.length(52);
    expect(lines.at(-1)).to.match(/^and 1,950 more/);
  });
});

describe('the options of a column', () => {
  for (const count of [5, 500])
    it(`size, pin, hide and sort columns of ${count} rows`, async () => {
      const rows = numbered(count, () => ({ a: 'a '.repeat(40), b: 'b '.repeat(40), c: 'c', d: 'd' }));
      const table = await drawn(html`<x-table-for sortable style="width:400px;height:300px" .rows=${rows}>
        <x-field name="a" width="150" sortable="false"></x-field><x-field name="b"></x-field>
        <x-field name="c" hidden></x-field><x-field name="id" pinned></x-field><x-field name="d"></x-field>
      </x-table-for>`);
      expect(headings(table)).to.deep.equal(['id', 'a', 'b', 'd']);
      expect(box(all(table, 'th')[1]).width).to.equal(150);
      expect(all(table, '[part=sort]').map((button) => button.textContent)).to.deep.equal(['ID', 'B', 'D']);
      await after(table, (scroller) => (scroller.scrollLeft = 150));
      expect(cellAt(table, 10, 50).dataset.field).to.equal('id');
    });

  it('hide a column of a plain table, and reach a formatter that has an option of the name', () => {
    const viewer = testViewer({
      formatters: {
        bar: { defaults: { width: 1 }, prepare: ({ width }) => ({ text: () => '#'.repeat(width) }) },
      },
    });
    const fields = [
      { name: 'a', hidden: true },
      { name: 'b', as: 'bar', width: 3, pinned: true },
    ];
    expect(viewer.viewText([{ a: 1, b: 2 }], { as: 'table', fields })).to.equal('B\n###');
    expect(() => mount(viewer.tableFor([{ a: 1 }], { fields: [{ name: 'a', width: 'wide' }] }))).to.throw(
      'a number of pixels',
    );
  });
});

describe('long values', () => {
  it('show whole where there is room to spare', async () => {
    const status = 'Waiting for the customer to confirm the address';
    const table = await tableWith({
      rows: numbered(2000, (at) => ({ status: at === 1001 ? status : 'ok', a: 'text', b: 'text' })),
    });
    await after(table, () => (table.sort = '-status'));
    const [cell] = all(table, 'td[data-field=status]');
    expect([cell.textContent, cell.scrollWidth]).to.deep.equal([status, cell.clientWidth]);
  });

  it('are built only when they are opened, if they are very long', async () => {
    const text = 'Some words. '.repeat(9000) + 'The end';
    const table = await tableWith({ rows: numbered(100, () => ({ text })) });
    expect(column(table, 'text')[0].length).to.be.at.most(300);
    await after(table, () => all(table, 'summary')[0].click());
    expect(column(table, 'text')[0].endsWith(text)).to.equal(true);
  });
});
