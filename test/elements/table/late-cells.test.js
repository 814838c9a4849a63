import { expect } from 'chai';
import { html } from 'lit';
import { part, settled, tableWith } from '../../support/elements.js';
import { eventually } from '../../support/page.js';

const COLUMNS = 40;
const frame = () => new Promise(requestAnimationFrame);
const rowsOf = (count, prefix = 'r') =>
  Array.from({ length: count }, (_, id) => ({
    id,
    ...Object.fromEntries(
      Array.from({ length: COLUMNS - 1 }, (_, at) => [`c${at + 1}`, `${prefix}${id} c${at + 1}`]),
    ),
  }));

const drawnRows = (table) => [...table.shadowRoot.querySelectorAll('[part~=row]')];
const isWhole = (table) => drawnRows(table).every(({ cells }) => cells.length === COLUMNS);
const isBusy = (table) => part(table, 'table').ariaBusy === 'true';
const topId = (table) => +drawnRows(table)[0].cells[0].textContent;

/** Each drawn cell is its own record's, and each column in view has its cells. */
function expectRightCells(table) {
  const view = part(table, 'scroller').getBoundingClientRect();
  const inView = [...part(table, 'table').tHead.rows[0].cells].filter((heading) => {
    const { left, right } = heading.getBoundingClientRect();
    return right > view.left && left < view.right;
  });
  for (const { cells } of drawnRows(table)) {
    const [id, ...texts] = [...cells].map((cell) => cell.textContent);
    expect(texts).to.deep.equal(texts.map((_, at) => `r${id} c${at + 1}`));
    expect(cells.length).to.be.above(inView.at(-1).cellIndex);
  }
}

/** Scrolls, and waits for the first frame with the new rows, but not for `updateComplete`. */
async function scrollTo(table, top) {
  const before = topId(table);
  part(table, 'scroller').scrollTop = top;
  while (topId(table) === before) await frame();
}

/** Checks every frame until the table is whole. */
async function watch(table) {
  do {
    await frame();
    expectRightCells(table);
    expect(isWhole(table) || isBusy(table)).to.equal(true);
  } while (isBusy(table));
}

describe('the cells of a long table that are out of view to the side', () => {
  for (const dir of ['ltr', 'rtl'])
    it(`come after those in view, from ${dir}`, async () => {
      const table = await tableWith({ rows: rowsOf(2000), dir });
      await scrollTo(table, 20_000);
      expect([isWhole(table), isBusy(table)]).to.deep.equal([false, true]);
      await watch(table);
    });

  it('are all there for a program that waits for updateComplete', async () => {
    const table = await tableWith({ rows: rowsOf(2000) });
    await scrollTo(table, 20_000);
    await table.updateComplete;
    expect([isWhole(table), isBusy(table)]).to.deep.equal([true, false]);
  });

  it('are there as soon as the reader scrolls to them', async () => {
    const table = await tableWith({ rows: rowsOf(2000) });
    await scrollTo(table, 20_000);
    part(table, 'scroller').scrollLeft = 1500;
    await watch(table);
  });

  it('are there as soon as the table is wide enough to show them', async () => {
    const table = await tableWith({ rows: rowsOf(2000) });
    await scrollTo(table, 20_000);
    table.style.width = '2500px';
    await watch(table);
  });

  it('come once a search has ended', async () => {
    const table = await tableWith({ rows: rowsOf(2000) });
    table.search = 'r19';
    await eventually(() => expect([topId(table), isWhole(table)]).to.deep.equal([19, true]));
    expectRightCells(table);
  });

  it('never show the values of the rows before', async () => {
    const table = await tableWith({ rows: rowsOf(2000) });
    table.sort = '-id';
    while (topId(table) !== 1999) await frame();
    await watch(table);
  });

  it('keep what the reader did in them', async () => {
    const options = { overrides: { c39: { block: () => html`<input type="checkbox" />` } } };
    const table = await tableWith({ rows: rowsOf(2000), options });
    const box = table.shadowRoot.querySelector('input');
    box.click();
    await scrollTo(table, 20_000);
    await scrollTo(table, 0);
    table.rows = rowsOf(2000, 's');
    await frame();
    await settled(table);
    expect(table.shadowRoot.querySelector('input')).to.equal(box);
  });

  it('are drawn at once in a table of up to a thousand rows', async () => {
    const table = await tableWith({ rows: rowsOf(1000) });
    await scrollTo(table, 20_000);
    expect(isWhole(table)).to.equal(true);
  });
});
