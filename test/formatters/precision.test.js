import { shows } from '../support/page.js';

describe('precision', () => {
  shows([
    [19.99, 'precision', '19.990'],
    [19.99, { as: 'precision', precision: 0 }, '20'],
    [-0.0001, 'precision', '0.000'],
    ['1.005', { as: 'precision', precision: 2 }, '1.01'],
  ]);
});
