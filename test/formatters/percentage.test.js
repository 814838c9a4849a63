import { shows } from '../support/page.js';

describe('percentage', () => {
  shows([
    [19.99, 'percentage', '19.99%'],
    [0.25, { as: 'percentage', ratio: true }, '25%'],
    ['0.0725', { as: 'percentage', ratio: true }, '7.25%'],
    [1 / 3, { as: 'percentage', ratio: true, precision: 1 }, '33.3%'],
    [50, { as: 'percentage', locale: 'tr' }, '%50'],
  ]);
});
