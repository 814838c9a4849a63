import { expect } from 'chai';
import { shows, testViewer } from '../support/page.js';

describe('currency', () => {
  shows([
    [19.99, 'currency', '$19.99'],
    [-5, 'currency', '-$5.00'],
    ['12345678901234567890.12', 'currency', '$12,345,678,901,234,567,890.12'],
    [1999, { as: 'currency', currency: 'JPY' }, '¥1,999'],
    [19.99, { as: 'currency', currency: 'EUR', locale: 'de' }, '19,99\u00a0€'],
    [19.99, { as: 'currency', precision: 0 }, '$20'],
    [19.99, { as: 'currency', unit: 'Cubits', format: '%n %u' }, '19.99 Cubits'],
    [-5, { as: 'currency', unit: '¤' }, '-¤5.00'],
  ]);

  it('shows what is not an amount as text, and reports it', () => {
    const viewer = testViewer();
    expect(viewer.viewText('n/a', 'currency')).to.equal('n/a');
    expect(viewer.errors.map(({ code }) => code)).to.deep.equal(['unsuited-value']);
  });
});
