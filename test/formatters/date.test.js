import { expect } from 'chai';
import { view, viewText } from 'lit-auto-view';
import { mount, refuses, shows } from '../support/page.js';

const instant = new Date('2024-03-01T18:30:00Z');

describe('date', () => {
  shows([
    ...[
      instant,
      '2024-03-01',
      1709317800,
      1709317800000,
      '1709317800',
      { toDate: () => instant },
      { toJSDate: () => instant },
    ].map((value) => [value, 'date', 'Mar 1, 2024']),
    ['2024-03-01T02:00:00Z', 'date', 'Feb 29, 2024'],
    [instant, { as: 'date', format: 'short' }, '3/1/24'],
    [instant, { as: 'date', format: 'long' }, 'March 1, 2024'],
    [instant, { as: 'date', format: 'full' }, 'Friday, March 1, 2024'],
    ['2024-03-01T02:00:00Z', { as: 'date', format: 'iso' }, '2024-02-29'],
    ['2024-03-01', { as: 'date', format: { month: 'long', year: 'numeric' } }, 'March 2024'],
    [
      '2024-03-01',
      { as: 'date', format: (date, where) => date.toLocaleDateString('en-GB', where) },
      '01/03/2024',
    ],
    [86_400_000 * 2, { as: 'date', unit: 'millisecond' }, 'Jan 2, 1970'],
    ['0099-12-31', { as: 'date', format: 'iso' }, '0099-12-31'],
    ['03/04/2024', 'date', '03/04/2024'],
  ]);
  shows([[instant, { as: 'date', format: 'month' }, 'March']], {
    translations: { en: { formats: { month: { month: 'long' } } } },
  });

  it('marks it up as a time', () => {
    expect(mount(view('2024-03-01', 'date')).querySelector('time').dateTime).to.equal('2024-03-01');
  });

  it('names the nearest format', () => {
    refuses(() => view(instant, { as: 'date', format: 'lnog' }), 'bad-option', 'Did you mean "long"?');
  });

  it('takes Temporal values', function () {
    if (!globalThis.Temporal) this.skip();
    const { Temporal } = globalThis;
    expect(viewText(Temporal.PlainDate.from('2024-03-01'))).to.equal('Mar 1, 2024');
    expect(viewText(Temporal.PlainDateTime.from('2024-03-01T18:30'))).to.equal('Mar 1, 2024, 6:30 PM');
    expect(viewText(Temporal.PlainTime.from('18:30'))).to.equal('6:30 PM');
    expect(viewText(Temporal.Instant.from('2024-03-01T18:30Z'))).to.equal('Mar 1, 2024, 10:30 AM');
    expect(viewText(Temporal.ZonedDateTime.from('2024-03-01T19:30[Europe/Oslo]'))).to.equal(
      'Mar 1, 2024, 10:30 AM',
    );
    expect(viewText(Temporal.Duration.from('PT90M'))).to.equal('90 min');
  });

  shows([
    [20240301, 'date', '20,240,301'],
    [2024, 'date', '2024'],
    [1709317800000000, 'date', '1,709,317,800,000,000'],
  ]);

  it('keeps a calendar day that is asked to be a date', () => {
    expect(
      viewText(
        { birthDate: '1990-03-01T00:00:00Z' },
        { as: 'definitionList', overrides: { birthDate: 'date' } },
      ),
    ).to.equal('Birth date: Mar 1, 1990');
  });
});
