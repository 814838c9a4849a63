import { shows } from '../support/page.js';

describe('human', () => {
  shows([
    [10000, 'human', '10 thousand'],
    [1234567, 'human', '1.23 million'],
    [123, 'human', '123'],
    [1234567, { as: 'human', precision: 1 }, '1.2 million'],
    [1234, { as: 'human', locale: 'ja' }, '1234'],
  ]);
});
