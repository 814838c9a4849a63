import { currencyCodeOf, isMinorUnitCode } from '../../values/currencies.js';
import { isPresented } from '../../values/description.js';
import { isObject, isPlain } from '../../values/kinds.js';
import { readNumeric, type Numeric } from '../../values/numeric.js';
import { keysOf, readKey } from '../../values/record.js';
import { phraseOf } from '../../values/words.js';
import { unwrap } from '../../values/wrappers.js';
import {
  AMOUNT_ENDING,
  AMOUNT_MEMBER,
  CURRENCY,
  CURRENCY_OF,
  LEADING_MONEY,
  MILLIONTHS,
  MINOR_UNIT,
  MONEY,
  MONEY_QUALIFIERS,
  MAY_BE_COUNT,
  MAY_BE_NO_AMOUNT,
  NO_CURRENCY,
  NOT_MONEY,
} from '../../vocabulary/money.js';
import type { PreparedField } from '../field.js';
import { memo } from '../../base/cache.js';
import { sampleOf } from '../../values/items.js';

/** An amount as it was sent, with its ISO 4217 code or one such as `GBp`. */
export interface Money {
  readonly amount: Numeric;
  readonly currency: string | undefined;
  /** The object that it came from has other fields. */
  readonly partial?: boolean;
}

export type MoneyReader = (value: unknown, record: unknown) => Money | undefined;

type Source = Pick<PreparedField, 'key' | 'value' | 'holder'>;

function codeOf(given: unknown): string | undefined {
  const text = unwrap(given);
  if (typeof text !== 'string') return undefined;
  return currencyCodeOf(text) ?? (isMinorUnitCode(text) ? text : undefined);
}

/** Reads a small object such as `{ value: '5.00', currency: 'EUR' }`. */
function fromObject(value: unknown): Money | undefined {
  if (!isObject(value) || !isPlain(value) || isPresented(value)) return undefined;
  const keys = Object.keys(value).filter((key) => key !== '__typename');
  if (keys.length > 4 || keys.includes('id')) return undefined;
  const member = (name: RegExp): unknown => value[keys.find((key) => name.test(phraseOf(key))) ?? ''];
  const currency = codeOf(member(CURRENCY));
  const amount = currency && readNumeric(unwrap(member(AMOUNT_MEMBER)));
  return currency && amount !== undefined ? { amount, currency, partial: keys.length > 2 } : undefined;
}

function namesMoney(phrase: string): boolean {
  const rest = LEADING_MONEY.exec(phrase)?.[1];
  const isMoney =
    MONEY.some((words) => words.test(phrase)) ||
    (!!rest && MONEY_QUALIFIERS.some((words) => words.test(rest)));
  return isMoney && !NOT_MONEY.some((words) => words.test(phrase));
}

/** The currency that a name such as `price_usd` ends in. A code that is also a word must stand out in capitals. */
function currencyInName(key: string, phrase: string): string | undefined {
  const [, stem, word] = /^(.+?)(?: in)? ([a-z]{3})$/.exec(phrase) ?? [];
  if (!stem || !namesMoney(stem)) return undefined;
  const standsOut = key.includes(word!.toUpperCase()) && /[a-z]/.test(key);
  return standsOut || !NO_CURRENCY.some((words) => words.test(phrase)) ? currencyCodeOf(word!) : undefined;
}

const withoutUnit = (key: string): string =>
  phraseOf(key).replace(MINOR_UNIT, '').replace(MILLIONTHS, '').trim();

/** Whether a number under this key could be shown as money, given a currency. */
export const mayNameMoney = memo((key: string): boolean => {
  const phrase = withoutUnit(key);
  return namesMoney(phrase) || !!currencyInName(key, phrase);
}, 2000);

