import { shows } from '../support/page.js';

describe('duration', () => {
  shows([
    [5_400_000, 'duration', '1 hr, 30 min'],
    ['PT1H30M', 'duration', '1 hr, 30 min'],
    [90, { as: 'duration', unit: 'minutes' }, '1 hr, 30 min'],
    [1.1, { as: 'duration', unit: 'hour' }, '1 hr, 6 min'],
    [-90_500, 'duration', '-1 min, 30 sec, 500 ms'],
    [0, 'duration', '0 sec'],
    ['P1Y2M', { as: 'duration', style: 'long' }, '1 year, 2 months'],
    ['P', 'duration', 'P'],
  ]);
});
