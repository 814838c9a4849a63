import { tableFromArrays, tableFromJSON } from 'apache-arrow';
import { expect } from 'chai';
import fc from 'fast-check';
import { definePresenter } from 'lit-auto-view/presenters';
import { mount, testViewer } from '../support/page.js';

const MASK = '••••••••';
const towns = [{ town: 'Oslo' }, { town: 'Lima' }];
const TOWNS = [['town'], ['Oslo'], ['Lima']];

/** The names of the outer table's columns, and then its rows. */
function grid(reply, options, config) {
  const table = mount(testViewer(config).tableFor(reply, options)).querySelector('table');
  if (!table) return [];
  const rows = [...table.querySelectorAll(':scope > tbody > tr:has(> [data-field])')];
  return [
    [...table.querySelectorAll(':scope > thead th')].map((heading) => heading.dataset.field),
    ...rows.map((row) => [...row.cells].map((cell) => cell.textContent)),
  ];
}

const textOf = (reply, config) => mount(testViewer(config).tableFor(reply)).textContent;

describe('an envelope', () => {
  const replies = {
    'a list alone': { towns },
    'paging fields': { towns, has_more: true, region: 'north' },
    'a count that agrees': { count: 2, region: 'north', towns },
    'a larger total': { towns, total: 240, region: { lat: 1, lon: 2 } },
    'the time of the request': { found: { towns }, time: '10:30', ok: true },
    'a generic name': { region: 'north', unit: 'km', results: towns },
    'two levels': { took: 3, hits: { max_score: 1, hits: towns } },
    'links beside the list': { _embedded: { towns }, _links: { self: { href: '/towns' } } },
    'a longer list of related records': { data: towns, included: [{ a: 1 }, { a: 2 }, { a: 3 }] },
    'an id, when it calls itself a collection': { id: 'b1', type: 'TownList', towns },
    'a head and a list': [{ page: 1 }, towns],
    'lists of one on the way': { batches: [{ scope: { name: 'a' }, townRecords: towns }] },
  };
  for (const [name, reply] of Object.entries(replies))
    it(`gives its list with ${name}`, () => expect(grid(reply)).to.eql(TOWNS));

  it('may hold one row or none', () => {
    expect(grid({ towns: [{ town: 'Oslo' }], next: null })).to.eql([['town'], ['Oslo']]);
    expect(grid({ results: [], suggestions: towns, page: 1 }, { empty: 'None' })).to.eql([[]]);
  });

  it('may hold one record', () => {
    expect(grid({ data: { town: 'Oslo' }, meta: { took: 2 } })).to.eql([['town'], ['Oslo']]);
    expect(grid({ parcel: { w: 1, h: 2, d: 3, kg: 4, to: 'Oslo' } })[0]).to.eql(['w', 'h', 'd', 'kg', 'to']);
  });

  it('may hold another shape', () => {
    expect(grid({ base: 'EUR', day: 'Monday', rates: { AUD: 2, BGN: 3, CAD: 4 } })[1]).to.eql(['AUD', '2']);
    expect(grid({ lat: 1, lon: 2, hourly: { hour: [1, 2], wind: [7, 8] } })[2]).to.eql(['2', '8']);
  });

  it('says how many rows there are in all', () => {
    expect(textOf({ towns, total: 1234 })).to.contain('2 of 1,234');
    expect(textOf({ data: towns, meta: { pagination: { total_towns: 9, totalCount: '40' } } })).to.contain(
      '2 of 40',
    );
    expect(textOf({ hits: { total: { value: 50 }, hits: towns } })).to.contain('2 of 50');
  });

  it('says that there are more, if that is all it knows', () => {
    const spring = {
      pageable: { pageNumber: 0, sort: { sorted: false } },
      first: true,
      last: false,
      numberOfElements: 2,
    };
    const signs = [
      spring,
      { page: 1, total_pages: 3 },
      { isLast: false },
      { more: true },
      { has_more: true },
      { IsTruncated: 'true' },
      { nextPageToken: 'a' },
      { NextMarker: 'a' },
      { continuationToken: 'a' },
      { '@odata.nextLink': '/2' },
      { LastEvaluatedKey: { id: { S: 'a' } } },
      { meta: { next_cursor: 'a' } },
      { pageInfo: { hasNextPage: true } },
      { links: [{ rel: 'next', href: '/2' }] },
    ];
    for (const sign of signs)
      expect(textOf({ content: towns, ...sign }), JSON.stringify(sign)).to.contain('2 rows and more');
  });

  it('does not say so of a whole list', () => {
    const signs = [
      { page: 1, total_pages: 1 },
      { isLast: true },
      { has_more: false, next_cursor: 'a' },
      { next: null },
      { next_cursor: 0 },
      { nextSyncToken: 'a' },
      { cursor: 'a', next_cursor: null },
      { after: '2024-01-01' },
      { metadata: { pages: 12 } },
      { next_update: '10:30' },
      { season: { next: 2025 } },
      { links: { next: { href: null } } },
    ];
    for (const sign of signs)
      expect(textOf({ data: towns, ...sign }), JSON.stringify(sign)).not.to.contain('and more');
  });

  it('never takes pages, money or a page size for that number', () => {
    const replies = [
      { data: towns, total_pages: 9 },
      { data: towns, meta: { page: { total: 9 } } },
      { data: towns, total: 9, currency: 'EUR' },
      { data: [{ amount: 4 }, { amount: 5 }], total: 9 },
      { data: towns, paging: { start: 0, count: 9 } },
    ];
    for (const reply of replies) expect(textOf(reply)).not.to.contain('2 of');
  });
});

