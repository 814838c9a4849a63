import { lazy } from '../../base/cache.js';
import { attempt } from '../../base/errors.js';
import { adapt } from '../../contract/adapter.js';
import type { FormatterTools } from '../../contract/formatter.js';
import { isAmount, isTime, type Amount, type Meaning, type Quantity } from '../../contract/meaning.js';
import { Place } from '../../contract/place.js';
import type { Rule } from '../../contract/rule.js';
import type { Traits } from '../../contract/traits.js';
import { ruleFor } from '../../guess/rules.js';
import { isSensitive, MASK } from '../../guess/secrets.js';
import { areDays, isEpoch, traitsOfName } from '../../guess/traits.js';
import { sampleOf } from '../../values/items.js';
import { decimalsOf, isDecimal, isFloatNoise } from '../../values/numeric.js';
import { phraseOf } from '../../values/words.js';
import type { FieldDisplay, PreparedField } from '../field.js';
import { chosenRule, type Evidence } from '../guesses/field-rule.js';
import { findMoneyReader, type MoneyReader } from '../guesses/money-reader.js';
import { tellingName } from '../guesses/names.js';
import { isWrittenNumber, meaningInBlock, meaningOfCell } from './cell-meaning.js';
import { valuesOfCell, type CellValue } from './cell-values.js';
import { examplesIn, examplesOf, type Example } from './examples.js';
import { leewayOf } from './leeway.js';
import { isWider, sampleFrom, someWideRow, wideRowsOf, type Sample } from './sample.js';

/*
 * The one place that decides what a column holds, from its field's options, its name and a sample. It
 * first decides how the cells are shown, and then asks those cells what they are, so it cannot disagree
 * with them. Whether one row passes a filter is never decided here: that is asked of the row's own cell.
 */

/** What most of a column's cells are. */
export interface Contents {
  /** A `category` is text with few values. A column is `blank` if the sample found no value in it. */
  readonly kind: Meaning['kind'] | 'category' | 'blank';
  /** Most of its cells are amounts, or most are times. */
  readonly isRange: boolean;
  /** A typical one of those for each currency, which has its unit or zone. Other columns may have a stray one. */
  readonly typical: readonly Quantity[];
  /** The values that the sample has. */
  readonly values: readonly CellValue[];
  /** It has few enough different values to list them. */
  readonly isListable: boolean;
}

/** What a column holds. The members after `examples` are worked out when they are first read. */
export interface ColumnType {
  /** What each of its cells is told, to be shown like the others. */
  readonly traits: Traits;
  readonly align: 'start' | 'end';
  /** Values from the sample that are neither blank nor words such as `n/a`. */
  readonly examples: readonly Example[];
  readonly contents: Contents;
  /** Reads its amounts with their currencies, if the data gives any. */
  readonly money: MoneyReader | undefined;
  /** Whether it hides values, which a server would give away by sorting or filtering on them. */
  readonly concealed: 'all' | 'some' | undefined;
  /** The rules that take its values, the commonest first. They have the reasons. */
  readonly rules: readonly Rule[];
  /** The contents of other records, for a column whose few values the sample missed. */
  contentsOf(records: readonly unknown[]): Contents;
}

/** The most different values to list. */
export const MOST_LISTED = 20;
/** A sample of amounts needs fewer to be taken for categories, such as ratings. */
const MOST_LISTED_AMOUNTS = 6;

const isNumber = (value: unknown): value is number | bigint =>
  typeof value === 'number' || typeof value === 'bigint';
const isLong = (value: unknown): boolean => isNumber(value) && (value >= 1e4 || value <= -1e4);

/** What a name says, as far as the values bear it out. */
function traitsOfValues(name: string, values: readonly unknown[]): Traits {
  const named = traitsOfName(name);
  // Zero and below stand for "never" in columns of times.
  const positive = values.filter((value) => isNumber(value) && value > 0).map(Number);
  const mostly = (test: (value: number) => boolean): boolean =>
    positive.filter(test).length >= positive.length * 0.8;
  const epoch = named.epoch && (named.dated || mostly((value) => isEpoch(value, named.epoch))) && named.epoch;
  return {
    ...named,
    epoch,
    year: named.year && mostly((value) => value >= 1000 && value < 3000),
    days: attempt(() => areDays(values, { epoch, days: named.days })) ?? named.days,
  };
}

