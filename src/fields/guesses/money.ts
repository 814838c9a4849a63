import { memo } from '../../base/cache.js';
import { intl } from '../../base/intl.js';
import type { RawOptions } from '../../base/raw-options.js';
import type { Formatter } from '../../contract/formatter.js';
import { labelOf } from '../../guess/label.js';
import { isMinorUnitCode, minorDecimalsOf } from '../../values/currencies.js';
import { isObject } from '../../values/kinds.js';
import { numericKey, readNumeric, shiftPoint, type Numeric } from '../../values/numeric.js';
import { unwrap } from '../../values/wrappers.js';
import { MILLIONTHS, MINOR_UNIT } from '../../vocabulary/money.js';
import type { FieldRule } from './field-rule.js';
import { hasFractionBeside, mayNameMoney } from './money-reader.js';

/**
 * Shows amounts that count tenths, hundredths and so on of a currency. It is not the `currency` formatter,
 * whose configured `unit` would name another money, and it keeps fractions of a cent.
 */
function moneyFormatter(currency: string, decimals: number): Formatter<Numeric> {
  const inMajorUnits = (amount: Numeric): Numeric => shiftPoint(amount, -decimals);
  return {
    prepare(_, { locale }) {
      const upTo = (maximumFractionDigits?: number): ((amount: Numeric) => string) => {
        const options = {
          style: 'currency',
          currency,
          signDisplay: 'negative',
          maximumFractionDigits,
        } as const;
        const { format } = intl(Intl.NumberFormat, locale, options);
        return (amount) => format(inMajorUnits(amount) as number);
      };
      const text = upTo(8);
      const scale = {
        locale,
        text,
        rounded: (amount: Numeric) => upTo()(amount),
        units: [10 ** decimals],
        currency,
      };
      return {
        read: readNumeric,
        text,
        sortKey: (amount) => numericKey(inMajorUnits(amount)),
        meaning: (amount) => ({ kind: 'money', amount, scale }),
      };
    },
  };
}

const optionsFor = memo((currency: string) =>
  memo((decimals: number): RawOptions => ({ as: moneyFormatter(currency, decimals) })),
);

/** No currency's symbol has more letters. Listing them all takes milliseconds. */
const LONGEST_SYMBOL = 5;

/** An amount in every currency, as a locale writes it. */
const symbolsIn = memo((locale: string) =>
  Intl.supportedValuesOf('currency')
    .map((currency) => (-1).toLocaleString(locale, { style: 'currency', currency }))
    .join(' '),
);

export const money: FieldRule = {
  name: 'money',
  reason: 'an amount with its currency',
  numeric: true,
  usesRecord: true,
  adds: {
    as: ({ locale }, letters) => (letters > LONGEST_SYMBOL ? '' : symbolsIn(locale)),
    forKey: mayNameMoney,
  },
  byName: true,
  match({ field, records, phrase, values: [first], moneyReader, minorUnits, formats, tools }) {
    const read =
      (first === undefined || isObject(first) || readNumeric(first) !== undefined) && moneyReader();
    if (!read || (isObject(first) && read(first, records[0])?.partial && labelOf(first, tools.config)))
      return false;
    const found = records.map((record) => read(unwrap(field.value(record)), record));
    const [inMillionths, inMinorUnits] = [MILLIONTHS.test(phrase), minorUnits || MINOR_UNIT.test(phrase)];
    // Whole numbers all the way down may be cents.
    const certain =
      inMillionths ||
      inMinorUnits ||
      found.some((each) => String(each?.amount).includes('.')) ||
      (first !== undefined && hasFractionBeside(field, read, records));
    if (!certain || (first !== undefined && !found.some((each) => each?.currency))) return false;
    const formatted = memo((currency: string) => ({ ...formats, as: 'currency', currency, minorUnits }));
    return (value, record) => {
      const { amount, currency, partial } = read(value, record) ?? {};
      if (!currency || isMinorUnitCode(currency)) return undefined;
      const decimals = inMillionths ? 6 : inMinorUnits ? minorDecimalsOf(currency) : 0;
      return {
        as: formats && !inMillionths ? formatted(currency) : optionsFor(currency)(decimals),
        value: amount,
        partial,
      };
    };
  },
};
