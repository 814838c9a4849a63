import { expect } from 'chai';
import { explain, tableFor, viewText } from 'lit-auto-view';
import { column, part, settled, tableWith } from '../support/elements.js';
import { open, openAll } from '../support/opening.js';
import { cells, headings, mount, pairs, texts } from '../support/page.js';

const reply = {
  data: [{ city: 'Oslo' }, { city: 'Lima' }],
  total_count: 1234,
  next_cursor: 'abc',
  api_key: 'x1x1',
};
const features = [
  { type: 'Feature', properties: { name: 'P1', free: 349, type: 'Garage', password: 'x1x1' } },
  { type: 'Feature', properties: { name: 'P2', free: 12, type: 'Street' } },
];

describe('what stood around the rows', () => {
  it('is counted, and opens with its secrets masked', () => {
    const page = mount(tableFor(reply));
    expect(texts(page, '[part=status]')).to.deep.equal(['2 of 1,234']);
    expect(page.textContent).to.not.include('abc');
    expect(pairs(open(page))).to.deep.equal([
      ['Total count', '1234'],
      ['Next cursor', 'abc'],
      ['API key', '••••••••'],
    ]);
    expect(viewText(reply, 'table')).to.equal('City\nOslo\nLima\n2 of 1,234');
  });

  it('is counted once in the element, with or without a toolbar or a search', async () => {
    const table = await tableWith({ rows: reply });
    const counts = () => texts(table.shadowRoot, '[part=status]');
    expect(counts()).to.deep.equal(['2 of 1,234']);
    await settled(Object.assign(table, { searchable: true }));
    expect(counts()).to.deep.equal(['2 of 1,234']);
    await settled(Object.assign(table, { search: 'lima' }));
    expect(counts()).to.deep.equal(['1 row', '2 of 1,234']);
    expect(open(part(table, 'reply')).textContent).to.include('abc');
  });

  it('keeps the warning of a reply with no rows, and the header of a pair', () => {
    const page = mount(tableFor({ data: [], warnings: ['Index is stale'] }));
    expect(openAll(page).textContent).to.include('No rows').and.include('Index is stale');
    expect(pairs(open(mount(tableFor([{ page: 1 }, reply.data]))))).to.deep.equal([['Page', '1']]);
  });

  it('leaves out what except or expand: false keeps back', () => {
    const both = { data: [{ status: 'a', city: 'Oslo' }], status: 'hidden', has_more: false };
    expect(openAll(mount(tableFor(both, { except: ['status'] }))).textContent)
      .to.include('Oslo')
      .and.not.include('hidden');
    expect(mount(tableFor(reply, { expand: false })).querySelector('summary')).to.equal(null);
  });
});

describe('a spread payload', () => {
  it('keeps its paths as names, and its secrets masked', async () => {
    const table = await tableWith({ rows: features, sort: 'properties.free' });
    expect(headings(table.shadowRoot)).to.deep.equal(['Type', 'Name', 'Free', 'Properties type', 'Password']);
    expect(column(table, '"properties.name"')).to.deep.equal(['P2', 'P1']);
    expect(await table.toCSV()).to.include('P1,349,Garage,••••••••');
  });

  it('keeps a late row’s payload that is no object', () => {
    const rows = [
      ...Array(40).fill(features[1]),
      { type: 'Feature', properties: 'withheld' },
      ...Array(400).fill(features[1]),
    ];
    expect(cells(mount(tableFor(rows)))[40]).to.deep.equal(['Feature', '', '', '', 'withheld']);
  });

  it('takes options by path, and is not spread when they name it', () => {
    const first = (options) => cells(mount(tableFor(features.slice(1), options)))[0];
    const overrides = { 'properties.free': 'currency' };
    expect(first({ except: ['properties.type'], overrides })).to.deep.equal(['Feature', 'P2', '$12.00']);
    expect(first({ except: ['properties'] })).to.deep.equal(['Feature']);
    expect(first({ overrides: { properties: { label: 'All' } } })).to.deep.equal(['Feature', 'P2']);
  });
});

describe('columns named by numbers', () => {
  it('follow the others', () => {
    const rows = [{ region: 'North', 2023: 4, 2024: 5 }];
    expect(headings(mount(tableFor(rows)))).to.deep.equal(['Region', '2023', '2024']);
    expect(headings(mount(tableFor(rows, { guesses: { numberedLast: false } })))).to.deep.equal([
      '2023',
      '2024',
      'Region',
    ]);
  });
});

describe('explain of a whole reply', () => {
  it('names the shape', () => {
    expect(explain(reply)).to.deep.equal([
      { name: 'city', as: 'text', reason: 'text, shown as written', shape: 'the list at data (envelope)' },
    ]);
    expect(explain(features)[1].shape).to.equal('a field of properties (payload)');
  });

  it('gives the same table when it is pasted back, with no secret shown', () => {
    const settings = [
      {
        name: 'DB_PASSWORD',
        value: 'hunter2',
        db: 'postgres://app:hunter2@db/x',
        by: { name: 'Ada', id: 9 },
      },
      { name: 'REGION', value: 'north', db: 'none' },
    ];
    for (const data of [reply, { features }, { time: [1, 2, 3], temp: [4, 5, 6] }, settings]) {
      const fields = JSON.parse(JSON.stringify(explain(data)));
      const [pasted, guessed] = [{ fields }, {}].map(
        (options) => openAll(mount(tableFor(data, options))).textContent,
      );
      expect(pasted)
        .to.equal(guessed)
        .and.not.match(/x1x1|hunter2/);
    }
  });
});
