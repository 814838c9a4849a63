import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import fc from 'fast-check';
import { part, settled, tableWith } from '../../support/elements.js';
import { eventually, testViewer, texts } from '../../support/page.js';
import { choicesIn, ids, openFilter } from '../../support/filters.js';
import { violations } from '../../support/axe.js';

const ORDERS = Array.from({ length: 30 }, (_, at) => ({
  id: at + 1,
  status: at === 29 ? null : ['paid', 'paid', 'open'][at % 3],
  total: at * 10.5,
  placed_at: new Date(Date.UTC(2024, 2, 1 + at, 3)).toISOString(),
  note: at % 10 ? `Note ${at} for Kraków` : '',
  tags: at < 3 ? ['gift', 'rush'] : at < 5 ? ['rush'] : [],
  password: `hunter${at}x`,
}));
const filtered = async (filters, properties) =>
  ids(await tableWith({ rows: ORDERS, filters, ...properties }));

describe('filters', () => {
  it('keep the rows with a value, in a range, with words, or blank', async () => {
    expect(await filtered([{ field: 'status', values: ['open'] }])).to.deep.equal([
      3, 6, 9, 12, 15, 18, 21, 24, 27,
    ]);
    expect(await filtered([{ field: 'status', values: ['none'], blank: true }])).to.deep.equal([30]);
    expect(await filtered([{ field: 'tags', values: ['gift'] }])).to.deep.equal([1, 2, 3]);
    expect(await filtered('[{"field":"total","min":21,"max":"42"}]')).to.deep.equal([3, 4, 5]);
    expect(await filtered([{ field: 'note', contains: 'KRAKOW 12' }])).to.deep.equal([13]);
    expect(await filtered([{ field: 'note', blank: true }])).to.deep.equal([1, 11, 21]);
    expect(await filtered([{ field: 'tags', blank: false }])).to.deep.equal([1, 2, 3, 4, 5]);
  });

  it('take a day as the reader sees it', async () => {
    const day = [{ field: 'placed_at', min: '2024-03-10', max: '2024-03-10' }];
    expect(await filtered(day)).to.deep.equal([11]);
    expect(await filtered(day, { timeZone: 'UTC' })).to.deep.equal([10]);
    for (const write of [
      (iso) => iso.slice(0, 10),
      (iso) => iso.slice(0, 16),
      (iso) => `${iso.slice(0, 10)}T00:00:00Z`,
    ]) {
      const rows = ORDERS.map((order) => ({ ...order, placed_at: write(order.placed_at) }));
      expect(await filtered(day, { rows })).to.deep.equal([10]);
    }
  });

  it('take a range in the data’s own unit', async () => {
    const rows = [30, 90, 600].map((duration_seconds, id) => ({ id, duration_seconds }));
    expect(await filtered([{ field: 'duration_seconds', min: 60, max: 120 }], { rows })).to.deep.equal([1]);
  });

  it('combine with each other and the search, and footers and exports follow', async () => {
    const filters = [
      { field: 'status', values: ['paid'] },
      { field: 'total', max: 50 },
    ];
    const table = await tableWith({
      rows: ORDERS,
      filters,
      search: 'krak',
      sort: '-id',
      fields: ['id', 'status', 'note', { name: 'total', footer: 'sum' }],
    });
    expect(ids(table)).to.deep.equal([5, 4, 2]);
    expect(texts(table.shadowRoot, 'tfoot [data-field=total]')).to.deep.equal(['84']);
    expect((await table.toCSV()).split('\r\n')).to.have.length(5);
  });

  it('cannot probe a masked or an excepted field', async () => {
    expect(await filtered([{ field: 'password', values: ['hunter1x'] }])).to.deep.equal([]);
    expect(await filtered([{ field: 'password', contains: 'hunter' }])).to.deep.equal([]);
    expect(
      await filtered([{ field: 'total', min: 0 }], { options: { overrides: { total: 'masked' } } }),
    ).to.deep.equal([]);
    const viewer = testViewer();
    expect(await filtered([{ field: 'total', min: 100 }], { except: 'total', viewer })).to.have.length(30);
    expect(viewer.errors[0].message).to.include('Cannot filter by "total"');
  });

  it('are refused in the wrong form', async () => {
    const table = await tableWith({ rows: ORDERS, filters: [{ field: 'total', min: 'ten' }] });
    expect(part(table, 'error').textContent).to.include('a number or an ISO 8601 date');
  });

  it('keep what a plain loop keeps, over many rows', async () => {
    const rows = Array.from({ length: 3000 }, (_, id) => ({
      id,
      size: id % 13 ? (id * 7919) % 2503 : null,
      kind: `k${(id * 31) % 7}`,
    }));
    const table = await tableWith({ rows });
    const property = fc.asyncProperty(
      fc.nat(2500),
      fc.nat(600),
      fc.subarray(['k0', 'k1', 'k2', 'k6']),
      async (min, span, values) => {
        table.filters = [
          { field: 'size', min, max: min + span },
          { field: 'kind', values },
        ];
        const kept = rows.filter(
          ({ size, kind }) => size !== null && size >= min && size <= min + span && values.includes(kind),
        );
        expect(Array.from((await table.toCSV()).matchAll(/^(\d+),/gm), ([, id]) => +id)).to.deep.equal(
          kept.map(({ id }) => id),
        );
      },
    );
    await fc.assert(property, { seed: 13, numRuns: 25 });
  });
});

