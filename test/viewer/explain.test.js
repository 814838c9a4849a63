import { expect } from 'chai';
import { explain, tableFor } from 'lit-auto-view';
import { cells, mount } from '../support/page.js';

const rows = [
  {
    id: 48213,
    at: '2024-03-01',
    day: '2024-03-01T00:00:00Z',
    sold: 1998,
    token: 'x1',
    mixed: 1,
    tags: ['a'],
    none: null,
  },
  {
    id: 48214,
    at: '2024-03-02',
    day: '2024-03-02T00:00:00Z',
    sold: 48213,
    token: 'x2',
    mixed: 'a',
    tags: [],
    none: null,
  },
];

describe('explain', () => {
  it('gives each field’s guess and reason', () => {
    const guesses = explain(rows);
    expect(guesses.map(({ as }) => as)).to.deep.equal([
      'identifier',
      'date',
      'date',
      'number',
      'masked',
      'auto',
      'auto',
      'auto',
    ]);
    expect(guesses[0]).to.deep.equal({
      name: 'id',
      as: 'identifier',
      reason: 'the name says it is an identifier or code',
    });
    expect(guesses[5].reason).to.equal('mixed, so each value is guessed: a number; text, shown as written');
  });

  it('can be pasted back as fields', () => {
    const fields = JSON.parse(JSON.stringify(explain(rows)));
    expect(cells(mount(tableFor(rows, { fields })))).to.deep.equal(cells(mount(tableFor(rows))));
  });

  it('takes one record, or a bare value', () => {
    expect(explain({ on: true })).to.deep.equal([{ name: 'on', as: 'boolean', reason: 'true or false' }]);
    expect(explain('2024-03-01')).to.deep.equal([{ name: 'value', as: 'date', reason: 'an ISO 8601 date' }]);
  });

  it('masks a secret that it saw only blanks of', () => {
    expect(explain([{ token: null }])[0].as).to.equal('masked');
  });
});
