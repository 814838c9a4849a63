import { expect } from 'chai';
import { css, html } from 'lit';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { column, drawn, part, settled, tableWith } from '../../support/elements.js';
import { mount } from '../../support/page.js';
import { after, all, box, cellAt, numbered } from '../../support/scrolling.js';

function heard(table, name) {
  const details = [];
  table.addEventListener(name, ({ detail }) => details.push(detail));
  return details;
}

describe('view-row', () => {
  it('fires for a click on a row, and not on its links', async () => {
    const rows = numbered(3, () => ({ site: 'https://example.com/' }));
    const table = await tableWith({ rows });
    const details = heard(table, 'view-row');
    all(table, 'a')[0].addEventListener('click', (event) => event.preventDefault());
    for (const node of [all(table, 'a')[0], all(table, 'th')[0], all(table, 'td')[2]]) node.click();
    expect(details).to.deep.equal([{ record: rows[1], key: 2 }]);
  });

  it('is reached by keyboard with no tab stop on a row', async () => {
    const table = await tableWith({ rows: numbered(100_000) });
    const details = heard(table, 'view-row');
    part(table, 'scroller').focus();
    for (const press of ['Enter', 'ArrowDown', 'Enter', 'End', 'ArrowUp', 'Enter', 'Escape'])
      await after(table, () => sendKeys({ press }));
    expect(details.map(({ key }) => key)).to.deep.equal([2, 99_999]);
    expect(table.shadowRoot.activeElement === part(table, 'scroller')).to.equal(true);
  });
});

describe('scrollToRow', () => {
  for (const count of [150, 50_000])
    it(`brings one of ${count} sorted rows into view by its key`, async () => {
      const table = await tableWith({ rows: numbered(count) });
      table.sort = '-id';
      expect([await table.scrollToRow(40), await table.scrollToRow('none')]).to.deep.equal([true, false]);
      expect(cellAt(await settled(table), 10, 375).textContent).to.equal('40');
    });

  it('finds a row far down a table that has no other work to do', async () => {
    const table = await tableWith({ rows: numbered(300_000) });
    expect([await table.scrollToRow(299_990), await table.scrollToRow('none')]).to.deep.equal([true, false]);
    expect(cellAt(await settled(table), 10, 375).textContent).to.equal('299990');
  });
});

describe('styling', () => {
  it('gives rows the parts of rowPart, and cells the rules of styles', async () => {
    const table = await tableWith({
      rows: numbered(2),
      fields: [{ name: 'id', block: (f) => html`<b class="tag">${f.content}</b>` }],
      rowPart: ({ id }) => id === 2 && 'late',
      styles: css`.tag { color: rgb(1, 2, 3) }`,
    });
    const parts = () => all(table, 'tbody tr').map((row) => row.getAttribute('part'));
    const color = () => getComputedStyle(all(table, '.tag')[0]).color;
    expect([parts(), color()]).to.deep.equal([['row', 'row late'], 'rgb(1, 2, 3)']);
    const { sheet } = mount(html`<style>.tag { color: rgb(4, 5, 6) }</style>`).firstElementChild;
    await settled(Object.assign(table, { rowPart: undefined, styles: [sheet] }));
    expect([parts(), color()]).to.deep.equal([['row', 'row'], 'rgb(4, 5, 6)']);
  });
});

describe('rows of their own heights', () => {
  const rows = numbered(3000, (at) => ({ note: at % 10 === 1 ? 'Many words. '.repeat(60) : 'Short' }));
  const ways = {
    wrap: () => tableWith({ rows, fields: ['id', { name: 'note', wrap: true }] }),
    multiline: () =>
      tableWith({
        rows: rows.map(({ id, note }) => ({ id, note: note.slice(0, 71).replaceAll('. ', '\n') })),
        fields: ['id', { name: 'note', multiline: true }],
      }),
    "the page's styles": () =>
      drawn(
        html`<x-table-for class="wraps" style="height:400px;width:700px;font:14px sans-serif" .rows=${rows}></x-table-for><style>.wraps::part(cell) { white-space: normal }</style>`,
      ),
  };
  for (const [way, make] of Object.entries(ways))
    it(`come with ${way}, and scroll by the pixel to the end`, async () => {
      const table = await make();
      const [short, tall] = all(table, '[part=row]').map((row) => box(row).height);
      expect([short < 40, tall > 80]).to.deep.equal([true, true]);
      await after(table, (scroller) => (scroller.scrollTop = 50_000));
      for (const step of [-150, -150, -150, 150]) {
        const row = cellAt(table, 10, 200).parentElement;
        const { top } = box(row);
        await after(table, (scroller) => (scroller.scrollTop += step));
        expect(box(row).top).to.be.closeTo(top - step, 1.5);
      }
      await after(table, (scroller) => (scroller.scrollTop = scroller.scrollHeight));
      expect(cellAt(table, 10, 375).textContent).to.equal('3000');
    });
});

