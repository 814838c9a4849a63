import { shows } from '../support/page.js';

describe('delimited', () => {
  shows([
    [19999.99, 'delimited', '19,999.99'],
    [1998, 'delimited', '1,998'],
    ['1234567.891', { as: 'delimited', delimiter: '.', separator: ',' }, '1.234.567,891'],
    [1234567, { as: 'delimited', locale: 'hi' }, '12,34,567'],
  ]);
});
