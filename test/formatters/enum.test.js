import { expect } from 'chai';
import { cells, mount, shows, testViewer } from '../support/page.js';

const translations = { en: { values: { status: { paid: 'Settled', 'a.b:c': '{{odd}} $t(pending)' } } } };

describe('enum', () => {
  shows(
    [
      ['paid', { as: 'enum', field: 'status' }, 'Settled'],
      ['a.b:c', { as: 'enum', field: 'status' }, '{{odd}} $t(pending)'],
      ['in_progress', 'enum', 'In progress'],
      ['constructor', { as: 'enum', field: 'status', labels: {} }, 'Constructor'],
      [2, { as: 'enum', labels: { 2: 'High' } }, 'High'],
    ],
    { translations },
  );

  it('knows its field in a table', () => {
    const table = testViewer({ translations }).tableFor([{ status: 'paid' }], {
      overrides: { status: 'enum' },
    });
    expect(cells(mount(table))).to.deep.equal([['Settled']]);
  });
});
