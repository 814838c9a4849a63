import { shows } from '../support/page.js';

describe('masked', () => {
  shows([
    ['hunter2', 'masked', '••••••••'],
    [{ a: 1 }, { as: 'masked', last: 4 }, '••••••••'],
    ['4242424242421234', { as: 'masked', last: 4 }, '••••••••1234'],
    ['1234', { as: 'masked', last: 4 }, '••••••••'],
  ]);
});
