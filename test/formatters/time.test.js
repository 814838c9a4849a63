import { shows } from '../support/page.js';

describe('time', () => {
  shows([
    ['2024-03-01T18:30:00Z', 'time', '10:30 AM'],
    ['18:30', 'time', '6:30 PM'],
    ['18:30:05', { as: 'time', locale: 'de' }, '18:30'],
    ['2024-03-01T18:30:05Z', { as: 'time', format: 'iso' }, '10:30:05'],
    ['2024-03-01', 'time', '2024-03-01'],
  ]);
});
