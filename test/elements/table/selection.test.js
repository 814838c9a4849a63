import { expect } from 'chai';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import '/node_modules/axe-core/axe.min.js';
import { part, settled, tableWith } from '../../support/elements.js';
import { eventually } from '../../support/page.js';
import { after, all, box, numbered } from '../../support/scrolling.js';

const people = () => ['Ann', 'Bo', 'Cy', 'Anna'].map((name, at) => ({ id: at + 1, name }));
const boxes = (table) => all(table, 'tbody input');
const head = (table) => all(table, 'thead input')[0];
const headState = (table) => (head(table).indeterminate ? 'mixed' : head(table).checked);
const count = (table) => part(table, 'selection').firstElementChild.textContent;
const set = (table, properties) => after(table, () => Object.assign(table, properties));

/** Presses something, and gives the selection that is then reported. */
async function press(table, node, shiftKey = false) {
  const heard = new Promise((resolve) => table.addEventListener('view-select', resolve, { once: true }));
  node.dispatchEvent(new MouseEvent('click', { bubbles: true, shiftKey }));
  const { detail } = await heard;
  await after(table, () => {});
  return detail.selection;
}

describe('selectable', () => {
  it('ticks, counts, announces and clears rows', async () => {
    const table = await tableWith({ rows: people(), selectable: true });
    expect(await press(table, boxes(table)[1])).to.deep.equal([2]);
    expect([count(table), all(table, '.announcer')[0].textContent]).to.deep.equal([
      '1 selected',
      '1 selected',
    ]);
    expect([headState(table), part(table, 'selected').textContent]).to.deep.equal(['mixed', '2Bo']);
    expect(await press(table, head(table))).to.deep.equal([2, 1, 3, 4]);
    expect(headState(table)).to.equal(true);
    expect(await press(table, part(table, 'selection').lastElementChild)).to.deep.equal([]);
    expect([headState(table), boxes(table).some(({ checked }) => checked)]).to.deep.equal([false, false]);
  });

  it('takes a press anywhere in the cell, with Shift too, and does not open the row', async () => {
    const table = await tableWith({ rows: people(), selectable: true });
    const opened = [];
    table.addEventListener('view-row', (event) => opened.push(event));
    const click = (at) => {
      const { left, top, width, height } = box(all(table, 'td.gutter')[at]);
      expect(Math.min(width, height)).to.be.at.least(24);
      return after(table, () =>
        sendMouse({ type: 'click', position: [Math.ceil(left) + 2, Math.ceil(top) + 2] }),
      );
    };
    await click(0);
    await sendKeys({ down: 'Shift' });
    await click(2);
    await sendKeys({ up: 'Shift' });
    expect([table.selection, opened]).to.deep.equal([[1, 2, 3], []]);
  });

  it('keeps one row with "single"', async () => {
    const table = await tableWith({ rows: people(), selectable: 'single', selection: [1, 2] });
    expect(table.selectedRows).to.deep.equal([{ id: 1, name: 'Ann' }]);
    expect(await press(table, boxes(table)[2], true)).to.deep.equal([3]);
    expect([boxes(table)[0].type, head(table)]).to.deep.equal(['radio', undefined]);
  });

  it('follows records through searches, sorts and new rows', async () => {
    const table = await tableWith({ rows: people(), selectable: true, selection: [2], search: 'ann' });
    expect([headState(table), table.selectedRows]).to.deep.equal([false, [{ id: 2, name: 'Bo' }]]);
    expect(await press(table, head(table))).to.deep.equal([2, 1, 4]);
    expect(await press(table, head(table))).to.deep.equal([2]);
    await set(table, {
      search: '',
      sort: '-id',
      rows: [
        { id: 2, name: 'Bob' },
        { id: 9, name: 'Di' },
      ],
    });
    expect(boxes(table).map(({ checked }) => checked)).to.deep.equal([false, true]);
    expect(table.selectedRows).to.deep.equal([{ id: 2, name: 'Bob' }]);
    expect(await table.toCSV()).to.equal('ID,Name\r\n9,Di\r\n2,Bob\r\n');
    await set(table, { rows: [{ id: 9, name: 'Di' }] });
    expect([table.selection, table.selectedRows]).to.deep.equal([[2], []]);
  });

  it('starts a range from where its record now stands, and includes undrawn rows', async () => {
    const table = await tableWith({ rows: numbered(20_000), selectable: true });
    await press(table, boxes(table)[2]);
    await set(table, { sort: '-id' });
    const keys = await press(table, boxes(table)[1], true);
    expect([keys.length, keys[1], keys.at(-1)]).to.deep.equal([19_997, 19_999, 4]);
  });

  it('lets the page run while it selects many rows', async () => {
    const table = await tableWith({ rows: numbered(500_000), selectable: true });
    const pressed = press(table, head(table));
    await table.updateComplete;
    expect([count(table), table.selection]).to.deep.equal(['Working…', []]);
    expect((await pressed).length).to.equal(500_000);
    await eventually(() =>
      expect([count(table), headState(table)]).to.deep.equal(['500,000 selected', true]),
    );
  });

  it("says that it selected only the loaded part of a server's rows", async () => {
    const rows = numbered(5000);
    const source = async ({ offset, limit, search }) =>
      search ? { rows: [], total: 0 } : { rows: rows.slice(offset, offset + limit), total: 5000 };
    const table = await tableWith({ source, selectable: true });
    expect((await press(table, head(table))).length).to.equal(100);
    expect([count(table), headState(table)]).to.deep.equal(['100 selected (loaded rows only)', 'mixed']);
    await set(table, { search: 'none' });
    expect(table.selectedRows).to.deep.equal(rows.slice(0, 100));
  });

  it('keeps a masked key out of the page', async () => {
    const rows = [{ name: 'Ann', password: 'hunter-22' }];
    const table = await tableWith({ rows, rowKey: 'password', selectable: true });
    expect(await press(table, boxes(table)[0])).to.deep.equal(['hunter-22']);
    expect(table.shadowRoot.innerHTML).not.to.contain('hunter');
  });

  it('refuses wrong values', async () => {
    const table = await tableWith({ rows: people(), selectable: 'singel' });
    expect(table.shadowRoot.textContent).to.contain('single');
    await settled(Object.assign(table, { selectable: true, selection: 2 }));
    expect(table.shadowRoot.textContent).to.contain('an array of keys');
  });

  for (const selectable of [true, 'single'])
    it(`has no axe violation as ${selectable}`, async () => {
      const table = await tableWith({ rows: people(), selectable, selection: [2] });
      expect((await window.axe.run(table)).violations.map(({ id }) => id)).to.deep.equal([]);
    });
});