describe('a list that is most of a reply', () => {
  const trees = [
    { name: 'Ash', qty: 1 },
    { name: 'Elm', qty: 2 },
  ];
  const TREES = [
    ['name', 'qty'],
    ['Ash', '1'],
    ['Elm', '2'],
  ];
  const replies = {
    'flags for its page': { content: trees, first: true, last: false, numberOfElements: 2 },
    'a projection': { spatialReference: { wkid: 4326 }, locations: trees },
    'a season and a week': { season: { year: 2024 }, week: { number: 1 }, events: trees },
    'a smaller list for look-ups': { common: { places: [{ name: 'Quay' }] }, type: 'DEP', trips: trees },
    'a feature around it': {
      type: 'Feature',
      geometry: null,
      properties: { updated: '2024-03-01', units: 'us', periods: trees },
    },
    'the wrappers of XML': {
      '?xml': { '@version': '1.0' },
      root: { '@id': '1', stop: [{ name: 'Quay', trains: trees }] },
    },
    'a notice under a generic name': { Response: { Alert: [{ text: 'Late' }] }, Rates: trees },
    'a name that GraphQL has for an aside': { offset: 0, extensions: trees },
    'a name that is usually an aside': { ok: true, treeInfo: trees },
    'a rival that the count rules out': { count: 2, trees, owners: [{ a: 1 }, { a: 2 }, { a: 3 }] },
  };
  for (const [name, reply] of Object.entries(replies))
    it(`is the rows, with ${name}`, () => expect(grid(reply)).to.eql(TREES));

  it('may hold wrapped items, or tuples', () => {
    const member = [{ Place: { name: 'Ash' } }, { Place: { name: 'Elm' } }];
    expect(grid({ member, metaDataProperty: { found: '2' } }).slice(1)).to.eql([['Ash'], ['Elm']]);
    const result = {
      AAAUSD: [
        [1709251200, '1.5'],
        [1709251260, '1.6'],
      ],
      last: 1709251260,
    };
    expect(grid({ error: [], result }).slice(1)).to.eql([
      ['Feb 29, 2024, 4:00 PM', '1.5'],
      ['Feb 29, 2024, 4:01 PM', '1.6'],
    ]);
  });

  it('is the list that points into another, and not the one pointed into', () => {
    const users = [
      { id: 707, name: 'Ada', town: 'Oslo' },
      { id: 808, name: 'Bo', town: 'Lima' },
    ];
    expect(grid({ users, posts: [{ user_id: 707 }, { user_id: 808 }] })[0]).to.eql(['user_id']);
    expect(grid({ users, posts: [{ author_id: 707 }, { author_id: 808 }] })[0]).to.eql(['author_id']);
  });

  it('is the list that points at the thing beside it', () => {
    const league = { id: 707, name: 'North', sport: 'Darts', land: 'Norway', since: 1990, teams: 8 };
    const games = Array.from({ length: 12 }, (_, at) => ({ id: at, league_id: 707, score: 3 }));
    expect(grid({ league, games })).to.have.length(13);
  });

  it('may be stamped with several times', () => {
    const stamps = ['issued', 'checked', 'valid_from', 'valid_to'].map((name) => [name, '2024-03-01T08:00Z']);
    const reply = {
      ...Object.fromEntries(stamps),
      model: 'Coarse',
      tides: Array(12).fill({ hour: 1, cm: 80 }),
    };
    expect(grid(reply)).to.have.length(13);
  });

  it('may have a heading, if it is long', () => {
    expect(grid({ name: 'League', games: Array(10).fill(trees[0]) })).to.have.length(11);
    expect(grid({ name: 'League', games: trees })[0]).to.eql(['name', 'games']);
  });
});

