import { expect } from 'chai';
import { html } from 'lit';
import { violations } from '../../support/axe.js';
import { column, drawn, part, settled, tableWith } from '../../support/elements.js';
import { choicesIn, openFilter } from '../../support/filters.js';
import {
  change,
  fieldsOf,
  openRow,
  order,
  orders,
  overviewWith,
  resized,
  rowsIn,
  scrollsSideways,
} from '../../support/overview.js';
import { eventually, testViewer, texts } from '../../support/page.js';
import { after, box } from '../../support/scrolling.js';

const press = (table, name) => (part(table, name).click(), resized(table));

describe('an overview table', () => {
  it('drops the lowest rank as it narrows, and never scrolls sideways', async () => {
    const table = await overviewWith({
      rows: orders(20),
      sortable: true,
      filterable: true,
      selectable: true,
    });
    const all = fieldsOf(table);
    for (const width of [900, 700, 560, 490]) {
      const fields = fieldsOf(await resized(table, width));
      expect(fields).to.eql(all.slice(0, fields.length));
      expect([scrollsSideways(table), box(rowsIn(table)[0]).height < 45]).to.eql([false, true]);
    }
    expect(fieldsOf(table).length).to.be.below(all.length);
    expect(fieldsOf(await resized(table, 1200))).to.eql(all);
  });

  it('shows the whole record if it fits', async () => {
    const rows = [1, 2].map((n) => ({
      name: `N${n}`,
      ...Object.fromEntries([...'abcdefghijk'].map((key, at) => [key, n * 20 + at])),
    }));
    const table = await overviewWith({ rows });
    expect([fieldsOf(table).length, part(table, 'fields')]).to.eql([12, null]);
  });

  it('keeps a row to one line, and cuts no number', async () => {
    const rows = orders(300, (at) => ({
      order_number: `A-${at} ${'long\nwords '.repeat(700)}`,
      total: at === 250 ? 123456789012.5 : at + 0.5,
    }));
    const table = await overviewWith({ rows }, 700);
    await table.scrollToRow(rows[250].id);
    const totals = [...(await resized(table)).shadowRoot.querySelectorAll('td[data-field=total]')];
    expect(totals.map((cell) => cell.textContent)).to.include('€123,456,789,012.50');
    expect(totals.filter((cell) => cell.scrollWidth > cell.clientWidth)).to.eql([]);
    expect([scrollsSideways(table), box(rowsIn(table)[0]).height < 45]).to.eql([false, true]);
  });

  it('fits once it comes into view', async () => {
    const table = Object.assign(document.createElement('x-table-for'), {
      overview: true,
      rows: orders(3),
      hidden: true,
    });
    await drawn(html`${table}`);
    table.hidden = false;
    expect(scrollsSideways(await resized(table, 600))).to.equal(false);
  });

  it('counts its fields, shows them all on a press, and keeps that in state', async () => {
    const table = await overviewWith({ rows: orders(9) });
    const [few, states] = [fieldsOf(table), []];
    table.addEventListener('view-state', ({ detail }) => states.push(detail.state));
    expect(part(table, 'fields').textContent).to.equal(`${few.length} of 17 fields`);
    expect(fieldsOf(await press(table, 'fields'))).to.have.members(Object.keys(order(0)));
    expect(
      fieldsOf(await overviewWith({ rows: orders(9), state: JSON.stringify(states[0]) })),
    ).to.have.length(17);
    expect(fieldsOf(await press(table, 'fields'))).to.eql(few);
    expect(fieldsOf(await change(table, { state: states[0] }))).to.have.length(17);
    expect(fieldsOf(await change(table, { state: states[1] }))).to.eql(few);
  });

  it('lets the reader pick with adjustable, and stores only the picks', async () => {
    const table = await overviewWith({ rows: orders(9), adjustable: true }, 700);
    await press(table, 'fields');
    for (const name of ['Receipt URL', 'Status']) {
      [...table.shadowRoot.querySelectorAll('.chooser-line label')]
        .find((line) => line.textContent === name)
        .click();
      await resized(table);
    }
    expect(table.state.columns).to.eql([
      { field: 'status', hidden: true },
      { field: 'receipt_url', hidden: false },
    ]);
    const again = await overviewWith({ rows: orders(9), state: table.state }, 700);
    expect(fieldsOf(again)).to.include('receipt_url').and.not.include('status');
    expect(scrollsSideways(again)).to.equal(false);
  });

  it('shows a column that is sorted or filtered', async () => {
    const table = await overviewWith(
      { rows: orders(9), sort: '-warehouse_id', filters: [{ field: 'api_version', contains: '2020' }] },
      600,
    );
    expect(fieldsOf(table)).to.include.members(['warehouse_id', 'api_version']);
    expect(column(table, 'order_number')[0]).to.equal('A-1008');
  });

  it('searches every field, and says where a row matched', async () => {
    const table = await overviewWith({ rows: orders(9), search: 'zebra4x' });
    expect([column(table, 'order_number'), texts(table.shadowRoot, '[part=match]')]).to.eql([
      ['A-1004'],
      ['Found in Internal: Shelf: zebra4x, Bin: 4'],
    ]);
    expect(texts((await change(table, { search: 'buyer1@' })).shadowRoot, '[part=match]')[0]).to.equal(
      'Found in Customer: buyer1@example.com',
    );
    expect(texts((await change(table, { search: 'mill' })).shadowRoot, '[part=match]')).to.eql([]);
  });

  it('finds a badge by its words and by its code, and filters by its words', async () => {
    const table = await overviewWith({ rows: orders(6), filterable: true });
    for (const search of ['"in progress"', 'in_progress'])
      expect(column(await change(table, { search }), 'status')).to.eql(['In progress', 'In progress']);
    await change(table, { search: '' });
    expect(choicesIn(await openFilter(table, 'status'))).to.include('In progress 2');
  });

  it('exports what the plain table does', async () => {
    const rows = orders(3, (at) => ({ duration_ms: at, metadata: { name: `m${at}` } }));
    const [table, plain] = [await overviewWith({ rows }), await tableWith({ rows })];
    for (const options of [{}, { formatted: true }, { nested: 'columns' }])
      expect(await table.toCSV(options)).to.equal(await plain.toCSV(options));
  });

  it('holds its choice through new rows of the same kind, and not through others', async () => {
    const table = await overviewWith({ rows: orders(9) });
    const fields = fieldsOf(table);
    expect(
      fieldsOf(await change(table, { rows: orders(9, (at) => ({ status: 'paid', name: `N${at}` })) })),
    ).to.eql(fields);
    expect(
      fieldsOf(
        await change(table, { rows: [] }).then(() =>
          change(table, { rows: orders(9, () => ({ status: 'paid' })) }),
        ),
      ),
    ).to.eql(fields);
    expect(fieldsOf(await change(table, { rows: [1, 2].map((id) => ({ id, title: `T${id}` })) }))).to.eql([
      'title',
      'id',
    ]);
  });

  it('adds the currency to amounts that no longer show it after a refresh', async () => {
    const table = await overviewWith({ rows: orders(6) });
    await change(table, { rows: orders(2, (at) => ({ total: 1000 + at, currency: at ? 'jpy' : 'usd' })) });
    expect(column(table, 'total')).to.eql(['1000 usd', '1001 jpy']);
  });

  it('holds its choice through a server’s search', async () => {
    const source = async ({ search }) => {
      const rows = orders(9).filter(({ status }) => status.includes(search));
      return { rows, total: rows.length };
    };
    const table = await overviewWith({ source });
    const fields = fieldsOf(table);
    expect(fieldsOf(await change(table, { search: 'failed' }))).to.eql(fields);
    expect(column(table, 'status')).to.eql(['Failed', 'Failed', 'Failed']);
  });

  it('holds its choice through a further page', async () => {
    const pages = [orders(5), orders(9, (at) => ({ name: `N${at}` })).slice(5)];
    const request = async (url) =>
      Response.json(url.endsWith('2') ? { items: pages[1] } : { items: pages[0], next: '/orders?page=2' });
    const table = await overviewWith({ src: '/orders', paging: 'auto', request });
    await eventually(() => {
      [...table.shadowRoot.querySelectorAll('button')]
        .find((button) => button.textContent === 'Load more')
        ?.click();
      expect(column(table, 'order_number')).to.have.length(9);
    });
    expect(fieldsOf(table)[0]).to.equal('order_number');
  });

  it('takes the option from <x-field>, from options and from the defaults', async () => {
    const table = await drawn(html`<x-table-for options='{"overview":true}' .rows=${orders(3)}>
      <x-field name="status" overview="false"></x-field><x-field name="total"></x-field><x-field name="order_number" overview="title"></x-field>
    </x-table-for>`);
    expect(fieldsOf(await resized(table))).to.eql(['order_number', 'total']);
    const viewer = testViewer({ defaults: { table: { overview: true } } });
    expect(fieldsOf(await overviewWith({ rows: orders(3), overview: false, viewer }))[0]).to.equal(
      'order_number',
    );
  });

  it('is the plain table again when it is switched off, and for rows with nothing to lead with', async () => {
    const table = await overviewWith({ rows: orders(3) });
    expect(fieldsOf(await change(table, { overview: false }))).to.eql(Object.keys(order(0)));
    await change(table, {
      overview: true,
      rows: [
        { x: 1, y: 2 },
        { x: 3, y: 4 },
      ],
    });
    expect([fieldsOf(await openRow(table, 0)), part(table, 'panel'), part(table, 'open')]).to.eql([
      ['x', 'y'],
      null,
      null,
    ]);
  });

  it('shows a reply of one record as that record, and still exports it', async () => {
    const table = await overviewWith({ rows: order(1), exportable: true });
    expect([part(table, 'title').textContent, part(table, 'scroller')]).to.eql(['A-1001', null]);
    expect(await table.toCSV()).to.include('A-1001');
    await change(table, { rows: { data: order(2), meta: { took: 3 } } });
    expect([part(table, 'title').textContent, part(table, 'reply').textContent]).to.eql([
      'A-1002',
      'Other data in this reply',
    ]);
  });
});

