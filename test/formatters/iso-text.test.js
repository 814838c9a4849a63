import { expect } from 'chai';
import fc from 'fast-check';
import { testViewer } from '../support/page.js';

const two = (most, least = 0) =>
  fc.integer({ min: least, max: most }).map((number) => String(number).padStart(2, '0'));

const parts = fc.record({
  year: fc.oneof(fc.integer({ min: 1000, max: 9999 }), fc.constantFrom(1900, 2000, 2024, 2100)),
  month: fc.oneof(two(13), fc.constant('02')),
  day: fc.oneof(two(32), two(31, 28)),
  clock: fc.tuple(two(24), two(60)).map((numbers) => numbers.join(':')),
  second: fc.option(two(60)),
  fraction: fc.option(fc.stringMatching(/^[.,]\d{1,9}$/)),
  sign: fc.constantFrom('Z', '+', '-'),
  hours: two(24),
  minutes: fc.option(two(60)),
  colon: fc.constantFrom('', ':'),
  space: fc.constantFrom('T', ' '),
});

describe('ISO 8601 text', () => {
  it('is read as the browser reads it, and stays as written if there is no such time', () => {
    const viewer = testViewer({ timeZone: 'UTC' });
    const format = {
      year: 'numeric',
      month: 'numeric',
      day: 'numeric',
      hour: 'numeric',
      minute: 'numeric',
      second: 'numeric',
      fractionalSecondDigits: 3,
    };
    const textOf = (value) => viewer.viewText(value, { as: 'datetime', format });
    const property = fc.property(
      parts,
      ({ year, month, day, clock, second, fraction, sign, hours, minutes, colon, space }) => {
        const date = `${year}-${month}-${day}`;
        const seconds = second ? `:${second}${fraction ?? ''}` : '';
        const text = `${date}${space}${clock}${seconds}${sign === 'Z' ? sign : sign + hours + (minutes ? colon + minutes : '')}`;
        const standard = new Date(
          `${date}T${clock}${seconds.replace(',', '.').slice(0, 7)}${sign === 'Z' ? sign : `${sign}${hours}:${minutes ?? '00'}`}`,
        );
        // Browsers take February 30 and 24:00 for the days after them.
        const exists =
          new Date(date).toJSON()?.startsWith(date) && !/^24/.test(clock) && !Number.isNaN(+standard);
        if (exists) expect(textOf(text), text).to.equal(textOf(standard));
        else expect(viewer.viewText(text)).to.equal(text);
      },
    );
    fc.assert(property, { seed: 12, numRuns: 3000 });
  });
});