describe('a record', () => {
  const lines = [
    { sku: 'A', quantity: 1 },
    { sku: 'B', quantity: 2 },
  ];
  const records = [
    { id: 7, placed: 'today', item_count: 2, items: lines },
    { total: 120, items: lines },
    { customer: 'Ada', items: lines },
    { status: 'shipped', towns },
    { first: 'Ada', last: 'King', towns },
    { north: towns, south: towns },
    { page: 1, towns, rivers: [{ river: 'Elbe' }, { river: 'Po' }] },
    { open: [...towns, ...towns, ...towns, ...towns], closed: [towns[0]] },
    {
      parcel_id: 'P1',
      carrier: 'Post',
      scans: [
        { town: 'Oslo', hour: 1 },
        { town: 'Lima', hour: 2 },
      ],
    },
    { number: 'INV-1', customer: 'Ada', lines: Array(4).fill({ about: 'Work', hours: 1, amount: 9 }) },
    { customer: 'Ada', items: Array(3).fill({ sku: 'A', count: 1, price: 9 }) },
    { carrier: 'Post', tracking_number: 'P1', scans: Array(8).fill({ town: 'Oslo', hour: 1, note: 'In' }) },
    {
      kind: 'Service',
      metadata: { name: 'web', uid: 'a1' },
      ports: Array(2).fill({ port: 80, to: 8080, by: 'TCP' }),
    },
    { name: 'Pancakes', servings: 4, ingredients: Array(12).fill({ food: 'Egg', grams: 50, note: 'Fresh' }) },
    {
      account: 'NO1',
      owner: 'Ada',
      balance: 5,
      currency: 'NOK',
      moves: Array(6).fill({ a: 1, b: 2, c: 3, d: 4 }),
    },
    { users: Array(20).fill({ user: 'Ada' }), teams: Array(4).fill({ team: 'Red' }) },
    { hourly: { data: Array(12).fill({ rain: 1 }) }, daily: { data: Array(3).fill({ sun: 1 }) } },
    {
      state: 'packed',
      scans: [
        { town: 'Oslo', hour: 1 },
        { town: 'Lima', hour: 2 },
      ],
    },
    { buyer: { name: 'Ada' }, bought: lines },
    {
      vin: '1ABCD23456E789012',
      make: 'Van',
      recalls: Array(2).fill({ part: 'Brake', year: 2020, open: true }),
    },
    { isbn: '9780000000002', authors: Array(2).fill({ name: 'Ada', born: 1980 }) },
    { '@id': '7', '@currency': 'EUR', line: lines },
    {
      type: 'LineString',
      coordinates: [
        [1, 2],
        [3, 4],
        [5, 6],
      ],
    },
    { matchInfo: { id: 1, a: 1, b: 2, c: 3, d: 4, e: 5 }, liveData: { a: 1, b: 2, c: 3, d: 4, e: 5 } },
    { from: { city: 'A' }, to: { city: 'B' }, fee: { sum: 1 }, tax: { sum: 2 } },
    { dimension: { year: { label: 'Year' } }, value: [1, 2, 3] },
    {
      structure: { name: 'Rates' },
      dataSets: [
        { a: 1, b: 2 },
        { a: 3, b: 4 },
      ],
    },
    { type: 'Point', coordinates: [1, 2] },
    { error: { message: 'No', code: 4, errors: towns } },
    { data: [], error: 'Timed out' },
    { ship_to: { name: 'Ada', street: 'High St' } },
    { billing: { town: 'Oslo' }, shipping: { town: 'Lima' } },
    { tags: ['a', 'b'], colours: ['red', 'blue'] },
    { town: { S: 'Oslo' }, land: { S: 'Norway' }, sea: { S: 'North' } },
  ];
  for (const record of records) {
    it(`stays one row with ${Object.keys(record)}`, () => {
      const [names, ...rows] = grid(record);
      expect(names).to.eql(Object.keys(record));
      expect(rows).to.have.length(1);
    });
  }

  it('is what a reply becomes in an array, or with the rule off', () => {
    expect(grid([{ towns }])[0]).to.eql(['towns']);
    expect(grid({ towns }, { guesses: { envelope: false } })[0]).to.eql(['towns']);
    expect(grid({ a: [1, 2], b: [3, 4] }, {}, { guesses: { columns: false } })).to.have.length(2);
  });
});

