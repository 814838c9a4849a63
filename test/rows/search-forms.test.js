import { expect } from 'chai';
import { column, settled, tableWith } from '../support/elements.js';
import { eventually, pause } from '../support/page.js';

const found = async (values, search, properties) =>
  column(await tableWith({ rows: values.map((it, id) => ({ id, it })), search, ...properties }), 'id');

describe('a search', () => {
  it('takes a quoted phrase as one term', async () => {
    const places = ['New York', 'York, New Town', '12" pipe'];
    for (const search of ['"New York"', '“new  york”', '"New Y'])
      expect(await found(places, search)).to.deep.equal(['0']);
    expect(await found(places, '12"')).to.deep.equal(['2']);
  });

  it('finds a date by the ISO form it came in', async () => {
    const dates = ['2024-03-01', '2024-03-01T01:00:00Z', new Date('2024-03-02T12:00Z'), '2024-04-01'];
    expect(await found(dates, '2024-03-01')).to.deep.equal(['0', '1']);
    expect(await found(dates, '2024-03')).to.deep.equal(['0', '1', '2']);
    expect(await found(dates, '2024-03', { options: { overrides: { it: 'masked' } } })).to.deep.equal([]);
  });

  it('finds five or more digits that only a date’s text has', async () => {
    const dates = ['2024-12-28', '9999-12-31T23:30:00Z', new Date(8e15), '2023-01-01'];
    const records = dates.map((due) => ({ name: 'Depot', due }));
    const foundIn = (locale, search) => found(records, search, { locale, timeZone: 'Asia/Tokyo' });
    expect(await foundIn('de', '122024')).to.deep.equal(['0']);
    expect(await foundIn('en', '122024')).to.deep.equal([]);
    expect(await foundIn('en', '10000')).to.deep.equal(['1']);
    expect(await foundIn('de', '0110000')).to.deep.equal(['1']);
    expect(await foundIn('th', '10543')).to.deep.equal(['1']);
    expect(await foundIn('en', '255479')).to.deep.equal(['2']);
  });

  it('finds a month that runs into its year only where it has no day', async () => {
    for (const locale of ['sk', 'vi'])
      for (const search of ['122024', '220'])
        expect(await found([{ name: 'Depot', month: '2024-12' }], search, { locale })).to.deep.equal(['0']);
  });

  it('finds an early Date by its ISO form', async () => {
    const dates = [new Date('0001-01-01T12:00Z'), new Date('0999-06-10T12:00Z')];
    expect([await found(dates, '0001-01-01'), await found(dates, '0999-06')]).to.deep.equal([['0'], ['1']]);
  });

  it('finds the year that a date shows, where the value has another or none', async () => {
    const rows = [
      {
        id: 0,
        at: '2023-12-31T23:00:00Z',
        written: '/Date(1000)/',
        created_at: 1.3e9,
        ended_at: '1600000000',
      },
      {
        id: 1,
        at: '4820-12-31T23:00:00Z',
        written: '31 Dec 1998 23:00 GMT',
        created_at: 1.4e9,
        ended_at: '1700000000',
      },
    ];
    const table = await tableWith({ rows, timeZone: 'Asia/Tokyo' });
    const years = { 2024: '0', 1970: '0', 2011: '0', 2020: '0', 4821: '1', 821: '1', 1999: '1', 2014: '1' };
    for (const [search, id] of Object.entries(years))
      expect(column(await settled(Object.assign(table, { search })), 'id'), search).to.deep.equal([id]);
  });

  it('takes the digits of any script for one another', async () => {
    expect(await found([48213.5, 77], '48213', { locale: 'fa' })).to.deep.equal(['0']);
    expect(await found([48213.5, 77], '213.5', { locale: 'ar-EG' })).to.deep.equal(['0']);
    expect(await found([48213.5, 77], '७७')).to.deep.equal(['1']);
  });

  it('formats a repeated value once, and skips the columns that cannot hold the word', async () => {
    const rows = Array.from({ length: 20_000 }, (_, id) => ({
      id,
      at: new Date(1.7e12 + id * 1e6).toISOString(),
      city: `c${id % 5}`,
    }));
    const table = await tableWith({ rows, fields: 'id, at, city' });
    const own = Object.getOwnPropertyDescriptor(Intl.DateTimeFormat.prototype, 'format');
    let formatted = 0;
    Object.defineProperty(Intl.DateTimeFormat.prototype, 'format', {
      get: function () {
        return (formatted++, own.get.call(this));
      },
    });
    try {
      await settled(Object.assign(table, { search: 'c3' }));
    } finally {
      Object.defineProperty(Intl.DateTimeFormat.prototype, 'format', own);
    }
    expect(table.shadowRoot.querySelector('table').ariaRowCount).to.equal('4001');
    expect(formatted).to.be.below(3000);
  });
});

describe('the old rows of a search that has found none yet', () => {
  it('stay for a tenth of a second, however often the table is drawn', async () => {
    // Only formatting a cell takes time on this clock.
    let clock = performance.now();
    const block = ({ text }) => ((clock += 0.5), text);
    const rows = Array.from({ length: 4000 }, (_, id) => ({ id, note: `n${id}` }));
    const table = await tableWith({ rows, options: { overrides: { note: { block } } } });
    const firstAfter = async (properties) => {
      await Object.assign(table, properties).updateComplete;
      return column(table, 'note')[0];
    };
    await settled(Object.assign(table, { search: 'n' }));
    performance.now = () => clock;
    try {
      expect(await firstAfter({ search: 'absent' })).to.equal('n0');
      expect(await firstAfter({ caption: 'Notes' })).to.equal('n0');
      clock += 100;
      expect(await firstAfter({ caption: 'Other notes' })).to.equal(undefined);
    } finally {
      delete performance.now;
    }
  });
});

describe('rows that are replaced more often than a search takes', () => {
  it('are searched to the end, and the newest show at last', async () => {
    const slow = ({ text }) => {
      for (const end = performance.now() + 0.05; performance.now() < end;);
      return text;
    };
    const rowsOf = (round) =>
      Array.from({ length: 4000 }, (_, id) => ({ id, note: id === 3999 ? `last ${round}` : 'a' }));
    const table = await tableWith({ rows: rowsOf(0), options: { overrides: { note: { block: slow } } } });
    table.search = 'last';
    const seen = new Set();
    let round = 0;
    await eventually(async () => {
      table.rows = rowsOf(++round);
      await pause(20);
      for (const note of column(table, 'note')) if (note !== 'a') seen.add(note);
      expect(seen.size).to.be.at.least(2);
    });
    expect(await table.toCSV()).to.equal(`ID,Note\r\n3999,last ${round}\r\n`);
    expect(column(await settled(table), 'note')).to.deep.equal([`last ${round}`]);
  });
});
