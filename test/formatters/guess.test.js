import { expect } from 'chai';
import { view, viewText } from 'lit-auto-view';
import { mount, pairs, shows } from '../support/page.js';

class Person {
  #name = 'Ada';
  fullName() {
    return `${this.#name} L`;
  }
}
class Shop {
  get display_name() {
    return 'Corner shop';
  }
}
class Point {
  x = 1;
  toString() {
    return '(1, 2)';
  }
}

describe('guess', () => {
  shows([
    [{ name: '', title: 'Spring sale' }, 'guess', 'Spring sale'],
    [{ title: 'Dr', first_name: 'A', last_name: 'B' }, 'guess', 'A B'],
    [{ 'Full Name': 'Ada L', name: 'ada' }, 'guess', 'Ada L'],
    [{ name: 'Bolts <b>M6</b> & nuts' }, undefined, 'Bolts <b>M6</b> & nuts'],
    [{ toLabel: () => 'Label', name: 'Name' }, undefined, 'Label'],
    [{ name: { first_name: 'A', last_name: 'B' } }, undefined, 'A B'],
    [{ value: 0 }, undefined, '0'],
    [new Person(), undefined, 'Ada L'],
    [new Shop(), undefined, 'Corner shop'],
    [new Point(), undefined, '(1, 2)'],
    ['2024-03-01', 'guess', 'Mar 1, 2024'],
  ]);
  shows([[{ name: 'Bolt', sku: 'M6' }, undefined, 'M6']], { guessingMethods: ['sku'] });

  it('falls back to a definition list at the top', () => {
    expect(pairs(mount(view({ w: 2, toString: 'wide' })))).to.deep.equal([
      ['W', '2'],
      ['To string', 'wide'],
    ]);
  });

  it('stops at a label that is its own object', () => {
    const loop = {};
    loop.name = loop;
    expect(viewText(loop)).to.equal('↻ Circular reference');
  });

  it('does not call a record by a measurement, which would lose the rest', () => {
    expect(viewText([{ on: '2024-03-01', value: 5 }])).to.equal('On\tValue\nMar 1, 2024\t5');
    expect(viewText({ price: { value: '19.99', currency: 'EUR' } })).to.equal('Price: €19.99');
    expect(
      viewText([
        { id: 1, value: 5 },
        { title: 1776, year: 1972 },
        { first_name: 'Ann', last_name: '', title: 'CEO' },
      ]),
    ).to.equal('5, 1776, and Ann');
  });

  it('puts attrs on the list or table that it falls back to', () => {
    const tags = [{ w: 2 }, [{ w: 2 }]].map(
      (value) => mount(view(value, { attrs: { class: 'mine' } })).querySelector('.mine').localName,
    );
    expect(tags).to.deep.equal(['dl', 'table']);
  });
});
