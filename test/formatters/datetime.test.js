import { view } from 'lit-auto-view';
import { refuses, shows } from '../support/page.js';

describe('datetime', () => {
  shows([
    ['2024-03-01T19:30:00+01:00', 'datetime', 'Mar 1, 2024, 10:30 AM'],
    ['2024-03-01', 'datetime', 'Mar 1, 2024'],
    ['2024-03-01T18:30:00Z', { as: 'datetime', format: 'long' }, 'March 1, 2024 at 10:30:00 AM PST'],
    ['2024-03-01T18:30:00', { as: 'datetime', format: 'long' }, 'March 1, 2024 at 6:30:00 PM'],
    [1709317800, { as: 'datetime', format: 'iso' }, '2024-03-01T18:30:00.000Z'],
    [1e20, 'datetime', '100,000,000,000,000,000,000'],
  ]);

  it('refuses an unknown zone', () => {
    refuses(() => view(0, { timeZone: 'Mars/Olympus' }), 'bad-option', 'Mars/Olympus');
  });
});
