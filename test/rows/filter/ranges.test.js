import { expect } from 'chai';
import { tableWith } from '../../support/elements.js';
import { chips, passing, rowsOf } from '../../support/filters.js';
import { testViewer } from '../../support/page.js';

/** The rows that pass a range on a column of these values, and its chip. */
async function ranged(name, values, range, { as, others, ...properties } = {}) {
  const options = { ...properties.options, ...(as && { overrides: { [name]: as } }) };
  const filters = [{ field: name, ...range }];
  const table = await tableWith({
    rows: rowsOf(name, values, others),
    filters,
    filterable: true,
    ...properties,
    options,
  });
  return [await passing(table), ...chips(table)];
}

const oneDay = (day) => ({ min: day, max: day });

describe('a range', () => {
  const RARE = [17, 1033, 2500, 3777, 4998];
  const among = (filler, value) =>
    Array.from({ length: 5000 }, (_, at) => (RARE.includes(at) ? value : filler));

  for (const filler of [null, undefined, '', 'n/a', 'pending'])
    it(`finds five values among 5,000 of ${JSON.stringify(filler)}`, async () => {
      expect((await ranged('refund', among(filler, 25), { min: 1 }))[0]).to.eql(RARE);
      expect((await ranged('refund', among(filler, '2024-03-01'), oneDay('2024-03-01')))[0]).to.eql(RARE);
    });

  it('sets amounts against numbers, and times against dates', async () => {
    const values = [5, '2024-03-01', 'n/a', '7.5', true, [3], 'deadbeef'];
    expect((await ranged('a', values, { min: 1 }))[0]).to.eql([0, 3]);
    expect((await ranged('a', values, { min: '2020-01-01' }))[0]).to.eql([1]);
  });

  it('is not met by hashes or names of months, which only sort as numbers', async () => {
    expect((await ranged('a', ['deadbeef', '0123abcd'], { min: 1 }))[0]).to.eql([]);
    expect((await ranged('a', ['March', 'April'], { min: 1 }))[0]).to.eql([]);
  });
});

describe('a range of amounts', () => {
  for (const [title, name, values, range, options, expected] of [
    ['float noise', 'a', [0.1 + 0.2, 0.30001], { max: 0.3 }, {}, [[0], '≤ 0.3']],
    ['noise below', 'a', [0.7 - 0.4, 0.29999], { min: 0.3 }, {}, [[0], '≥ 0.3']],
    ['rounded money', 'a', [1.004, 1.006], { max: 1 }, { as: 'currency' }, [[0], '≤ $1.00']],
    [
      'a limit that is finer than the cells',
      'a',
      [1234, 1231],
      { min: 1234 },
      { as: 'size' },
      [[0], '≥ 1.234 kB'],
    ],
    [
      'compact numbers',
      'a',
      [1_234_567, 1_236_000],
      { max: 1_230_000 },
      { as: 'human' },
      [[0], '≤ 1.23 million'],
    ],
    [
      'long integers',
      'a',
      [9007199254740993n, 9007199254740994n, 9007199254740992n],
      oneDay('9007199254740993'),
      {},
      [[0], '9,007,199,254,740,993'],
    ],
    ['long decimals', 'a', ['0.30000000000000000001', '0.3'], { max: 0.3 }, {}, [[1], '≤ 0.3']],
    [
      'a limit that lost its digits',
      'a',
      [12345678901234567890n, 1n],
      { min: 2, max: Number(12345678901234567890n) },
      {},
      [[0], '2 – 12,345,678,901,234,567,000'],
    ],
    [
      'ratios',
      'a',
      [0.1, 0.45, 0.9],
      { max: 0.5 },
      { as: { as: 'percentage', ratio: true } },
      [[0, 1], '≤ 50%'],
    ],
    ['cents', 'price_cents', [1000, 9000], { max: 5000 }, { others: { currency: 'EUR' } }, [[0], '≤ €50.00']],
    ['seconds', 'wait_seconds', [30, 90, 600], { min: 60, max: 120 }, {}, [[1], '1 min – 2 min']],
    [
      'objects',
      'a',
      [
        { value: '5.00', currency: 'EUR' },
        { value: '7.50', currency: 'EUR' },
      ],
      { min: 6 },
      {},
      [[1], '≥ €6.00'],
    ],
    ['written amounts', 'a', ['$1,200', '$90', 'n/a', 'n/a'], { min: 100 }, {}, [[0], '≥ 100']],
    ['identifiers', 'order_id', [48213, 48214], { min: 48214 }, {}, [[1], '≥ 48214']],
  ])
    it(`goes by what the cell shows for ${title}`, async () =>
      expect(await ranged(name, values, range, options)).to.eql(expected));

  it('names no currency in its chip if the column has several, and each if their minor units differ', async () => {
    const chipOf = async (currencies) => {
      const rows = currencies.map((currency, id) => ({ id, amount: 900, currency }));
      return chips(
        await tableWith({
          rows,
          filterable: true,
          filters: [{ field: 'amount', max: 5000 }],
          options: { minorUnits: true },
        }),
      );
    };
    expect(await chipOf(['USD', 'EUR'])).to.eql(['≤ 50']);
    expect(await chipOf(['USD', 'JPY', 'EUR'])).to.eql(['≤ $50.00 / ¥5,000']);
  });

  it('cannot probe a number that an app’s formatter does not show', async () => {
    const viewer = testViewer({ formatters: { hidden: () => '***' } });
    expect((await ranged('a', [2, 12], { min: 5 }, { as: 'hidden', viewer }))[0]).to.eql([]);
  });

  it('reaches the cells of an app’s formatter', async () => {
    const viewer = testViewer({ formatters: { kilos: (value) => `${value} kg` } });
    expect(await ranged('a', [2, 12], { min: 5 }, { as: 'kilos', viewer })).to.eql([[1], '≥ 5 kg']);
  });
});