describe('filterable', () => {
  it('guesses each column’s filter from its values, and offers none for a secret', async () => {
    const table = await tableWith({
      rows: ORDERS,
      filterable: true,
      options: { overrides: { id: { filterable: false } } },
    });
    expect(
      [...table.shadowRoot.querySelectorAll('[part~=filter]')].map(({ ariaLabel }) => ariaLabel.slice(10)),
    ).to.deep.equal(['Status', 'Total', 'Placed at', 'Note', 'Tags']);
    expect(choicesIn(await openFilter(table, 'status'))).to.deep.equal(['paid 20', 'open 9', 'Blank 1']);
    expect(choicesIn(await openFilter(table, 'tags'))).to.deep.equal(['rush 5', 'gift 3', 'Blank 25']);
    for (const [name, types] of Object.entries({
      total: ['text', 'text'],
      placed_at: ['date', 'date'],
      note: ['search', 'checkbox', 'checkbox'],
    }))
      expect(
        [...(await openFilter(table, name)).querySelectorAll('input')].map(({ type }) => type),
      ).to.deep.equal(types);
  });

  it('filters by keyboard, tells the page, and keeps the other choices on offer', async () => {
    const table = await tableWith({ rows: ORDERS, filterable: true, filters: [{ field: 'total', max: 50 }] });
    const heard = [];
    table.addEventListener('view-filter', ({ detail }) => heard.push(detail.filters));
    table.shadowRoot.querySelector('th[data-field=status] [part~=filter]').focus();
    await sendKeys({ press: 'Enter' });
    await eventually(() => expect(table.shadowRoot.querySelector('.choice')).to.not.equal(null));
    for (const press of ['Tab', 'Tab', ' ']) await sendKeys({ press });
    await settled(table);
    expect(heard).to.deep.equal([
      [
        { field: 'total', max: 50 },
        { field: 'status', values: ['open'] },
      ],
    ]);
    expect([ids(table), choicesIn(table.shadowRoot.querySelector('.filter-form'))]).to.deep.equal([
      [3],
      ['paid 4', 'open 1'],
    ]);
    expect(await violations(table)).to.deep.equal([]);
  });

  it('takes a typed range, and shows chips that remove their filter', async () => {
    const table = await tableWith({
      rows: ORDERS,
      filterable: true,
      filters: [{ field: 'placed_at', min: '2024-03-01', max: '2024-03-08' }],
    });
    (await openFilter(table, 'total')).querySelector('input').focus();
    await sendKeys({ type: '52.50' });
    await settled(table);
    expect([ids(table), table.shadowRoot.activeElement.value]).to.deep.equal([[6, 7, 8, 9], '52.50']);
    expect(texts(table.shadowRoot, '[part=chip]')).to.deep.equal([
      'Placed at Mar 1, 2024 – Mar 8, 2024',
      'Total ≥ 52.5',
    ]);
    part(table, 'chip').click();
    expect((await settled(table)).filters).to.deep.equal([{ field: 'total', min: 52.5 }]);
  });

  it('leaves a server to filter, and counts nothing from part of its rows', async () => {
    const asked = [];
    const source = async ({ filters, offset }) => (
      asked.push(filters),
      { rows: offset ? [] : ORDERS, total: 30 }
    );
    const table = await tableWith({ source, filterable: true, summaries: true });
    const form = await openFilter(table, 'status');
    expect(choicesIn(form)).to.deep.equal(['Contains', 'paid', 'open', 'Blank']);
    form.querySelector('[type=checkbox]').click();
    await settled(table);
    expect([asked.at(-1), ids(table).length, part(table, 'summary')]).to.deep.equal([
      [{ field: 'status', values: ['paid'] }],
      30,
      null,
    ]);
  });
});