describe('keyed rows', () => {
  it('have the key first', () => {
    expect(grid({ u1: towns[0], u2: towns[1] })).to.eql([
      ['key', 'town'],
      ['u1', 'Oslo'],
      ['u2', 'Lima'],
    ]);
    expect(grid({ AUD: 2, BGN: 3, CAD: 4 })).to.eql([
      ['key', 'value'],
      ['AUD', '2'],
      ['BGN', '3'],
      ['CAD', '4'],
    ]);
  });

  it('leave what is said of them all around the table', () => {
    for (const last of ['CCC', 'CCCC']) {
      const reply = { AAA: { open: 1 }, BBB: { open: 2 }, [last]: { open: 3 }, date: '2024-03-01' };
      expect(grid(reply)).to.eql([
        ['key', 'open'],
        ['AAA', '1'],
        ['BBB', '2'],
        [last, '3'],
      ]);
      const page = mount(testViewer().tableFor(reply));
      page.querySelector('[part=reply] summary').click();
      expect(page.textContent).to.contain('Mar 1, 2024');
    }
  });

  it('keep a row whose record is null', () => {
    expect(grid({ Ada: towns[0], Bo: towns[1], Cy: towns[0], Di: towns[1], Ed: null }).at(-1)[0]).to.equal(
      'Ed',
    );
  });

  it('keep a stray value, and a field called key', () => {
    const [names, ...rows] = grid({ u1: { key: 'a' }, u2: { key: 'b' }, note: 'late' });
    expect(names).to.eql(['key 2', 'key', 'value']);
    expect(rows[0].slice(0, 2)).to.eql(['u1', 'a']);
    expect(rows[2][2]).to.equal('late');
  });
});

describe('columns', () => {
  it('give a row for each index, up to the longest', () => {
    const [names, ...rows] = grid({ x: [1, 2, 3], y: [4, 5, 6], z: [7] });
    expect(names).to.eql(['x', 'y', 'z']);
    expect(rows.map(([x, y]) => x + y)).to.eql(['14', '25', '36']);
    expect(rows[0][2]).to.equal('7');
  });

  it('may be long', () => {
    const x = Float64Array.from({ length: 1200 }, (_, index) => index % 500);
    const rows = grid({ x, y: [...x] });
    expect(rows).to.have.length(1201);
    expect(rows.at(-1)).to.eql(['199', '199']);
  });

  it('may be an Arrow table or record batch', () => {
    const table = tableFromArrays({ town: ['Oslo', 'Lima'], rain: Int32Array.of(7, 1) });
    const expected = [
      ['town', 'rain'],
      ['Oslo', '7'],
      ['Lima', '1'],
    ];
    expect(grid(table)).to.eql(expected);
    expect(grid(table.batches[0])).to.eql(expected);
  });

  it('read the dates and structs of Arrow', () => {
    const table = tableFromJSON([{ seen: new Date('2024-03-01T18:30:00Z'), by: { name: 'Ada' } }]);
    expect(grid(table)[1][0]).to.match(/^Mar 1, 2024, 10:30\sAM$/);
    expect(grid(table)[1][1]).to.equal('Ada');
  });
});