/** The most decimals that one of the values shows, leaving out those too long to pad the others to. */
function mostDecimals(values: readonly unknown[]): number {
  let most = 0;
  for (const value of values) {
    if (typeof value === 'string' ? !isDecimal(value) : typeof value !== 'number' || !(value % 1)) continue;
    const decimals = typeof value === 'number' && isFloatNoise(value) ? 6 : decimalsOf(String(value));
    if (decimals > most && decimals < 10) most = decimals;
  }
  return most;
}

/** How a field's cells are shown, and what that was decided from. */
interface Guess extends ReturnType<typeof examplesOf> {
  readonly traits: Traits;
  /** Its cells line up as numbers. */
  readonly numeric: boolean;
  readonly moneyReader: Evidence['moneyReader'];
}

function guessCells(field: PreparedField, sample: Sample, tools: FormatterTools): Guess {
  const setup = field.setup(sample.rows[0]);
  const { spec, guessed } = setup;
  const { isOpen, formats, minorUnits, lines, isOn, rules } = leewayOf(setup, tools);
  const { filled, telling } = examplesOf(sample, field);
  const [values, records] = [
    telling.map(({ value }) => value),
    telling.length ? telling.map(({ record }) => record) : sampleOf(sample.rows),
  ];
  const name = isOpen ? tellingName(field, values) : field.name;
  const hasAny: Evidence['hasAny'] = (test) =>
    filled.some(({ value }) => test(value)) ||
    (isWider(sample) && someWideRow(sample, (row) => test(field.value(row))));
  const moneyReader = lazy(() =>
    isOn('money') && spec.as !== 'currency'
      ? attempt(() => findMoneyReader(field, records, spec.minorUnits === true))
      : undefined,
  );

  const byValues = traitsOfValues(name, values);
  const place = new Place({ field: name, traits: byValues });
  const isQuantity = (value: unknown): boolean =>
    typeof value === 'string'
      ? isWrittenNumber(value, byValues)
      : isNumber(value) && ruleFor(value, place, tools, []).name === 'number';
  const aligned = sampleOf(filled);
  const numeric = aligned.filter(({ value }) => isQuantity(value)).length > aligned.length / 2;
  // A rare long number changes how all the others look.
  const grouped =
    values.some(guessed ? (value) => isNumber(value) && isQuantity(value) : isNumber) && hasAny(isLong);
  const guess = (traits: Partial<Traits>, isNumeric = numeric): Guess => ({
    traits: { ...byValues, grouped, ...traits },
    numeric: isNumeric,
    filled,
    telling,
    moneyReader,
  });

  const evidence = {
    field,
    records,
    phrase: phraseOf(field.key),
    name,
    values,
    hasAny,
    moneyReader,
    minorUnits,
    formats: isOpen ? undefined : formats,
    tools,
  };
  for (const rule of isOpen && field.rules
    ? [...rules, ...field.rules.filter(({ name }) => isOn(name))]
    : rules) {
    const reader = (values.length > 0 || rule.byName) && attempt(() => rule.match(evidence));
    if (reader) return guess({ lines, rule: chosenRule(rule, reader) }, rule.numeric);
  }
  return guess({ lines, decimals: isOpen && numeric && values.length > 1 ? mostDecimals(values) : 0 });
}

/** The different items of a list, the commonest first. */
function byFrequency<T>(items: readonly T[]): T[] {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts.keys()].sort((a, b) => counts.get(b)! - counts.get(a)!);
}

/** The middle amount in each currency, the commonest currency first. Zero does not show what unit is usual. */
function typicalAmounts(amounts: readonly Amount[]): Amount[] {
  const sizeOf = ({ amount }: Amount): number => Math.abs(Number(amount));
  // Where some cells have a unit, a bare number stands for something else, as -1 does for "unknown".
  const withUnit = amounts.filter(({ kind }) => kind !== 'number');
  const sorted = (withUnit.length ? withUnit : amounts).toSorted((a, b) => sizeOf(a) - sizeOf(b));
  return byFrequency(sorted.map(({ scale }) => scale.currency)).map((currency) => {
    const own = sorted.filter(({ scale }) => scale.currency === currency);
    return own[Math.ceil((own.findLastIndex((each) => !sizeOf(each)) + own.length) / 2)] ?? own[0]!;
  });
}

/** The typical cells of a column in which most are times, or most are amounts. */
function rangeCells(meanings: readonly Meaning[]): Quantity[] | undefined {
  const times = meanings.filter(isTime);
  if (times.length > meanings.length / 2)
    return [
      times.find(({ moment }) => moment.kind === 'instant') ??
        times.find(({ kind }) => kind !== 'day') ??
        times[0]!,
    ];
  const amounts = meanings.filter(isAmount).filter(({ kind }) => kind !== 'identifier' && kind !== 'text');
  // An app's formatter that shows other digits for some values has a unit that cannot be told.
  const isConverted = meanings.some((cell) => isAmount(cell) && cell.kind === 'text' && !cell.scale.units);
  return amounts.length > meanings.length / 2 && !isConverted ? typicalAmounts(amounts) : undefined;
}