/** The field beside an amount that holds its currency. `fee_currency` is nearer to `fee` than `currency` is. */
function currencyKeyIn(holder: unknown, phrase: string): string | undefined {
  const keys = isObject(holder) ? keysOf(holder).slice(0, 200) : [];
  const owners = [phrase, phrase.replace(AMOUNT_ENDING, '')];
  return (
    keys.find((key) => owners.includes(CURRENCY_OF.exec(phraseOf(key))?.[1] as string)) ??
    keys.find((key) => CURRENCY.test(phraseOf(key)))
  );
}

/**
 * Finds where a field's amounts have their currency: inside them, in the field's name, or in a sibling.
 * `records` have a value in the field. With `isAmount`, the app has said that it holds money, whatever its name.
 */
export function findMoneyReader(
  field: Source,
  records: readonly unknown[],
  isAmount: boolean,
): MoneyReader | undefined {
  if (fromObject(unwrap(field.value(records[0])))) return fromObject;
  const phrase = withoutUnit(field.key);
  const named = currencyInName(field.key, phrase);
  if (!named && !isAmount && !namesMoney(phrase)) return undefined;
  let key: string | undefined;
  if (!named && !records.some((record) => (key = currencyKeyIn(field.holder(record), phrase))))
    return undefined;
  return (given, record) => {
    const amount = readNumeric(given);
    if (amount === undefined) return undefined;
    return { amount, currency: named ?? codeOf(readKey(field.holder(record), key!)) };
  };
}

const RECORDS_COMPARED = 24;
const AMOUNTS_COMPARED = 12;

const hasFraction = (money: Money | undefined): boolean => String(money?.amount).includes('.');

const isPlainAmount = memo((key: string): boolean => {
  const phrase = phraseOf(key);
  return (
    namesMoney(phrase) && ![MAY_BE_NO_AMOUNT, MINOR_UNIT, MILLIONTHS].some((words) => words.test(phrase))
  );
}, 2000);

/** Whether another amount in these records has a fraction, which shows that whole amounts are not in cents. */
export function hasFractionBeside(field: Source, read: MoneyReader, all: readonly unknown[]): boolean {
  const records = sampleOf(all, RECORDS_COMPARED);
  const holder = field.holder(records[0]);
  if (!isObject(holder) || !isPlainAmount(field.key)) return false;
  const amountsOf = (
    source: Source,
    reader = findMoneyReader(source, records, false),
  ): (Money | undefined)[] => records.map((record) => reader?.(unwrap(source.value(record)), record));
  const holderOf = (row: unknown): unknown => field.holder(row);
  const own = amountsOf(field, read);
  // Beside a price or a total, an `amount` may be how many there are.
  const mayBeCount = MAY_BE_COUNT.test(phraseOf(field.key));
  const others = keysOf(holder)
    .slice(0, 200)
    .filter((key) => key !== field.key && isPlainAmount(key) && (!mayBeCount || /amount/i.test(key)))
    .slice(0, AMOUNTS_COMPARED)
    .map((key) => amountsOf({ key, holder: holderOf, value: (row) => readKey(holderOf(row), key) }));
  const sizeOf = (money: Money | undefined): number => Math.abs(Number(money?.amount));
  // An amount that is sent twice, once in cents, shows that the record has both units.
  const isInCentsToo = (money: Money | undefined, at: number): boolean =>
    [own, ...others].some(
      (column) => sizeOf(column[at]) > 0 && Math.abs(sizeOf(money) * 100 - sizeOf(column[at])) < 1,
    );
  const settles = (theirs: Money | undefined, at: number): boolean =>
    hasFraction(theirs) &&
    theirs!.currency === own[at]?.currency &&
    // `'10.50'` beside `1000` was written for display, and one that is far smaller may be in another unit.
    typeof theirs!.amount === typeof own[at]?.amount &&
    sizeOf(own[at]) < sizeOf(theirs) * 100;
  return (
    others.some((column) => column.some(settles)) &&
    !others.some((column) => column.some((money, at) => hasFraction(money) && isInCentsToo(money, at)))
  );
}
