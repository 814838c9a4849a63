import { expect } from 'chai';
import { html } from 'lit';
import { sendKeys } from '@web/test-runner-commands';
import { column, part, settled, tableWith } from '../support/elements.js';
import { eventually, mount, pairs, pause, testViewer } from '../support/page.js';

const numbered = (length, more = () => ({})) =>
  Array.from({ length }, (_, index) => ({ id: index + 1, ...more(index) }));
const box = (node) => node.getBoundingClientRect();
const all = (table, selector) => [...table.shadowRoot.querySelectorAll(selector)];

async function after(table, change) {
  await change(part(table, 'scroller'));
  await new Promise(requestAnimationFrame);
  return settled(table);
}

/** The ids of the rows that are whole between the header and the bottom. */
function inView(table) {
  const [top, bottom] = [
    box(all(table, 'thead')[0]).bottom,
    all(table, 'tfoot').map(box)[0]?.top ?? box(part(table, 'scroller')).bottom,
  ];
  return all(table, '[part=row]')
    .filter((row) => box(row).top >= top - 1.5 && box(row).bottom <= bottom + 1.5)
    .map((row) => +row.cells[0].textContent);
}

describe('windowing', () => {
  it('starts by itself on long data, and can be turned off', async () => {
    expect(column(await tableWith({ rows: numbered(200) }), 'id')).to.have.length(200);
    const table = await tableWith({ rows: numbered(1000) });
    expect(column(table, 'id').length).to.be.within(10, 25);
    table.setAttribute('windowing', 'off');
    expect(column(await settled(table), 'id')).to.have.length(1000);
  });

  it('reaches the last of 900,000 rows of 44 pixels, with true row numbers', async () => {
    const tall = (f) => html`<span style="display:block;height:29px">${f.content}</span>`;
    const table = await tableWith({
      rows: numbered(900_000),
      fields: [{ name: 'id', block: tall, footer: 'count' }],
    });
    expect(box(part(table, 'row')).height).to.equal(44);
    await after(table, (scroller) => (scroller.scrollTop = scroller.scrollHeight / 2));
    expect(inView(table)[0]).to.be.within(449_000, 451_000);
    expect(inView(table).length).to.be.within(6, 8);
    await after(table, (scroller) => (scroller.scrollTop = scroller.scrollHeight));
    expect(inView(table).at(-1)).to.equal(900_000);
    expect([all(table, '[part=row]').at(-1).ariaRowIndex, part(table, 'table').ariaRowCount]).to.deep.equal([
      '900001',
      '900002',
    ]);
    expect(box(all(table, 'thead')[0]).top).to.be.closeTo(box(part(table, 'scroller')).top, 2);
  });

  it('moves one row a key and skips none with the wheel, however long it is', async () => {
    const table = await tableWith({ rows: numbered(2_000_000) });
    part(table, 'scroller').focus();
    const press = (key) => after(table, () => sendKeys({ press: key })).then(inView);
    const firstPage = inView(table);
    expect((await press('PageDown'))[0]).to.be.within(firstPage.at(-2), firstPage.at(-1) + 1);
    expect((await press('End')).at(-1)).to.equal(2_000_000);
    const [top] = await after(table, (scroller) => (scroller.scrollTop /= 2)).then(inView);
    expect((await press('ArrowDown'))[0]).to.equal(top + 1);
    const deltaY = 3 * box(part(table, 'row')).height;
    expect(
      (
        await after(table, (scroller) =>
          scroller.dispatchEvent(new WheelEvent('wheel', { deltaY, cancelable: true })),
        ).then(inView)
      )[0],
    ).to.equal(top + 4);
    expect((await press('Home'))[0]).to.equal(1);
  });

  it('keeps focus on a link while its row is drawn, and then in the table', async () => {
    const table = await tableWith({
      rows: numbered(1000, (index) => ({ site: `https://example.com/${index}` })),
    });
    all(table, 'a')[8].focus();
    for (let times = 0; times < 6; times++) await after(table, () => sendKeys({ press: 'ArrowDown' }));
    expect(table.shadowRoot.activeElement.pathname).to.equal('/8');
    await after(table, () => sendKeys({ press: 'End' }));
    expect(table.shadowRoot.activeElement).to.equal(part(table, 'scroller'));
  });

  it('holds column widths still', async () => {
    const table = await tableWith({
      rows: numbered(5000, (index) => ({ text: 'x'.repeat(index % 997 ? 3 : 90), sold: index })),
      sortable: true,
    });
    const widths = () => all(table, 'th').map((heading) => box(heading).width);
    const before = widths();
    await after(table, (scroller) => (scroller.scrollTop = scroller.scrollHeight));
    expect(widths()).to.deep.equal(before);
    expect(
      all(table, 'tbody [data-field=id]').every((cell) => cell.scrollWidth <= cell.clientWidth),
    ).to.equal(true);
    await after(table, () => (table.sort = '-text'));
    expect(widths()).to.deep.equal(before);
  });

  it('keeps header, body and footer aligned right to left, at the far end of 30 columns', async () => {
    const wide = () => Object.fromEntries(Array.from({ length: 29 }, (_, index) => [`c${index}`, 48213]));
    const table = await tableWith({
      rows: numbered(1000, wide),
      dir: 'rtl',
      options: { overrides: { c28: { footer: 'sum' } } },
    });
    await after(table, (scroller) => scroller.scrollTo(-scroller.scrollWidth, 5000));
    const edges = all(table, '[data-field=c28]').map((cell) => Math.round(box(cell).left));
    expect(new Set(edges).size).to.equal(1);
    expect(edges[0]).to.be.closeTo(box(part(table, 'scroller')).left, 20);
    expect(all(table, 'tfoot [data-field=c28]')[0].scrollWidth).to.be.at.most(
      all(table, 'tfoot [data-field=c28]')[0].clientWidth,
    );
  });

  it('opens a shortened cell, by keyboard or by click', async () => {
    const text = 'A long sentence. '.repeat(30);
    const table = await tableWith({ rows: numbered(1000, () => ({ text, box: { text, w: 2 } })) });
    part(table, 'scroller').focus();
    await sendKeys({ press: 'Tab' });
    await after(table, () => sendKeys({ press: 'Enter' }));
    expect([part(table, 'dialog').open, part(table, 'dialog').lastElementChild.textContent]).to.deep.equal([
      true,
      text,
    ]);
    await sendKeys({ press: 'Escape' });
    await eventually(() => expect(part(table, 'dialog')).to.equal(null));
    expect(table.shadowRoot.activeElement.dataset.field).to.equal('text');
    await after(table, () => all(table, 'summary')[0].click());
    expect(pairs(part(table, 'dialog'))).to.deep.equal([
      ['Text', text],
      ['W', '2'],
    ]);
  });

  it('does next to nothing while hidden', async () => {
    let reads = 0;
    const rows = Array.from({ length: 50_000 }, (_, id) => ({
      get id() {
        return ++reads && id;
      },
    }));
    const table = mount(html`<x-table-for hidden .rows=${rows} sort="-id"></x-table-for>`).firstElementChild;
    await pause(300);
    expect(reads).to.be.below(1000);
    table.hidden = false;
    await eventually(() => expect(column(table, 'id')[0]).to.equal('49999'));
  });

  it('keeps its place when the rows are replaced', async () => {
    const table = await tableWith({ rows: numbered(5000) });
    const before = inView(await after(table, (scroller) => (scroller.scrollTop = 30_000)));
    expect(inView(await after(table, () => (table.rows = numbered(6000))))).to.deep.equal(before);
    expect(inView(await after(table, () => (table.rows = numbered(300)))).at(-1)).to.equal(300);
  });

  it('says what its limit left out', async () => {
    const table = await tableWith({
      rows: numbered(500),
      viewer: testViewer({ limits: { elementRows: 300 } }),
    });
    expect([part(table, 'table').ariaRowCount, part(table, 'limit').textContent]).to.deep.equal([
      '301',
      'and 200 more',
    ]);
  });

  it('is collected once it is removed', async function () {
    if (!window.gc) this.skip();
    const removed = await (async () => {
      const table = document.body.appendChild(
        Object.assign(document.createElement('x-table-for'), { rows: numbered(50_000), sort: '-id' }),
      );
      await pause(30);
      table.remove();
      return new WeakRef(table);
    })();
    await eventually(async () => {
      await window.gc({ type: 'major', execution: 'async' });
      expect(removed.deref()).to.equal(undefined);
    });
  });

  it('starts nothing again for options that are new but equal', async () => {
    let reads = 0;
    const table = await tableWith({
      rows: numbered(5000, () => ({
        box: {
          get name() {
            return `n${++reads}`;
          },
        },
      })),
      fields: ['id', 'box'],
      options: {},
    });
    const before = reads;
    await after(table, () => Object.assign(table, { fields: ['id', 'box'], options: {} }));
    expect(reads).to.equal(before);
  });

  it('keeps its place when searched rows are replaced, and when it is moved', async () => {
    const table = await tableWith({
      rows: numbered(20_000, () => ({ a: 'word '.repeat(20), b: 'word '.repeat(20), c: 'word '.repeat(20) })),
      search: 'word',
    });
    const before = inView(await after(table, (scroller) => scroller.scrollTo(100, 400_000)));
    expect(inView(await after(table, () => (table.rows = [...table.rows])))).to.deep.equal(before);
    await after(table, () => table.parentNode.append(table));
    expect([inView(table), part(table, 'scroller').scrollLeft]).to.deep.equal([before, 100]);
  });

  it('widens a column for new data, and for a number that would be cut', async () => {
    const isCut = (table, name) =>
      all(table, `td[data-field=${name}]`).some((cell) => cell.scrollWidth > cell.clientWidth);
    const table = await tableWith({
      rows: numbered(5000, () => ({ a: 'a', n: 1, b: 'b'.repeat(99), c: 'c'.repeat(99) })),
    });
    await after(
      table,
      () =>
        (table.rows = table.rows.map((row) => ({
          ...row,
          a: 'a longer text',
          n: row.id === 2501 ? 1e15 : 1,
        }))),
    );
    await after(table, () => (table.sort = '-n'));
    expect([column(table, 'n')[0], isCut(table, 'a'), isCut(table, 'n')]).to.deep.equal([
      '1,000,000,000,000,000',
      false,
      false,
    ]);
  });

  it('widens a column of records when new data has a longer label in view', async () => {
    const make = (name) =>
      numbered(5000, (at) => ({
        by: { name: at === 3 ? name : 'Al' },
        b: 'b'.repeat(99),
        c: 'c'.repeat(99),
      }));
    const table = await tableWith({ rows: make('Bo') });
    await after(table, () => (table.rows = make('Bartholomew the Third')));
    const cell = all(table, 'td[data-field=by]')[3];
    expect([cell.textContent, cell.scrollWidth > cell.clientWidth]).to.deep.equal([
      'Bartholomew the Third',
      false,
    ]);
  });

  it('widens a column for a total that comes after its rows', async () => {
    const rows = numbered(200_000, (at) => ({ n: 999, a: at ? 'a'.repeat(99) : 'first', b: 'b'.repeat(99) }));
    const table = await tableWith({
      rows,
      search: 'first',
      options: { overrides: { n: { footer: 'sum' } } },
    });
    await after(table, () => (table.search = ''));
    const [total] = all(table, 'tfoot [data-field=n]');
    expect([total.textContent, total.scrollWidth > total.clientWidth]).to.deep.equal(['199,800,000', false]);
  });

  it('widens a column for a number that would only just be cut', async () => {
    const rows = numbered(5000, (at) => ({
      n: at === 2500 ? 888_888_888 : 88_888_888,
      b: 'b'.repeat(99),
      c: 'c'.repeat(99),
    }));
    const table = await tableWith({ rows });
    await after(table, () => (table.sort = '-n'));
    const [cell] = all(table, 'td[data-field=n]');
    const range = document.createRange();
    range.selectNodeContents(cell);
    expect(cell.textContent).to.equal('888,888,888');
    expect(box(range).width).to.be.at.most(
      box(cell).width - 2 * parseFloat(getComputedStyle(cell).paddingLeft),
    );
  });

  it('stays inside a grid, and still while focus moves along its headings', async () => {
    const rows = numbered(5000, () => ({ a: 'a'.repeat(99), b: 'b'.repeat(99) }));
    const page = mount(
      html`<div style="display:grid;grid-template-columns:1fr;width:300px"><x-table-for .rows=${rows} sortable></x-table-for></div>`,
    );
    const table = await settled(page.querySelector('x-table-for'));
    const before = inView(await after(table, (scroller) => (scroller.scrollTop = 50_000)));
    await after(table, () => all(table, 'th button').forEach((button) => button.focus()));
    expect([box(table).width, inView(table)]).to.deep.equal([300, before]);
  });

  it('lets a value that cannot be read cost only its cell', async () => {
    const table = await tableWith({
      rows: numbered(300, () => ({ odd: Object.setPrototypeOf(() => 1, null) })),
    });
    expect(column(table, 'id')[0]).to.equal('1');
  });
});
