import { expect } from 'chai';
import { tableFor } from 'lit-auto-view';
import { mount, pairs, texts } from '../support/page.js';

const cellOf = (value) => mount(tableFor([{ it: value }])).querySelector('td');

describe('nested values in a cell', () => {
  it('takes one line', () => {
    expect(cellOf({ name: 'Depot' }).textContent).to.equal('Depot');
    expect(cellOf({ w: 2, h: 3, d: null }).textContent).to.equal('W: 2, H: 3');
    expect(cellOf([{ w: 2 }, { w: 3 }]).textContent).to.equal('W: 2; W: 3');
  });

  it('brackets the parts of a part', () => {
    expect(cellOf({ box: { w: 2, h: 3 }, tags: ['a', 'b'], n: 1 }).textContent).to.equal(
      'Box: (W: 2, H: 3), Tags: (a and b), N: 1',
    );
  });

  it('opens to the whole when it is long', () => {
    const cell = cellOf({
      street: 'A very long street name indeed',
      city: 'A long city name too',
      zip: 12345,
    });
    expect(texts(cell, 'summary')).to.deep.equal([
      'Street: A very long street name indeed, City: A long city n…',
    ]);
    cell.querySelector('summary').click();
    expect(pairs(cell).at(-1)).to.deep.equal(['Zip', '12345']);
  });

  it('leads with its own plain values when it is cut', () => {
    const amount = { min: 0, max: 2, lower_range: 0, upper_range: 2, units: 'mm' };
    const rows = [{ id: 1, town: 'Oslo', rain: { amount, note: null, chance: 60 } }];
    expect(texts(mount(tableFor(rows)), 'summary')[0]).to.match(/^Chance: 60, Amount: \(Min: 0/);
  });

  it('opens a long list of records to a table', () => {
    const cell = cellOf(Array.from({ length: 20 }, (_, w) => ({ w })));
    cell.querySelector('summary').click();
    expect(cell.querySelectorAll('details table tbody tr')).to.have.length(20);
  });
});
