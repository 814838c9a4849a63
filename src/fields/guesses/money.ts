import { lazy, memo } from '../../base/cache.js';
import { intl } from '../../base/intl.js';
import type { RawOptions } from '../../base/raw-options.js';
import type { Formatter } from '../../contract/formatter.js';
import { labelOf } from '../../guess/label.js';
import { isPresented } from '../../values/description.js';
import { sampleOf } from '../../values/items.js';
import { isObject, isPlain } from '../../values/kinds.js';
import { numericKey, readNumeric, type Numeric } from '../../values/numeric.js';
import { keysOf, readKey } from '../../values/record.js';
import { phraseOf } from '../../values/words.js';
import { unwrap } from '../../values/wrappers.js';
import type { PreparedField } from '../field.js';
import type { FieldRule } from './field-rule.js';

/** A name that ends in a word for money, or starts with one that is nothing else: `total_weight` is not money. */
const AMOUNT =
  /(?:^| )(?:amount|amt|(?:sub)?total|price|cost|fee|tax|vat|balance|discount|shipping|refund|revenue|salary|spend|budget|profit|tip|paid|net|gross|betrag|preis|prix|montant|precio|importe|preço|valor)s?$|^(?:amount|price|cost|balance) |^value$|^total (?:due|outstanding|refunded)$/;
const NOT_MONEY =
  /\b(?:id|count|qty|quantity|rate|ratio|percent(?:age)?|pct|weight|hours|points|level|tier|base|minor)\b/;
const CURRENCY =
  /^(?:iso )?(?:currency|ccy|währung|waehrung|moneda|moeda|devise|valuta)(?: iso)?(?: code| id)?$/;
const FRACTION = / (?:in )?(cents|micros)$/;

const currencies = lazy(() => new Set(Intl.supportedValuesOf('currency')));

function codeOf(given: unknown): string | undefined {
  const value = unwrap(given);
  const code = typeof value === 'string' && value.length === 3 && value.toUpperCase();
  return code && currencies().has(code) ? code : undefined;
}

/** An amount with its ISO 4217 code. */
export interface Money {
  readonly amount: Numeric;
  readonly currency: string | undefined;
  /** The object that it came from has other fields. */
  readonly partial?: boolean;
}

export type MoneyReader = (value: unknown, record: unknown) => Money | undefined;

/** Reads a small object such as `{ value: '5.00', currency: 'EUR' }`. */
function fromObject(value: unknown): Money | undefined {
  if (!isObject(value) || !isPlain(value) || isPresented(value)) return undefined;
  const keys = Object.keys(value).filter((key) => key !== '__typename');
  if (keys.length > 4 || keys.includes('id')) return undefined;
  const member = (name: RegExp): unknown => value[keys.find((key) => name.test(phraseOf(key))) ?? ''];
  const currency = codeOf(member(CURRENCY));
  const amount = currency && readNumeric(unwrap(member(/^(?:amount|value)$/)));
  return currency && amount !== undefined ? { amount, currency, partial: keys.length > 2 } : undefined;
}

/** Finds where a field's amounts have their currency: inside them, in the field's name, or in a sibling. */
export function moneyReader(field: PreparedField, record: unknown, value: unknown): MoneyReader | undefined {
  if (fromObject(value)) return fromObject;
  const phrase = phraseOf(field.key).replace(FRACTION, '');
  const [, stem, suffix] = /^(.+) ([a-z]{3})$/.exec(phrase) ?? [];
  const named =
    stem && AMOUNT.test(stem) && !AMOUNT.test(suffix!) && !/all|top|try/.test(suffix!) && codeOf(suffix);
  if (!(named || AMOUNT.test(phrase)) || NOT_MONEY.test(phrase)) return undefined;
  const holder = field.holder(record);
  const keys = isObject(holder) ? keysOf(holder).slice(0, 200) : [];
  // `fee_currency` is nearer to `fee` and `fee_amount` than `currency` is.
  const subject = phrase.replace(/ (?:amount|value|price|total)$/, '');
  const key =
    keys.find((each) => {
      const [, owner] = /^(.+) (?:currency(?: code)?|unit)$/.exec(phraseOf(each)) ?? [];
      return owner === phrase || owner === subject;
    }) ?? keys.find((each) => CURRENCY.test(phraseOf(each)));
  if (!named && !key) return undefined;
  return (given, row) => {
    const amount = readNumeric(given);
    return amount === undefined
      ? undefined
      : { amount, currency: named || codeOf(readKey(field.holder(row), key!)) };
  };
}

/** Not the `currency` formatter, whose configured `unit` would name another money. Fractions of a cent are kept, unless it `rounds`. */
const optionsFor = memo((currency: string): RawOptions => {
  const as: Formatter<Numeric> = {
    prepare({ rounds }, { locale }) {
      const { format } = intl(Intl.NumberFormat, locale, {
        style: 'currency',
        currency,
        signDisplay: 'negative',
        maximumFractionDigits: rounds ? undefined : 8,
      });
      return { read: readNumeric, text: (amount) => format(amount as number), sortKey: numericKey };
    },
  };
  return { as };
});

const decimalsIn = memo(
  (currency: string) =>
    intl(Intl.NumberFormat, 'en', { style: 'currency', currency }).resolvedOptions().maximumFractionDigits!,
);

/** How to show an amount of a field, whose name may say that it counts cents or millionths. */
export function asMoney(
  field: PreparedField,
  amount: Numeric,
  currency: string,
): { as: RawOptions; value: Numeric } {
  const unit = FRACTION.exec(phraseOf(field.key))?.[1];
  const value = unit ? Number(amount) / 10 ** (unit === 'cents' ? decimalsIn(currency) : 6) : amount;
  return { as: optionsFor(currency), value };
}

export const money: FieldRule = {
  name: 'money',
  reason: 'an amount with its currency',
  numeric: true,
  usesRecord: true,
  match({ field, records, phrase, values, tools }) {
    const [first] = values;
    if (
      isObject(first)
        ? fromObject(first)?.partial && labelOf(first, tools.config)
        : readNumeric(first) === undefined
    )
      return false;
    const read = moneyReader(
      field,
      records.find((record) => field.value(record) != null),
      first,
    );
    if (!read) return false;
    const found = sampleOf(records).map((record) => read(unwrap(field.value(record)), record));
    // Whole numbers all the way down may be cents.
    const certain = FRACTION.test(phrase) || found.some((each) => String(each?.amount).includes('.'));
    return (
      certain &&
      found.some((each) => each?.currency) &&
      ((value, record) => {
        const { amount, currency, partial } = read(value, record) ?? {};
        return currency ? { ...asMoney(field, amount!, currency), partial } : undefined;
      })
    );
  },
};
