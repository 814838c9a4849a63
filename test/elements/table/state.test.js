import { expect } from 'chai';
import fc from 'fast-check';
import { html } from 'lit';
import { column, drawn, part, settled, tableWith } from '../../support/elements.js';
import { eventually, testViewer } from '../../support/page.js';
import { after, all, box, numbered } from '../../support/scrolling.js';

const rows = [
  { id: 1, name: 'Sofa', price: 30, city: 'Rome' },
  { id: 2, name: 'Stool', price: 10, city: 'Oslo' },
  { id: 3, name: 'Clock', price: 20, city: 'Oslo' },
];
const empty = { version: 1, sort: [], search: '', filters: [], columns: [] };
const by = (field, direction = 'ascending') => [{ field, direction }];
const fieldsOf = (table) => all(table, 'th').map((heading) => heading.dataset.field);
const ids = (table) => column(table, 'id').join('');
const assign = (table, properties) => settled(Object.assign(table, properties));

async function opened(properties) {
  const viewer = testViewer();
  const table = await tableWith({ viewer, ...properties });
  const events = [];
  table.addEventListener('view-state', ({ detail }) => events.push(detail.state));
  return { table, events, reports: () => viewer.errors.map(({ message }) => message) };
}

function server(data) {
  const asked = [];
  const source = async ({ sort }) => (asked.push(sort), { rows: data, total: data.length });
  return { source, asked };
}