/** Asks the cells of some records what they are, once that is wanted: a chip may need only their values. */
function surveyCells(
  field: PreparedField,
  examples: readonly Example[],
  traits: Traits,
  tools: FormatterTools,
): Contents {
  const places = examples.map(({ record }) => new Place({ field: field.name, record, traits, inline: true }));
  const meanings = lazy(() =>
    places.flatMap((place) => {
      const meaning = meaningOfCell(field, place, tools);
      return meaning ? meaningInBlock(meaning, field, place) : [];
    }),
  );
  const range = lazy(() => rangeCells(meanings()));
  const cells = places.map((place) => lazy(() => valuesOfCell(field, place, tools)));
  const values = lazy(() => cells.flatMap((cell) => cell()));
  // A nested value must be formatted to be told apart, so counting stops once there are too many.
  const distinctUpToLimit = lazy(() => {
    const seen = new Set<unknown>();
    for (const cell of cells) if (seen.size <= MOST_LISTED) for (const { choice } of cell()) seen.add(choice);
    return seen.size;
  });
  const isListable = (typical = range()): boolean => {
    if (!typical) return distinctUpToLimit() > 0 && distinctUpToLimit() <= MOST_LISTED;
    // In two currencies, one number is two values.
    return (
      isAmount(typical[0]) &&
      typical.length === 1 &&
      distinctUpToLimit() <= MOST_LISTED_AMOUNTS &&
      distinctUpToLimit() * 3 <= values().length
    );
  };
  return {
    get kind() {
      const [kind = 'blank'] = byFrequency((range() ?? meanings()).map((meaning) => meaning.kind));
      return kind === 'text' && isListable() ? 'category' : kind;
    },
    get isRange() {
      return !!range();
    },
    get typical() {
      return range() ?? [meanings().find(isAmount), meanings().find(isTime)].filter((cell) => !!cell);
    },
    get values() {
      return values();
    },
    get isListable() {
      return isListable();
    },
  };
}

/** The traits of one field of a record that is shown by itself. */
export function traitsInRecord(field: PreparedField, record: unknown, tools: FormatterTools): Traits {
  return guessCells(field, sampleFrom([record]), tools).traits;
}

/** The type of a field's column. `setup` is how the field is shown in most rows. */
export function createColumnType(
  field: PreparedField,
  setup: FieldDisplay,
  sample: Sample,
  tools: FormatterTools,
): ColumnType {
  const { traits, numeric, filled, telling, moneyReader } = guessCells(field, sample, tools);
  const placeOf = (record: unknown): Place => new Place({ field: field.name, record, traits });
  const contents = lazy((): Contents => {
    if (telling.length) return surveyCells(field, telling, traits, tools);
    return { ...surveyCells(field, sampleOf(filled), traits, tools), kind: 'blank' };
  });
  const concealed = lazy((): ColumnType['concealed'] => {
    const place = placeOf(undefined);
    if (setup.display.conceals(undefined, place)) return 'all';
    // Until a value has been seen, the name must decide.
    if (!filled.length) return field.masks && isSensitive(field.key, tools.config) ? 'all' : undefined;
    const hidden = filled.filter(
      ({ record, value }) =>
        value === MASK ||
        field.setup(record).display.conceals(value, tools.rules.length ? placeOf(record) : place),
    );
    return hidden.length === filled.length ? 'all' : hidden.length ? 'some' : undefined;
  });
  const ruleOf = ({ record, value }: Example): Rule | undefined =>
    attempt(() => ruleFor(adapt(value, tools, false), placeOf(record), tools, tools.rules));
  const rules = lazy(() =>
    byFrequency(examplesIn(wideRowsOf(sample), field).flatMap((example) => ruleOf(example) ?? [])),
  );
  return {
    traits,
    align: setup.display.align ?? (setup.guessed && numeric ? 'end' : 'start'),
    examples: telling,
    get contents() {
      return contents();
    },
    get money() {
      return moneyReader();
    },
    get concealed() {
      return concealed();
    },
    get rules() {
      return rules();
    },
    contentsOf: (records) => surveyCells(field, examplesIn(records, field), traits, tools),
  };
}