describe('an overview in a narrow element', () => {
  it('has cards: the title and status, then three or four values', async () => {
    const table = await overviewWith({ rows: orders(9) }, 374);
    const [title, status, first, , third] = [...rowsIn(table)[0].querySelectorAll('[data-field]')].map(box);
    expect(fieldsOf(table).slice(0, 5)).to.eql(['order_number', 'status', 'total', 'customer', 'created_at']);
    expect([status.top < title.bottom, first.top > title.top + 10, third.top > first.top + 10]).to.eql([
      true,
      true,
      true,
    ]);
    expect([scrollsSideways(table), box(rowsIn(table)[0]).height <= 80]).to.eql([false, true]);
  });

  it('keeps the status beside more fields than a card has room for', async () => {
    const overrides = Object.fromEntries(
      ['total', 'id', 'warehouse_id', 'updated_at', 'api_version'].map((name) => [name, { overview: true }]),
    );
    expect(fieldsOf(await overviewWith({ rows: orders(9), options: { overrides } }, 374))).to.include(
      'status',
    );
  });

  it('keeps the two parts of a name together', async () => {
    const rows = [1, 2].map((id) => ({ id, first_name: 'Test', last_name: `Buyer${id}`, status: 'paid' }));
    const [first, last] = [...rowsIn(await overviewWith({ rows }, 374))[0].cells].map(box);
    expect(last.left - first.left).to.be.below(60);
  });

  it('keeps a card to three lines when two values are too long for one', async () => {
    const rows = orders(3).map(({ order_number, created_at, updated_at }, size) => ({
      order_number,
      created_at,
      expires_at: updated_at,
      size,
      weight: size * 2,
    }));
    expect(box(rowsIn(await overviewWith({ rows }, 320))[0]).height).to.be.at.most(80);
  });

  it('sorts, selects and windows them', async () => {
    const rows = orders(5000);
    const table = await overviewWith({ rows, sortable: true, selectable: true }, 374);
    for (let presses = 0; presses < 2; presses++) {
      const button = table.shadowRoot.querySelector('th[data-field=total] [part=sort]');
      expect(box(button).width).to.be.above(20);
      button.click();
      await settled(table);
    }
    await after(table, (scroller) => (scroller.scrollTop = scroller.scrollHeight));
    await resized(table);
    const last = rowsIn(table).at(-1);
    expect(box(last).bottom).to.be.closeTo(box(part(table, 'scroller')).bottom, 3);
    last.querySelector('input').click();
    expect([table.selectedRows, rowsIn(table).length < 40]).to.eql([[rows[0]], true]);
  });

  it('goes back to rows of one line when it widens', async () => {
    const table = await overviewWith({ rows: orders(500) }, 374);
    expect(box(rowsIn(await resized(table, 1000))[0]).height).to.be.below(45);
  });
});

describe('an overview’s accessibility', () => {
  const features = {
    sortable: true,
    searchable: true,
    filterable: true,
    selectable: true,
    adjustable: true,
    search: 'zebra',
  };
  afterEach(() => document.documentElement.removeAttribute('style'));

  for (const [scheme, width, locale] of [
    ['light', 1200, 'en'],
    ['dark', 1200, 'ar'],
    ['light', 374, 'ar'],
    ['dark', 374, 'en'],
  ])
    it(`passes axe in ${scheme} at ${width} px in "${locale}", with and without the panel`, async () => {
      Object.assign(document.documentElement.style, { colorScheme: scheme, background: 'Canvas' });
      const table = await overviewWith(
        { rows: orders(4), locale, dir: locale === 'ar' ? 'rtl' : 'ltr', ...features },
        width,
      );
      expect([await violations(table), scrollsSideways(table)]).to.eql([[], false]);
      expect(await violations(await openRow(table, 1))).to.eql([]);
    });
});
