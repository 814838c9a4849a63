import { shows } from '../support/page.js';

describe('identifier', () => {
  shows([
    [48213, 'identifier', '48213'],
    ['007', 'identifier', '007'],
    [1e21, 'identifier', '1000000000000000000000'],
    [48213, { as: 'identifier', locale: 'ar-EG' }, '48213'],
    ['2024-03-01', 'identifier', '2024-03-01'],
  ]);
});
