import { expect } from 'chai';
import { definePresenter } from 'lit-auto-view/presenters';
import { mount, testViewer } from '../support/page.js';

function namesIn(rows, options, config) {
  const table = mount(testViewer(config).tableFor(rows, options)).querySelector('table');
  return [...table.querySelectorAll(':scope > thead th')].map((heading) => heading.dataset.field);
}

const park = { name: 'P1', free: 349, open: true };
const large = { ...park, floors: 3, lifts: 1, town: 'Oslo' };

describe('a payload', () => {
  it('is spread over columns', () => {
    expect(namesIn([{ type: 'Feature', properties: park }])).to.eql([
      'type',
      'properties.name',
      'properties.free',
      'properties.open',
    ]);
  });

  for (const key of ['_source', 'attributes', 'resource', 'fields', 'node']) {
    it(`may be small under the name ${key}`, () => {
      expect(namesIn([{ id: 1, [key]: park }])).to.include(`${key}.free`);
    });
  }

  it('may have any name if it is large', () => {
    expect(namesIn([{ rank: 1, garage: large }])).to.include('garage.free');
  });

  it('stays in one column with the rule off', () => {
    expect(namesIn([{ properties: park }], { guesses: { payload: false } })).to.eql(['properties']);
  });

  const others = {
    'an address': { id: 1, ship_to: { name: 'Ada', street: 'High St', city: 'Oslo' } },
    'an amount': { amount: { value: '5.00', currency: 'EUR' } },
    'an error': { error: large },
    'an author': { id: 1, title: 'Sale', price: 5, author: { name: 'Ada', id: 9 } },
    'a note on the row': { attributes: { type: 'Garage', url: '/garages/1' }, Id: 'g1' },
    'one of two peers': { before: large, after: large },
    'a secret': { credentials: large },
    'an object keyed by data': { data: { '2024-03-01': 1, '2024-03-02': 2 } },
    'an object whose path a key already has': { data: park, 'data.name': 'P2' },
  };
  for (const [name, row] of Object.entries(others))
    it(`is not ${name}`, () => expect(namesIn([row])).to.have.members(Object.keys(row)));

  it('is not an object that has a presenter', () => {
    const Park = definePresenter({ for: (value) => 'free' in value, global: false, fields: { name: true } });
    expect(namesIn([{ data: park }], {}, { presenters: [Park] })).to.eql(['data']);
  });
});