describe('tuples', () => {
  const expected = [
    ['town', 'rain'],
    ['Oslo', '7'],
    ['Lima', '1'],
  ];
  const data = [
    ['Oslo', 7],
    ['Lima', 1],
  ];

  it('stand under their names', () => {
    expect(grid({ columns: ['town', 'rain'], data })).to.eql(expected);
    expect(grid({ fields: [{ name: 'town' }, { name: 'rain' }], rows: data })).to.eql(expected);
    expect(grid([['town', 'rain'], ...data])).to.eql(expected);
  });

  it('keep a first tuple that may be data', () => {
    expect(
      grid([
        ['a', 'b'],
        ['c', 'd'],
        ['e', 'f'],
      ]),
    ).to.have.length(4);
    expect(
      grid([
        ['name', 'Ada'],
        ['age', 36],
        ['cats', 2],
      ]),
    ).to.have.length(4);
  });

  it('keep every cell when names repeat or run out', () => {
    expect(grid({ columns: ['a', 'a', '__proto__'], data: [[1, 2, 3, 4]] })).to.eql([
      ['a', 'a 2', '__proto__', '#4'],
      ['1', '2', '3', '4'],
    ]);
  });
});

describe('what is out of sight', () => {
  it('stays masked in every shape', () => {
    const replies = [
      { tokens: [{ text: 'hunter2' }] },
      { u1: towns[0], u2: towns[1], password: { town: 'hunter2' } },
      { n: [1, 2], password: ['hunter2', 'hunter2'] },
      { columns: ['door', 'door'], data: [['hunter2', 'hunter2']] },
    ];
    for (const reply of replies)
      expect(textOf(reply, { sensitiveFields: [/^door$/] }))
        .to.contain(MASK)
        .and.not.contain('hunter2');
  });

  it('stays behind its presenter', () => {
    class Member {
      town = 'Oslo';
      salary = 'plenty';
    }
    const presenters = [definePresenter({ for: Member, global: false, fields: { town: true } })];
    for (const reply of [{ u1: new Member(), u2: new Member() }, { data: new Member() }])
      expect(textOf(reply, { presenters })).to.contain('Oslo').and.not.contain('plenty');
  });

  it('is not looked for in a Map or a class instance', () => {
    expect(grid(Object.assign(new (class Page {})(), { towns }))[0]).to.eql(['towns']);
    expect(grid(new Map([['towns', towns]]))[0]).not.to.include('town');
  });
});

describe('awkward replies', () => {
  it('keep their other fields when one throws', () => {
    const reply = {
      town: 'Oslo',
      get data() {
        throw new Error('No');
      },
    };
    expect(grid(reply)[1][0]).to.equal('Oslo');
  });

  it('may be circular', () => {
    const reply = { towns };
    reply.meta = reply;
    expect(grid(reply)).to.eql(TOWNS);
  });

  it('never throw or report an error', () => {
    const key = fc.constantFrom('data', 'columns', 'total', 'id', 'u1', 'u2', '__proto__', 'meta', 'time');
    const { tableFor, errors } = testViewer();
    fc.assert(
      fc.property(fc.anything({ key, maxDepth: 3 }), (reply) => void mount(tableFor(reply))),
      { seed: 10, numRuns: 200 },
    );
    expect(errors).to.eql([]);
  });
});

describe('many records by key', () => {
  it('are copied only when they are read', () => {
    const read = new Set();
    const record = (at) => ({
      get town() {
        read.add(at);
        return `Town ${at}`;
      },
      ...(at === 4998 && { key: 'own' }),
    });
    const reply = Object.fromEntries(Array.from({ length: 5000 }, (_, at) => [`u${at}`, record(at)]));
    expect(grid(reply, {}, { limits: { rows: 2 } })).to.deep.equal([
      ['key 2', 'town'],
      ['u0', 'Town 0'],
      ['u1', 'Town 1'],
    ]);
    expect(read.size).to.be.below(200);
  });
});