describe('summaries', () => {
  const summaries = (table) =>
    [...table.shadowRoot.querySelectorAll('[part=summary]')].map(({ ariaLabel }) => ariaLabel);

  it('tell in words how each column is spread over the rows that match', async () => {
    const table = await tableWith({ rows: ORDERS, summaries: true });
    expect(summaries(table)).to.deep.equal([
      'Distinct: 30',
      'Distinct: 2, paid 67%, open 30%; Blank 3%',
      '0 – 304.5',
      'Feb 29, 2024 – Mar 29, 2024',
      'Distinct: 27; Blank 10%',
      'Distinct: 2, rush 17%, gift 10%; Blank 83%',
      null,
    ]);
    expect(await violations(table)).to.deep.equal([]);
    await settled(Object.assign(table, { filters: [{ field: 'tags', values: ['gift'] }] }));
    expect(summaries(table).slice(1, 3)).to.deep.equal(['Distinct: 2, paid 67%, open 33%', '0 – 21']);
  });

  it('filter when pressed or dragged over, with filterable', async () => {
    const table = await tableWith({ rows: ORDERS, summaries: true, filterable: true });
    const chart = table.shadowRoot.querySelector('th[data-field=total] [part=summary] svg');
    const { left, width } = chart.getBoundingClientRect();
    for (const [type, share] of [
      ['pointerdown', 0.51],
      ['pointermove', 0.7],
      ['pointerup', 0.99],
    ])
      chart.dispatchEvent(
        new PointerEvent(type, { clientX: left + width * share, bubbles: true, composed: true }),
      );
    await settled(table);
    table.shadowRoot.querySelector('th[data-field=status] rect').dispatchEvent(new MouseEvent('click'));
    expect(table.filters).to.deep.equal([
      { field: 'total', min: 157.5, max: 304.5 },
      { field: 'status', values: ['paid'] },
    ]);
  });

  it('go by the day or the time of day where the cells show only that', async () => {
    const rows = ['2024-03-01T20:00Z', '2024-03-02T03:00Z', '2024-03-03T10:00Z'].map((at) => ({ at }));
    for (const [as, words, min, max] of [
      ['time', '2:00 AM – 7:00 PM', '02:00:00.000', '02:00:00.000'],
      ['date', 'Mar 1, 2024 – Mar 3, 2024', '2024-03-01', '2024-03-01'],
    ]) {
      const table = await tableWith({
        rows,
        summaries: true,
        filterable: true,
        fields: [{ name: 'at', as }],
      });
      expect(summaries(table)).to.deep.equal([words]);
      const chart = part(table, 'summary').querySelector('svg');
      for (const type of ['pointerdown', 'pointerup'])
        chart.dispatchEvent(
          new PointerEvent(type, {
            clientX: chart.getBoundingClientRect().left,
            bubbles: true,
            composed: true,
          }),
        );
      expect(table.filters).to.deep.equal([{ field: 'at', min, max }]);
    }
  });

  it('count values that come in runs, which a sample cannot see repeat', async () => {
    const rows = Array.from({ length: 3000 }, (_, at) => ({ job: `Job ${Math.floor(at / 10)}` }));
    expect(summaries(await tableWith({ rows, summaries: true }))[0]).to.match(/^Distinct: 300,/);
  });

  it('come after the rows of a long table, and move nothing', async () => {
    const rows = Array.from({ length: 20_000 }, (_, id) => ({ id, size: id % 1000, on: id % 4 === 0 }));
    const table = await tableWith({ rows, summaries: true });
    const { offsetHeight } = table.shadowRoot.querySelector('thead');
    expect(summaries(table)).to.deep.equal(['Not blank 100%', '0 – 999', 'Distinct: 2, No 75%, Yes 25%']);
    await settled(Object.assign(table, { search: 'nothing' }));
    expect(table.shadowRoot.querySelector('thead').offsetHeight).to.equal(offsetHeight);
  });
});