describe('a windowed table', () => {
  it('prints every row, and comes back to its place', async () => {
    const table = await tableWith({ rows: numbered(300) });
    await after(table, (scroller) => (scroller.scrollTop = 3000));
    const before = cellAt(table, 10, 100).textContent;
    dispatchEvent(new Event('beforeprint'));
    expect(column(table, 'id')).to.have.length(300);
    await after(table, () => dispatchEvent(new Event('afterprint')));
    expect([column(table, 'id').length < 30, cellAt(table, 10, 100).textContent]).to.deep.equal([
      true,
      before,
    ]);
  });

  it('says what it does not print', async () => {
    const table = await tableWith({ rows: numbered(5200) });
    dispatchEvent(new Event('beforeprint'));
    expect(part(table, 'limit').textContent).to.equal('and 200 more');
    dispatchEvent(new Event('afterprint'));
  });

  it('copies all the rows of a mouse selection', async () => {
    const table = await tableWith({ rows: numbered(1000, () => ({ note: '=1<2' })) });
    const over = (cell) =>
      sendMouse({
        type: 'move',
        position: [Math.round(box(cell).left + 15), Math.round(box(cell).top + 15)],
      });
    await over(all(table, 'td')[0]);
    await sendMouse({ type: 'down' });
    await over(all(table, 'td')[5]);
    await after(table, (scroller) => (scroller.scrollTop = 95 * box(part(table, 'row')).height));
    await over(all(table, '[aria-rowindex="101"] td')[1]);
    await sendMouse({ type: 'up' });
    const event = new ClipboardEvent('copy', {
      clipboardData: new DataTransfer(),
      bubbles: true,
      cancelable: true,
    });
    part(table, 'scroller').dispatchEvent(event);
    const lines = event.clipboardData.getData('text/plain').split('\n');
    expect([lines.length, lines[0], lines[99]]).to.deep.equal([100, "1\t'=1<2", "100\t'=1<2"]);
    expect(event.clipboardData.getData('text/html')).to.contain("<tr><td>100</td><td>'=1&#60;2</td></tr>");

    await after(table, () => (table.rows = structuredClone(table.rows).toSpliced(49, 1)));
    const again = new ClipboardEvent('copy', { clipboardData: new DataTransfer(), bubbles: true });
    part(table, 'scroller').dispatchEvent(again);
    const left = again.clipboardData.getData('text/plain').split('\n');
    expect([left.length, left[0], left.at(-1)]).to.deep.equal([99, "1\t'=1<2", "100\t'=1<2"]);
  });
});

describe('sorting and searching', () => {
  it('has one aria-sort, and announces the whole sort', async () => {
    const table = await tableWith({ rows: [{ city: 'a', price: 1 }], sortable: true, sort: '-price' });
    await after(table, () => part(table, 'sort').dispatchEvent(new MouseEvent('click', { shiftKey: true })));
    expect(all(table, 'th').map((heading) => heading.ariaSort)).to.deep.equal([null, 'descending']);
    expect(all(table, '[aria-live]')[0].textContent).to.equal(
      'Sorted by Price, descending; Sorted by City, ascending',
    );
  });

  it('finds a field that only one payload of thousands has', async () => {
    const rows = Array.from({ length: 9000 }, (_, id) => ({
      id,
      properties: { name: `P${id}`, free: 3, open: true, ...(id === 7777 && { lifts: 2 }) },
    }));
    const { shadowRoot } = await tableWith({ rows });
    expect(shadowRoot.querySelector('th[data-field="properties.lifts"]')?.textContent).to.equal('Lifts');
  });

  it('searches only the text that an input method has committed', async () => {
    const table = await tableWith({ rows: [{ city: '東京' }], searchable: true });
    const [details, input] = [heard(table, 'view-search'), part(table, 'search')];
    input.value = 'とう';
    input.dispatchEvent(new InputEvent('input', { isComposing: true }));
    input.value = '東京';
    input.dispatchEvent(new CompositionEvent('compositionend'));
    input.dispatchEvent(new InputEvent('input'));
    expect(details).to.deep.equal([{ search: '東京' }]);
  });
});