describe('a table’s state', () => {
  it('opens a stored state of version 1 whole', async () => {
    const text = await (await fetch(new URL('fixtures/state-1.json', import.meta.url))).text();
    const { table, reports } = await opened({ rows, state: text });
    expect(fieldsOf(table)).to.eql(['city', 'price', 'name']);
    expect(column(table, 'name')).to.eql(['Clock', 'Stool', 'Sofa']);
    expect(box(all(table, 'th')[1]).width).to.be.closeTo(150, 1);
    expect(table.filters).to.eql(JSON.parse(text).filters);
    expect(table.state).to.eql(JSON.parse(text));
    expect(reports()).to.eql([]);
  });

  it('is read from an attribute, and wins over the page’s own sort', async () => {
    const state = JSON.stringify(empty);
    expect(
      ids(await drawn(html`<x-table-for state=${state} sort="price" .rows=${rows}></x-table-for>`)),
    ).to.equal('123');
  });

  it('is told of the reader’s changes, and not of the app’s', async () => {
    const { table, events } = await opened({ rows, sortable: true, searchable: true });
    part(table, 'sort').click();
    Object.assign(part(table, 'search'), { value: 'sofa' }).dispatchEvent(new InputEvent('input'));
    await assign(table, { sort: 'price', search: 'o' });
    await assign(table, { state: { version: 1, sort: by('name') } });
    expect(events).to.eql([
      { ...empty, sort: by('id') },
      { ...empty, sort: by('id'), search: 'sofa' },
    ]);
    expect(table.state).to.eql({ ...empty, sort: by('name'), search: 'o' });
  });

  it('is not disturbed by getting its own state back', async () => {
    const { table, events } = await opened({ rows: numbered(500), sortable: true });
    part(table, 'sort').click();
    await settled(table);
    await after(table, (scroller) => (scroller.scrollTop = 3000));
    const [row, { sort }] = [part(table, 'row'), table];
    const reordered = Object.fromEntries(Object.entries(events[0]).reverse());
    for (const state of [events[0], JSON.stringify(events[0]), reordered]) {
      await assign(table, { state });
      expect([row.isConnected, table.sort === sort, part(table, 'scroller').scrollTop]).to.eql([
        true,
        true,
        3000,
      ]);
    }
    expect(events).to.have.length(1);
  });

  it('goes back to how the page opened on null', async () => {
    const state = { version: 1, sort: by('name'), search: 's', columns: [{ field: 'city', hidden: true }] };
    const { table } = await opened({ rows, sort: '-price', state });
    await assign(table, { state: null });
    expect([ids(table), fieldsOf(table).length]).to.eql(['132', 4]);
  });

  for (const [state, order, passed] of [
    ['{"version":1,"so', '123', 'all of it, as it is not JSON with a version'],
    [[1], '123', 'all of it, as it is not JSON with a version'],
    [{ version: 9, sort: by('price'), groups: [] }, '231', 'version, groups'],
    [{ version: 1, sort: by('price'), search: 5, filters: {} }, '231', 'search, filters'],
    [{ version: 1, sort: [null, ...by('gone'), ...by('price')] }, '231', 'sort[0], "gone" in sort'],
    [{ version: 1, sort: by('price', 'up') }, '123', 'sort[0].direction, sort[0]'],
    [{ version: 1, columns: [{ field: 'id', width: 1e9 }] }, '123', 'columns[0].width'],
    [{ version: 1, filters: [{ field: 'id', values: [{}] }] }, '123', 'filters[0].values, filters[0]'],
    [{ version: 1, filters: [{ field: 'price', min: '2024-02-30' }] }, '123', 'filters[0].min, filters[0]'],
    [{ version: 1, filters: [{ field: 'price', min: '2024-03', max: '21' }] }, '23', 'filters[0].min'],
    [
      { version: 1, filters: [{ field: 'price', min: '2024-03-01', max: 21 }] },
      '23',
      'min of "price" in filters',
    ],
    ['{"version":1,"__proto__":{"search":"sofa"}}', '123', '__proto__'],
  ])
    it(`passes over ${passed} in ${JSON.stringify(state)}`, async () => {
      const { table, reports } = await opened({ rows, state });
      await assign(table, { rows: [...rows] });
      expect([ids(table), ...reports()]).to.eql([order, `Passed over in "state": ${passed}.`]);
    });

  it('reports thousands of entries once, and drops them', async () => {
    const columns = numbered(5000, (at) => ({ field: `c${at}` }));
    const { table, reports } = await opened({ rows, state: { version: 1, columns } });
    expect([ids(table), reports().length, table.state]).to.eql(['123', 1, empty]);
  });

  it('never hides every column', async () => {
    const columns = Object.keys(rows[0]).map((field) => ({ field, hidden: true }));
    expect(fieldsOf((await opened({ rows, state: { version: 1, columns } })).table)).to.eql(['id']);
  });

  it('keeps its entries while there are no rows', async () => {
    const state = {
      ...empty,
      sort: by('price'),
      filters: [{ field: 'id', min: 1 }],
      columns: [{ field: 'city', hidden: true }],
    };
    const { table, reports } = await opened({ rows: [], state });
    expect(table.state).to.eql(state);
    await assign(table, { rows });
    expect([ids(table), fieldsOf(table).length, table.state, reports()]).to.eql(['231', 3, state, []]);
  });

  it('asks a server for the sort at once if there are fields, and else after the first page', async () => {
    const state = { version: 1, sort: by('price') };
    const [listed, guessed] = [server(rows), server(rows)];
    await opened({ source: listed.source, fields: 'id, price', state });
    await opened({ source: guessed.source, state });
    expect(listed.asked).to.eql([by('price')]);
    await eventually(() => expect(guessed.asked).to.eql([[], by('price')]));
  });

  it('never asks a server to sort by a secret', async () => {
    const { source, asked } = server([{ id: 1, password: 'hunter2', api_key: null, pay: 5 }]);
    const sort = ['password', 'api_key', 'pay'].flatMap((field) => by(field));
    const { table } = await opened({ source, except: 'pay', state: { version: 1, sort } });
    expect([asked, table.state]).to.eql([[[]], empty]);
  });

  it('withdraws a sort when its field is excepted later', async () => {
    const { table } = await opened({ rows, state: { version: 1, sort: by('price') } });
    expect(ids(await assign(table, { except: 'price' }))).to.equal('123');
  });

  it('keeps a limit for values that are still to come, and passes over a time of day for days', async () => {
    const state = {
      version: 1,
      filters: [
        { field: 'score', min: 5 },
        { field: 'day', min: '10:00' },
      ],
    };
    const scored = (scores) => scores.map((score, id) => ({ id, score, day: '2024-03-01' }));
    const { table, reports } = await opened({ rows: scored(['pending', 'pending']), state });
    expect(ids(await assign(table, { rows: scored([1, 9]) }))).to.equal('1');
    expect(reports()).to.eql(['Passed over in "state": min of "day" in filters.']);
  });

  it('keeps a limit that only a rare row can meet', async () => {
    const many = numbered(20_000, (at) => ({ id: at, refund: at === 7 ? 25 : 'pending' }));
    const { table, reports } = await opened({
      rows: many,
      state: { version: 1, filters: [{ field: 'refund', min: 1 }] },
    });
    expect([ids(table), reports()]).to.eql(['7', []]);
  });

  it('puts in force only filters that `filters` takes, and never replaces the table, whatever their members', async () => {
    const data = rows.map((row) => ({
      ...row,
      day: `2024-03-0${row.id}`,
      created_at: 1709317800 + row.id,
      tags: [row.city],
    }));
    const [{ table }, { table: direct }] = [
      await opened({ rows: data, filterable: true }),
      await opened({ rows: data }),
    ];
    const or = (...likely) =>
      fc.oneof({ arbitrary: fc.constantFrom(...likely), weight: 4 }, fc.jsonValue({ maxDepth: 1 }));
    const limit = or(
      2,
      '21',
      1e300,
      -0.5,
      1709317802,
      '2024-03-02',
      '2024-02-30',
      '2024-03',
      '10:30',
      '25:00',
      '2024-03-02T10:00Z',
      '0000-01-01',
      '1e400',
      '',
    );
    const members = {
      min: limit,
      max: limit,
      values: or([], ['Oslo'], [2, null]),
      contains: or('o', '', '"'),
      blank: or(true, false),
    };
    const filter = fc.record(
      { field: fc.constantFrom(...Object.keys(data[0])), ...members },
      { requiredKeys: ['field'] },
    );
    await fc.assert(
      fc.asyncProperty(fc.array(filter, { maxLength: 2 }), async (filters) => {
        await assign(table, { state: JSON.stringify({ version: 1, filters }) });
        await assign(direct, { filters: table.state.filters });
        expect([part(table, 'error'), part(direct, 'error'), part(table, 'fault')]).to.eql([
          null,
          null,
          null,
        ]);
        expect([ids(table), all(table, '[part=chip]').length]).to.eql([ids(direct), table.filters.length]);
      }),
      { seed: 19, numRuns: 200 },
    );
  });

  it('never throws, and never gives a field away, whatever the JSON', async () => {
    let calls = 0;
    class Person {
      constructor(id, hush) {
        Object.assign(this, {
          id,
          password: hush,
          pin: hush,
          pay: hush,
          box: { password: hush },
          rank: 9 - id,
        });
      }
      remove() {
        calls++;
      }
    }
    const { table } = await opened({
      rows: [new Person(1, 'hush-b'), new Person(2, 'hush-c'), new Person(3, 'hush-a')],
      except: 'pay',
      options: {
        overrides: {
          pin: 'masked',
          rank: { sortable: false, filterable: false },
          box: { sortable: false, filterable: false },
        },
      },
    });
    const field = fc.constantFrom(
      'password',
      'pin',
      'pay',
      'rank',
      'box.password',
      'remove',
      '__proto__',
      'constructor',
    );
    const or = (arbitrary) => fc.oneof({ arbitrary, weight: 5 }, fc.jsonValue({ maxDepth: 2 }));
    const list = (members) => or(fc.array(or(fc.record({ field, ...members })), { maxLength: 4 }));
    const anyState = or(
      fc.record({
        version: or(fc.constant(1)),
        sort: list({ direction: or(fc.constantFrom('ascending', 'descending')) }),
        filters: list({
          contains: or(fc.constant('hush-a')),
          values: or(fc.constant(['hush-a'])),
          min: or(fc.integer()),
          max: or(fc.constant('2024-03-01')),
          blank: or(fc.boolean()),
        }),
        columns: list({ hidden: or(fc.constant(false)), width: or(fc.integer()) }).filter(
          (columns) => !/"hidden":true/.test(JSON.stringify(columns)),
        ),
      }),
    );
    await fc.assert(
      fc.asyncProperty(anyState, fc.boolean(), async (state, asText) => {
        await assign(table, { state: asText ? JSON.stringify(state) : state });
        expect([ids(table), table.sort, table.filters, calls]).to.eql(['123', [], [], 0]);
        expect(table.shadowRoot.innerHTML).not.to.match(/hush|data-field="pay"/);
      }),
      { seed: 13, numRuns: 150 },
    );
  });
});