describe('a range of times', () => {
  const LATE = '2024-10-16T03:00:00Z';
  const DAY = ['2024-10-15', 'Oct 15, 2024'];

  for (const [title, values, [day, chip], options, expected] of [
    ['days among times', ['2024-10-15', '2024-10-16', LATE, '2024-10-16T12:00:00Z'], DAY, {}, [0, 2]],
    [
      'times with no zone among others',
      ['2024-10-15 01:00', '2024-10-16 01:00', LATE, LATE],
      DAY,
      {},
      [0, 2, 3],
    ],
    ['written times', ['2024/03/25 01:00', '2024/03/26 01:00'], ['2024-03-25', 'Mar 25, 2024'], {}, [0]],
    ['dates with slashes', ['25/03/2024 01:00', '26/03/2024 01:00'], ['2024-03-25', 'Mar 25, 2024'], {}, [0]],
    ['the table’s zone', [LATE, '2024-10-15T03:00:00Z'], DAY, { timeZone: 'Asia/Tokyo' }, [1]],
    ['the field’s zone', [LATE, '2024-10-15T03:00:00Z'], DAY, { as: { timeZone: 'Asia/Tokyo' } }, [1]],
    [
      'the format’s zone',
      [LATE, '2024-10-15T03:00:00Z'],
      DAY,
      { as: { as: 'date', format: { dateStyle: 'medium', timeZone: 'UTC' } } },
      [1],
    ],
    ['text as written', [LATE, '2024-10-15T23:00:00-11:00'], DAY, { as: 'text' }, [1]],
    ['relative times', [LATE, '2024-10-16T12:00:00Z'], DAY, { as: 'relative' }, [0]],
    [
      'the day that the clocks change',
      ['2024-11-03T07:00:00Z', '2024-11-04T07:59:00Z', '2024-11-04T08:00:00Z'],
      ['2024-11-03', 'Nov 3, 2024'],
      {},
      [0, 1],
    ],
  ])
    it(`keeps the rows that show one day, for ${title}`, async () =>
      expect(await ranged('a', values, oneDay(day), options)).to.eql([expected, chip]));

  for (const [unit, write] of Object.entries({
    seconds: (seconds) => seconds,
    'seconds in text': String,
    milliseconds: (seconds) => seconds * 1000,
    nanoseconds: (seconds) => `${seconds}000000000`,
  }))
    it(`takes limits in ${unit} as they were sent, and in milliseconds`, async () => {
      const values = [1709317800, 1709404200, 1709490600].map(write);
      const expected = [[1, 2], '≥ Mar 2, 2024, 10:30 AM'];
      expect(await ranged('created_at', values, { min: values[1] })).to.eql(expected);
      expect(await ranged('created_at', values, { min: 1709404200000 })).to.eql(expected);
      expect((await ranged('created_at', values, { max: values[1] }))[0]).to.eql([0, 1]);
    });

  it('includes the minute that a cell shows, unless the limit has seconds', async () => {
    const values = ['2024-03-01T18:30:05Z', '2024-03-01T18:30:45Z', '2024-03-01T18:31:00Z'];
    expect(await ranged('a', values, { max: '2024-03-01T10:30' })).to.eql([
      [0, 1],
      '≤ Mar 1, 2024, 10:30 AM',
    ]);
    expect(await ranged('a', values, { max: '2024-03-01T18:30:10Z' })).to.eql([
      [0],
      '≤ Mar 1, 2024, 10:30:10 AM',
    ]);
  });

  it('takes a midnight, in UTC or on the reader’s clock, for its day', async () => {
    for (const limit of ['2024-03-02T00:00:00Z', '2024-03-02T08:00:00Z'])
      expect(await ranged('a', ['2024-03-01', '2024-03-02', '2024-03-03'], oneDay(limit))).to.eql([
        [1],
        'Mar 2, 2024',
      ]);
  });

  it('leaves out the zeros that stand for never', async () => {
    expect((await ranged('deleted_at', [1709251300, 0], { max: 1709337700 }))[0]).to.eql([0]);
  });

  it('names the day in its chip where cells show only the month', async () => {
    const as = { as: 'date', format: { year: 'numeric', month: 'short' } };
    expect(await ranged('a', ['2024-03-05', '2024-04-05'], { min: '2024-03-10' }, { as })).to.eql([
      [1],
      '≥ Mar 10, 2024',
    ]);
  });

  it('takes a time of day', async () => {
    expect(await ranged('a', ['09:00', '18:30'], { min: '10:00' }, { as: 'time' })).to.eql([
      [1],
      '≥ 10:00 AM',
    ]);
  });

  it('survives a limit beyond all dates', async () => {
    expect((await ranged('a', ['2024-03-01', LATE], { min: -1e300, max: 1e300 }))[0]).to.eql([0, 1]);
  });
});

describe('a range over dates that were sent as digits', () => {
  it('takes its limits as dates, or as the digits', async () => {
    for (const min of ['2024-03-01', 20240301, '20240301', 20240300]) {
      expect((await ranged('trade_date', ['20240229', '20240301', '20240302'], { min }))[0]).to.eql([1, 2]);
    }
  });
});

describe('a filter for text', () => {
  it('finds a date by the digits that were sent', async () => {
    expect((await ranged('trade_date', ['20240229', '20240301'], { contains: '202403' }))[0]).to.eql([1]);
  });
});
