import { expect } from 'chai';
import { html } from 'lit';
import { drawn, part, reply, settled, tableWith } from '../../support/elements.js';
import { eventually } from '../../support/page.js';

const rows = [
  { id: 1, qty: 2 },
  { id: 2, qty: 3 },
];
const textOf = (table, name) => part(table, name)?.textContent.replace(/[\u2066-\u2069]/g, '');
const served = (body, headers = {}, status = 200) =>
  reply(JSON.stringify(body), { headers: JSON.stringify(headers), status });

/** A body, its headers, its status, and the count that it gets. */
const REPLIES = [
  [rows, { 'content-range': '0-1/25' }, 206, '2 of 25'],
  [rows, { 'content-range': 'posts 0-1/25' }, 200, '2 of 25'],
  [rows, { 'content-range': '0-1/*' }, 206, '2 rows and more'],
  [rows, { 'content-range': '0-1/2' }, 206, '2 rows'],
  [rows, { 'content-range': 'bytes 0-34/35' }, 206, '2 rows'],
  [rows, { 'x-total': '25' }, 200, '2 of 25'],
  [rows, { 'x-total-count': '25' }, 200, '2 of 25'],
  [rows, { 'x-wp-total': '25', 'x-wp-totalpages': '13' }, 200, '2 of 25'],
  [rows, { 'x-total-pages': '3' }, 200, '2 rows and more'],
  [rows, { 'x-next-page': '2' }, 200, '2 rows and more'],
  [rows, { 'x-ms-continuation': 'abc' }, 200, '2 rows and more'],
  [rows, { link: '</2>; rel="next"' }, 200, '2 rows and more'],
  [rows, { 'x-total': '2', 'x-next-page': '', 'x-ratelimit-total': '60' }, 200, '2 rows'],
  [{ data: rows, page: 1, total_pages: 3 }, {}, 200, '2 rows and more'],
  [{ values: rows, isLast: false }, {}, 200, '2 rows and more'],
  [{ records: rows, offset: 'itr1/rec2' }, {}, 200, '2 rows and more'],
  [{ docs: rows, bookmark: 'g1' }, {}, 200, '2 rows and more'],
  [{ data: rows, paging: { cursors: { before: 'a', after: 'b' } } }, {}, 200, '2 rows'],
  [rows, { 'x-pagination': '{"TotalCount":25,"HasNext":true}' }, 200, '2 of 25'],
  [{ data: rows, has_more: 1 }, {}, 200, '2 rows and more'],
  [{ data: rows, has_next: 0, cursor: 'a' }, {}, 200, '2 rows'],
  [{ data: rows, more: true }, {}, 200, '2 rows and more'],
  [{ data: rows, NextToken: 'abc' }, {}, 200, '2 rows and more'],
  [{ data: rows, has_more: false }, { link: '</2>; rel="next"' }, 200, '2 rows'],
  [{ items: rows, incomplete_results: false }, { link: '</2>; rel="next"' }, 200, '2 rows and more'],
];

describe('the count of a reply that is a part', () => {
  for (const [body, headers, status, count] of REPLIES)
    it(`is ${count} for ${status} ${JSON.stringify({ ...headers, ...(Array.isArray(body) || { keys: Object.keys(body) }) })}`, async () => {
      for (const paging of ['off', 'auto'])
        expect(
          textOf(await tableWith({ src: served(body, headers, status), paging, searchable: true }), 'status'),
        ).to.equal(count);
    });

  it('holds under a path to the rows, and not under one into a row', async () => {
    const src = served({ data: [{ id: 1, lines: rows }], has_more: true }, { 'x-total': '25' });
    const countAt = async (path) => textOf(await tableWith({ src, path, searchable: true }), 'status');
    expect([await countAt('data'), await countAt('data.0.lines')]).to.eql(['1 of 25', '2 rows']);
  });

  for (const paging of ['off', 'auto'])
    it(`goes to the list that it is about, with paging ${paging}`, async () => {
      const countAt = async (body, path, headers) =>
        textOf(await tableWith({ src: served(body, headers), path, paging, searchable: true }), 'status');
      expect(await countAt({ data: rows, included: rows }, 'included', { 'x-total': '25' })).to.equal(
        '2 rows',
      );
      expect(await countAt({ total: 25, users: rows, groups: rows }, 'users')).to.equal('2 of 25');
      expect(await countAt({ id: 1, total: 25, lines: rows }, 'lines')).to.equal('2 rows');
    });

  it('stands once, whichever feature brings the toolbar', async () => {
    for (const feature of ['selectable', 'adjustable', 'overview', 'filterable', 'sortable']) {
      const table = await tableWith({ src: served(rows, { 'x-total': '25' }), [feature]: true });
      const counts = [...table.shadowRoot.querySelectorAll('[part=status]')].map((one) => one.textContent);
      expect(counts.join().replace(/[\u2066-\u2069]/g, ''), feature).to.equal('2 of 25');
    }
  });

  it('is the same in the explorer', async () => {
    const explorer = await drawn(html`<x-explorer src=${served(rows, { 'x-total': '25' })}></x-explorer>`);
    expect(textOf(explorer, 'status')).to.contain('2 of 25');
  });
});

for (const paging of ['off', 'auto'])
  describe(`what is done with a part, with paging ${paging}`, () => {
    const partWith = (properties) =>
      tableWith({ src: served(rows, { 'x-total': '25' }), paging, ...properties });

    it('a total says that it covers the loaded rows', async () => {
      const table = await partWith({ options: { overrides: { qty: { footer: 'sum' } } } });
      expect(textOf(table, 'limit')).to.equal('These results cover only the loaded rows.');
    });

    it('selecting all says so', async () => {
      const table = await partWith({ selectable: true });
      table.shadowRoot.querySelector('thead input').click();
      await eventually(() => expect(textOf(table, 'selection')).to.contain('2 selected (loaded rows only)'));
      expect(table.shadowRoot.querySelector('thead input').indeterminate).to.equal(true);
    });

    it('a copy of all ends with how many are left', async () => {
      const table = await partWith({ navigable: true });
      const cell = table.shadowRoot.querySelector('tbody td');
      cell.closest('table').querySelector('[tabindex="0"]').focus();
      const focused = table.shadowRoot.activeElement;
      focused.dispatchEvent(new KeyboardEvent('keydown', { key: 'a', ctrlKey: true, bubbles: true }));
      const event = new ClipboardEvent('copy', {
        bubbles: true,
        cancelable: true,
        clipboardData: new DataTransfer(),
      });
      focused.dispatchEvent(event);
      expect(event.clipboardData.getData('text/plain')).to.equal('ID\tQty\n1\t2\n2\t3\nand 23 more');
    });

    it('the export button says that it wrote a part', async () => {
      const table = await partWith({ exportable: true });
      const { click } = HTMLAnchorElement.prototype;
      HTMLAnchorElement.prototype.click = () => {};
      try {
        part(table, 'button').click();
        await eventually(() =>
          expect(textOf(table, 'limit')).to.equal('The file holds only the loaded rows.'),
        );
      } finally {
        HTMLAnchorElement.prototype.click = click;
      }
      await settled(Object.assign(table, { src: served(rows, { 'x-total': '30' }) }));
      await eventually(() => expect(part(table, 'limit')).to.equal(null));
    });
  });
