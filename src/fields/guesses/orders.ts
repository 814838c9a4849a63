import { memo } from '../../base/cache.js';
import { intl } from '../../base/intl.js';
import { parseIso } from '../../values/moment.js';
import { isDecimal } from '../../values/numeric.js';
import { VERSION } from '../../vocabulary/fields.js';
import { isoOf, monthOf } from './dates.js';
import { ifAll, matching, type FieldRule, type Reader, type Reading } from './field-rule.js';

/* Text that is shown as written, and sorted as a reader would sort it. */

const sortedBy = (sortKey: Reading['sortKey']): Reading | undefined =>
  sortKey === undefined ? undefined : { as: 'text', sortKey };

/** `reader`, if there is something to sort and it reads nearly all of it. The rest, such as `n/a`, sorts as text. */
function ifMost(values: readonly unknown[], reader: Reader): Reader | false {
  if (values.length < 2 || !(reader(values[0]) ?? reader(values[1]))) return false;
  return values.filter((value) => reader(value)).length >= values.length * 0.75 && reader;
}

// Text sorts its digits as numbers. The added digit puts `1.0-beta` before `1.0`.
const readVersion = matching(/^v?(\d[\d.]{0,40})([-+\w][-+.\w]{0,60})?$/i, ([, release, rest = '']) =>
  sortedBy(`${release} ${/^-?[a-z]/i.test(rest) ? 0 : 1} ${rest}`),
);

export const version: FieldRule = {
  name: 'version',
  reason: 'a version, shown as written and sorted part by part',
  numeric: false,
  match({ phrase, values }) {
    if (VERSION.test(phrase)) return typeof values[0] === 'string' && readVersion;
    const dotted = matching(/^v?\d{1,9}\.\d/, () => sortedBy(0));
    return (
      ifAll(values, dotted) &&
      values.some((value) => /^v|^\d+\.\d+\.\d/.test(value as string)) &&
      !values.every((value) => /^\d\d?\.\d\d?\.\d{4}$|^\d{1,3}(?:\.\d{3})+$/.test(value as string)) &&
      ifAll(values, readVersion)
    );
  },
};

const slashDateReader = (dayFirst: boolean): Reader =>
  matching(/^(\d\d?)[/.-](\d\d?)[/.-](\d{4})(.{0,40})$/, ([, a, b, year, rest]) => {
    const iso = isoOf(year!, dayFirst ? b! : a!, dayFirst ? a! : b!, rest!);
    if (!iso) return undefined;
    // The cell shows the clock as it was written, whatever offset follows.
    const standsFor = { as: 'datetime', value: iso.replace(/(?<=T[^Z+-]*)[Z+-].*/, '') } as const;
    return { as: 'text', sortKey: new Date(parseIso(iso)!.time), standsFor };
  });
const [dayFirst, monthFirst] = [slashDateReader(true), slashDateReader(false)];

export const slashDates: FieldRule = {
  name: 'order',
  reason: 'dates whose day and month can be told apart, sorted as dates',
  match({ values }) {
    const proves = (reader: Reader, other: Reader): Reader | false =>
      ifMost(values, reader) &&
      values.some((value) => reader(value) && !other(value)) &&
      !values.some((value) => other(value) && !reader(value)) &&
      reader;
    return proves(dayFirst, monthFirst) || proves(monthFirst, dayFirst);
  },
};

const AMOUNT =
  /^([-−(+]?)(?:[A-Z]{0,2}[$£¥\u20a0-\u20bf]\s?)?(-?)(\d[\d.,\s]{0,30}?)\s?[%$£¥\u20a0-\u20bf]?\)?$/;

const SYMBOL = /[A-Z]{0,2}[$£¥\u20a0-\u20bf]/;

const amountReader = (digits: RegExp): Reader =>
  matching(AMOUNT, ([text, sign, minus, number]) => {
    const [, whole, decimals = 0] = digits.exec(number!) ?? [];
    const negative = minus || (sign && sign !== '+');
    if (!whole) return undefined;
    const value = +`${negative ? '-' : ''}${whole.replace(/\D/g, '')}.${decimals}`;
    return { as: 'text', sortKey: value, standsFor: { as: 'number', value, symbol: SYMBOL.exec(text)?.[0] } };
  });
const withPoint = amountReader(/^(\d+|\d{1,3}(?:[,\s]\d{3})+)(?:\.(\d+))?$/);
const withComma = amountReader(/^(\d+|\d{1,3}(?:[.\s]\d{3})+)(?:,(\d+))?$/);

export const amounts: FieldRule = {
  name: 'order',
  reason: 'written amounts, sorted as numbers',
  match({ values }) {
    if (!ifMost(values, (value) => withPoint(value) ?? withComma(value))) return false;
    const written = values.filter((value) => withPoint(value) ?? withComma(value)) as string[];
    return !written.every(isDecimal) && (ifAll(written, withPoint) || ifAll(written, withComma));
  },
};

const bareMonth = (word: string): string => word.toLowerCase().replace('.', '');

/** The long names of the months in a locale, and then the short ones. */
const monthsIn = memo((locale: string) =>
  (['long', 'short'] as const).flatMap((month) => {
    const format = intl(Intl.DateTimeFormat, locale, { month, calendar: 'gregory', timeZone: 'UTC' });
    return Array.from({ length: 12 }, (_, index) => bareMonth(format.format(Date.UTC(2001, index))));
  }),
);

export const months: FieldRule = {
  name: 'order',
  reason: 'the names of months, sorted by the calendar',
  match: ({ values, tools: { locale } }) =>
    ifMost(
      values,
      matching(/^([^\d\s]{3,12})(?: (\d{4}))?$/, ([, word, year = 0]) => {
        const name = bareMonth(word!);
        const month =
          monthOf(name) || (locale.startsWith('en') ? 0 : (monthsIn(locale).indexOf(name) % 12) + 1);
        return sortedBy(month ? +year * 12 + month : undefined);
      }),
    ),
};

const readHash = matching(/^(?:[\da-f]{7,128}|[\da-f]{8}(?:-[\da-f]{4}){4}[\da-f]{8})$/i, ([hash]) =>
  sortedBy(BigInt(`0x${hash.replaceAll('-', '')}`)),
);

export const hashes: FieldRule = {
  name: 'order',
  reason: 'hashes, sorted character by character',
  numeric: false,
  match: ({ values }) =>
    values.length > 1 &&
    values.every((value) => readHash(value) && (value as string).length === (values[0] as string).length) &&
    values.some((value) => /[a-f]/i.test(value as string)) &&
    readHash,
};
