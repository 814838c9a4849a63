import { expect } from 'chai';
import { column, tableWith } from '../../support/elements.js';

/** A field's name, and its values in a reader's order. */
const ORDERS = [
  ['a', ['Jan', 'February', 'Apr', 'December']],
  ['a', ['v1.9.0', 'v1.10.0-rc1', 'v1.10.0']],
  ['a', ['9b33333', 'a100000', 'a20000f']],
  ['a', ['3.9', '3.9.1', '3.10']],
  ['version', ['1.9', '1.10-beta', '1.10']],
  ['a', ['-$5', '$950', '$1,200']],
  ['a', ['9,50 €', '950,00 €', '1.200,00 €']],
  ['a', ['25/12/2023', '03/01/2024', '02/02/2024']],
  ['a', ['12/25/2023', '01/03/2024', '02/02/2024']],
  ['a', ['01/03/2024', '02/02/2024', '12/11/2023']],
  ['a', ['0a11111', '10f2222', '1e22222', '9b33333']],
];

async function sorted(name, values, shown = name) {
  const rows = values.map((value, rank) => ({ [name]: value, rank })).reverse();
  return column(await tableWith({ rows, sort: [{ field: name, direction: 'ascending' }] }), shown);
}

describe('the order of a column', () => {
  for (const [name, values] of ORDERS)
    it(`is ${values.join(' < ')}`, async () => expect(await sorted(name, values)).to.deep.equal(values));

  it('tells microseconds apart', async () => {
    for (const times of [
      ['2024-03-01T18:30:00.000001Z', '2024-03-01T18:30:00.000002Z'],
      ['1709317800.000001', '1709317800.000002'],
    ])
      expect(await sorted('time', times, 'rank')).to.deep.equal(['0', '1']);
  });
});
