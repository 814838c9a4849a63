import { expect } from 'chai';
import { viewText } from 'lit-auto-view';
import { shows } from '../../support/page.js';

describe('dates in other zones', () => {
  for (const timeZone of [
    'Pacific/Pago_Pago',
    'America/St_Johns',
    'UTC',
    'Asia/Kathmandu',
    'Pacific/Kiritimati',
  ]) {
    it(`are the same in ${timeZone} when they have no zone`, () => {
      expect(viewText('2024-03-01', { timeZone })).to.equal('Mar 1, 2024');
      expect(viewText('2024-03-01 18:30:00', { timeZone })).to.equal('Mar 1, 2024, 6:30 PM');
      expect(viewText({ birthDate: new Date('2024-03-01') }, { timeZone })).to.equal(
        'Birth date: Mar 1, 2024',
      );
    });
  }

  shows([
    ['2024-03-01T18:30:00Z', { timeZone: 'Pacific/Kiritimati' }, 'Mar 2, 2024, 8:30 AM'],
    ['2024-03-01T02:30:00Z', { as: 'date', format: 'iso', timeZone: 'America/St_Johns' }, '2024-02-29'],
    // Clocks in Los Angeles skip 2:00 to 3:00 on 10 March, and repeat 1:00 to 2:00 on 3 November.
    ['2024-03-10T09:59:00Z', 'time', '1:59 AM'],
    ['2024-03-10T10:00:00Z', 'time', '3:00 AM'],
    ['2024-03-10T02:30:00', undefined, 'Mar 10, 2024, 2:30 AM'],
    ['2024-11-03T08:30:00Z', { as: 'time', format: 'long' }, '1:30:00 AM PDT'],
    ['2024-11-03T09:30:00Z', { as: 'time', format: 'long' }, '1:30:00 AM PST'],
  ]);
  shows(
    [
      ['2024-03-10T09:30:00Z', 'relative', '22 hours ago'],
      ['2024-03-10', 'relative', 'yesterday'],
      ['2024-03-10', { as: 'relative', timeZone: 'Pacific/Honolulu' }, 'today'],
    ],
    { now: new Date('2024-03-11T07:30:00Z') },
  );
});
