import { html } from 'lit';
import { attempt } from '../base/errors.js';
import { isAmount } from '../contract/meaning.js';
import type { Place } from '../contract/place.js';
import type { Column } from '../fields/column.js';
import { isolate } from '../lit/bidi.js';
import { isObject } from '../values/kinds.js';
import { unwrap } from '../values/wrappers.js';
import { CURRENCY, CURRENCY_OF } from '../vocabulary/money.js';
import { AMOUNTS, QUANTITY, UNIT_FIELD } from '../vocabulary/overview.js';
import { isNumber, type Candidate } from './candidate.js';

/* A number must not be shown apart from the field that says what it counts. */

/** The field that holds the currency or unit of a number. */
export function unitFieldOf(amount: Candidate, all: readonly Candidate[]): Candidate | undefined {
  const { phrase, column, values } = amount;
  if (!values.length || isObject(column.type.examples[0]?.value) || !isNumber(amount)) return undefined;
  const own = all.find((other) => `${phrase} `.startsWith(`${CURRENCY_OF.exec(other.phrase)?.[1]} `));
  const isPrice = AMOUNTS.some((words) => words.test(phrase));
  const currency =
    column.type.money || isPrice ? all.find((other) => CURRENCY.test(other.phrase)) : undefined;
  return (
    own ??
    currency ??
    (isPrice || QUANTITY.test(phrase) ? all.find((other) => UNIT_FIELD.test(other.phrase)) : undefined)
  );
}

/** A cell with its row's unit after it, unless it shows one already. */
export function withUnit(content: unknown, { field }: Column, unit: Column, place: Place): unknown {
  const { record } = place;
  const { display, custom } = field.setup(record);
  const meaning = display.meaning(field.value(record), place);
  if (custom || (isAmount(meaning) && meaning.kind !== 'number') || unwrap(field.value(record)) == null)
    return content;
  const text = unit.type.concealed ? '' : (unit.show('text', record, 0, place.fork()) as string);
  return text ? html`${content} ${isolate(text)}` : content;
}

/** An object such as `{ value: 900, currency: 'EUR' }` that is not shown as money, since it may count cents. */
export function bareMoney({ type }: Column, value: unknown, record: unknown): string | undefined {
  const money = isObject(value) && !type.traits.rule && attempt(() => type.money?.(unwrap(value), record));
  return money && money.currency ? `${money.amount} ${money.currency}` : undefined;
}
