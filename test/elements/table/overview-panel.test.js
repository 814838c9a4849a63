import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { part } from '../../support/elements.js';
import {
  change,
  openRow,
  openTitle,
  orders,
  overviewWith,
  resized,
  rowsIn,
  scrollsSideways,
} from '../../support/overview.js';
import { eventually } from '../../support/page.js';
import { box } from '../../support/scrolling.js';

const button = (table, label) => part(table, 'panel').querySelector(`[aria-label=${label}]`);
const press = (table, label) => (button(table, label).click(), resized(table));
const type = (table, key) => sendKeys({ press: key }).then(() => resized(table));

describe('an overview’s panel', () => {
  it('opens beside the table, which makes room', async () => {
    const table = await openRow(await overviewWith({ rows: orders(9) }), 2);
    expect([openTitle(table), part(table, 'current')]).to.eql(['A-1002', rowsIn(table)[2]]);
    expect(box(part(table, 'panel')).left).to.be.at.least(box(part(table, 'scroller')).right);
    expect([scrollsSideways(table), box(part(table, 'panel')).bottom <= box(table).bottom]).to.eql([
      false,
      true,
    ]);
  });

  it('opens over a narrow one, and stays open as that widens', async () => {
    const table = await openRow(await overviewWith({ rows: orders(9) }, 374), 0);
    expect(part(table, 'panel').matches(':modal')).to.equal(true);
    await resized(table, 1200);
    expect([openTitle(table), part(table, 'panel').matches(':modal')]).to.eql(['A-1000', false]);
  });

  it('stops blocking the page when its table is hidden', async () => {
    const table = await openRow(await overviewWith({ rows: orders(3) }, 374), 0);
    table.parentElement.hidden = true;
    await eventually(() => expect(table.shadowRoot.querySelector(':modal')).to.equal(null), 3000);
  });

  it('closes when rows of another kind come', async () => {
    const table = await openRow(await overviewWith({ rows: orders(3) }), 0);
    expect(openTitle(await change(table, { rows: [1, 2].map((id) => ({ id, title: `T${id}` })) }))).to.equal(
      undefined,
    );
  });

  it('is headed by the ID of a record whose title is blank', async () => {
    const rows = orders(6, (at) => (at ? {} : { order_number: null }));
    expect(openTitle(await openRow(await overviewWith({ rows }), 0))).to.equal(rows[0].id);
  });

  it('stays shut if view-row is cancelled', async () => {
    const [table, keys] = [await overviewWith({ rows: orders(3) }), []];
    table.addEventListener('view-row', (event) => (keys.push(event.detail.key), event.preventDefault()));
    await openRow(table, 1);
    part(table, 'open').click();
    expect([openTitle(await resized(table)), keys]).to.eql([undefined, [orders(3)[1].id, orders(3)[0].id]]);
  });

  it('goes to the previous and the next record, in the table’s order', async () => {
    const table = await openRow(await overviewWith({ rows: orders(3), sort: '-total' }), 0);
    expect(button(table, 'Previous').ariaDisabled).to.equal('true');
    await press(table, 'Next');
    expect(openTitle(await press(table, 'Next'))).to.equal('A-1000');
    expect(openTitle(await press(table, 'Next'))).to.equal('A-1000');
    expect(openTitle(await press(table, 'Previous'))).to.equal('A-1001');
  });

  it('goes on into a page that a server has yet to send', async () => {
    const all = orders(400);
    const source = async ({ offset, limit }) => ({
      rows: all.slice(offset, offset + limit),
      total: all.length,
    });
    const table = await openRow(await overviewWith({ source }), 0);
    for (let presses = 0; presses < 250; presses++) button(table, 'Next').click();
    await eventually(() => expect(openTitle(table)).to.equal('A-1250'));
  });

  for (const length of [9, 3000])
    it(`follows its record through a refresh of ${length} rows, and says if it is gone`, async () => {
      const table = await openRow(await overviewWith({ rows: orders(length) }), 2);
      await change(table, { rows: orders(length, () => ({ total: 77.25 })).slice(1) });
      await eventually(() =>
        expect(part(table, 'panel').textContent).to.include('€77.25').and.include('2 of'),
      );
      expect(openTitle(table)).to.equal('A-1002');
      await change(table, { rows: orders(length).slice(3) });
      await eventually(() => expect(part(table, 'panel').textContent).to.include('not among the rows'));
      expect([openTitle(table), part(table, 'current')]).to.eql(['A-1002', null]);
    });

  it('drops a field that is excepted while it is open', async () => {
    const table = await openRow(await overviewWith({ rows: orders(3) }), 1);
    expect(part(table, 'panel').textContent).to.include('zebra1x');
    await change(table, { except: 'internal.shelf', search: 'no such row' });
    expect(part(table, 'panel').textContent).to.not.include('zebra');
  });

  for (const width of [1200, 374])
    it(`opens and closes by keyboard at ${width} px, and gives the focus to its record’s row`, async () => {
      const table = await overviewWith({ rows: orders(5) }, width);
      part(table, 'open').focus();
      await type(table, 'Enter');
      expect(table.shadowRoot.activeElement).to.equal(part(table, 'panel'));
      await press(table, 'Next');
      await type(table, 'Escape');
      expect([openTitle(table), table.shadowRoot.activeElement.closest('tr')]).to.eql([
        undefined,
        rowsIn(table)[1],
      ]);
    });

  it('opens from a cell of a navigable table, and gives that the focus back', async () => {
    const table = await overviewWith({ rows: orders(5), navigable: true });
    part(table, 'cell').focus();
    for (const key of ['ArrowDown', 'ArrowRight', 'Enter']) await type(table, key);
    expect(openTitle(table)).to.equal('A-1001');
    await type(table, 'Escape');
    expect(table.shadowRoot.activeElement).to.equal(rowsIn(table)[1].cells[1]);
  });
});
