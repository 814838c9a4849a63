import { expect } from 'chai';
import { explain, tableFor } from 'lit-auto-view';
import { column, tableWith } from '../../support/elements.js';
import { open } from '../../support/opening.js';
import { cells, mount } from '../../support/page.js';

const cellOf = (it, options) => mount(tableFor([{ id: 1, it }], options)).querySelector('td[data-field=it]');
const host = { name: 'Host', value: 'a.example' };

describe('a list of names and values', () => {
  it('reads as pairs', () => {
    expect(cellOf([host]).textContent).to.equal('Host: a.example');
    expect(
      cellOf([
        { Key: 'env', Value: 'prod' },
        { Key: 'port', Value: 54321 },
      ]).textContent,
    ).to.equal('env: prod, port: 54321');
    expect(cellOf([{ key: 'on', value: { boolValue: true } }]).textContent).to.equal('on: Yes');
    expect(cellOf([{ key: 'smtp_password', value: 'hunter2' }]).textContent).to.equal(
      'smtp_password: ••••••••',
    );
  });

  it('opens to a table when it is long, or its pairs have more', () => {
    expect(cellOf([host]).querySelector('summary')).to.equal(null);
    expect(cells(open(cellOf(Array(9).fill(host)))).at(-1)).to.deep.equal(['Host', 'a.example']);
    expect(cells(open(cellOf([{ id: 7, ...host }]))).at(-1)).to.deep.equal(['7', 'Host', 'a.example']);
  });

  it('is a named guess', () => {
    expect(explain([{ headers: [host] }])[0].reason).to.equal('a list of names and values (pairs)');
    expect(cellOf([host], { guesses: { pairs: false } }).textContent).to.equal('Host');
  });
});

describe('a guessed field in an element', () => {
  it('is exported raw by its type alone', async () => {
    const table = await tableWith({ rows: [{ id: 1, amount: { total: '50.00', currency: 'EUR' } }] });
    expect(await table.toCSV()).to.equal('ID,Amount\r\n1,"Total: 50.00, Currency: EUR"\r\n');
  });

  it('does not sort by a secret that is not shown', async () => {
    const rows = ['c3', 'a1', 'b2'].map((value, id) => ({ id, name: 'DB_PASSWORD', value }));
    expect(column(await tableWith({ rows, fields: 'id', sort: 'value' }), 'id')).to.deep.equal([
      '0',
      '1',
      '2',
    ]);
  });
});
