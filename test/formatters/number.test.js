import { expect } from 'chai';
import fc from 'fast-check';
import { view, viewText } from 'lit-auto-view';
import { refuses, shows } from '../support/page.js';

describe('number', () => {
  shows([
    [1998, 'number', '1998'],
    [48213, 'number', '48,213'],
    [1234567890123456789n, undefined, '1,234,567,890,123,456,789'],
    [0.00001234, undefined, '0.00001234'],
    [31.95376472, undefined, '31.95376472'],
    [0.1 + 0.2, undefined, '0.3'],
    [1 / 3, undefined, '0.333333'],
    [100 / 3, undefined, '33.333333'],
    [1e-8 / 3, undefined, '0.00000000333333'],
    [-0, undefined, '0'],
    [6.02e23, undefined, '6.02E23'],
    [1.5e-30, undefined, '1.5E-30'],
    [-Infinity, undefined, '-∞'],
    ['1.50', 'number', '1.50'],
    ['0.1234567890123456789012345', 'number', '0.1234567890123456789012345'],
    [{ toString: () => '12345.60' }, 'number', '12,345.60'],
    [12.5, { as: 'number', style: 'unit', unit: 'kilometer' }, '12.5 km'],
    [12345.5, { locale: 'pt_BR' }, '12.345,5'],
    ['0x10', 'number', '0x10'],
  ]);

  it('turns what Intl refuses into a ViewError', () => {
    refuses(() => view(1, { as: 'number', notation: 'roman' }), 'bad-option', 'roman');
  });

  it('writes what Intl writes, in any locale', () => {
    const locales = fc.constantFrom('en', 'de', 'de-CH', 'fr', 'es', 'pl', 'hi', 'ar-EG', 'he', 'ja', 'sv');
    const property = fc.property(
      fc.integer(),
      fc.nat(8),
      locales,
      fc.boolean(),
      (digits, decimals, locale, always) => {
        const value = Number(`${digits}e-${decimals}`);
        const expected = value.toLocaleString(locale, {
          useGrouping: always ? 'always' : 'min2',
          maximumFractionDigits: 20,
        });
        expect(viewText(value, { as: always ? 'delimited' : 'number', locale })).to.equal(expected);
      },
    );
    fc.assert(property, { seed: 5, numRuns: 2000 });
  });
});
