import { lazy, memo } from '../base/cache.js';
import { attempt } from '../base/errors.js';
import { resolve } from '../contract/adapter.js';
import type { FormatterTools } from '../contract/formatter.js';
import { Place } from '../contract/place.js';
import type { Column } from '../fields/column.js';
import type { Contents } from '../fields/type/column-type.js';
import { examplesIn } from '../fields/type/examples.js';
import { labelOf } from '../guess/label.js';
import { sampleOf } from '../values/items.js';
import { isList, isObject, isRecord } from '../values/kinds.js';
import { phraseOf } from '../values/words.js';
import { currencyCodeOf } from '../values/currencies.js';
import { MILLIONTHS, MINOR_UNIT } from '../vocabulary/money.js';
import { sampleFrom, someWideRow } from '../fields/type/sample.js';
import { MASK } from '../guess/secrets/text.js';

/** A column that the overview may show, with what the signals ask about it. */
export interface Candidate {
  readonly column: Column;
  /** What it is about, in lower-case words: its key, or that of the object that it stands for. */
  readonly phrase: string;
  /** The column that it was lifted out of, or `null` if it is the row's label. */
  readonly parent?: string | null;
  /** It was lifted out of a nested object. */
  readonly isLifted: boolean;
  /** Some of its values, without blanks. An object with a label is given by that. */
  readonly values: readonly unknown[];
  /** A column of objects is `text` if they have labels, and `nested` like a list of them if they have none. */
  kind(): Contents['kind'] | 'nested';
  /** The share of the rows that have a value. */
  readonly filled: number;
  /** How many different values there are among `values`. */
  readonly distinct: number;
  /** Whether it has one value in a far wider sample too, since a rare other one may be what matters. */
  isConstant(): boolean;
  /** The text of its cell in one of the sampled rows. */
  textAt(row: number): string;
}

/** Ranking reads this many rows. More would delay the first paint, and seldom change the choice. */
export const RANKED_ROWS = 24;

/** `total cents` and `total usd` are totals. */
function withoutUnit(phrase: string, { type }: Column): string {
  if (type.traits.rule?.name !== 'money') return phrase;
  const bare = phrase.replace(MINOR_UNIT, '').replace(MILLIONTHS, '');
  return (
    bare.replace(/ (\w{3})$/, (word, code: string) => (currencyCodeOf(code) ? '' : word)).trim() || phrase
  );
}

export function candidateOf(
  column: Column,
  rows: readonly unknown[],
  tools: FormatterTools,
  sample = sampleFrom(rows),
  liftedAs?: string,
): Candidate {
  const { field, type } = column;
  const found = examplesIn(rows, field);
  const examples = found.length ? found : sampleOf(type.examples, RANKED_ROWS);
  const labelled = (given: unknown): unknown =>
    attempt(() => {
      const value = resolve(given, tools, false);
      return isRecord(value) ? (labelOf(value, tools.config) ?? value) : value;
    });
  const values = examples.map(({ value }) => (isObject(value) ? labelled(value) : value));
  const [distinct, value] = [new Set(values).size, field.value(examples[0]?.record)];
  const kind = lazy((): ReturnType<Candidate['kind']> => {
    const { kind } = type.contentsOf(sampleOf(examples, 3).map(({ record }) => record));
    const [first] = values;
    if (!type.traits.rule && isRecord(first) && attempt(() => type.money?.(first, examples[0]!.record)))
      return 'money';
    const item = attempt(() => (isList(first) ? labelled([first].flat()[0]) : first));
    const isReadWhole = type.traits.rule && type.traits.rule.name !== 'pairs';
    if (!isReadWhole && (type.traits.rule || attempt(() => isRecord(item) || Array.isArray(item))))
      return 'nested';
    return kind === 'record' || kind === 'category' ? 'text' : kind;
  });
  return {
    column,
    phrase: withoutUnit(liftedAs ?? phraseOf(field.key), column),
    isLifted: liftedAs !== undefined,
    values,
    kind,
    filled: found.length / rows.length,
    distinct,
    isConstant: lazy(
      () =>
        distinct === 1 &&
        (isObject(value) || !someWideRow(sample, (row) => (field.value(row) ?? value) !== value)),
    ),
    textAt: memo((at: number) => column.show('text', rows[at], at, new Place()) as string),
  };
}

export const isTime = ({ kind }: Candidate): boolean => /day|instant/.test(kind());
export const isNumber = ({ kind }: Candidate): boolean => /number|money|duration|size/.test(kind());

/** Whether most of its values are strings that pass a test. */
export function isMostly({ values }: Candidate, test: (text: string) => unknown): boolean {
  return values.filter((value) => typeof value === 'string' && test(value)).length > values.length / 2;
}

/** Whether nearly every row has a value of its own in it. */
export function tellsRowsApart({ filled, distinct, values }: Candidate): boolean {
  return filled >= 0.6 && !values.includes(MASK) && distinct > values.length / 2;
}

/** Those with one of these names, the likeliest first. */
export function named(candidates: readonly Candidate[], names: readonly RegExp[]): Candidate[] {
  return [...new Set(names.flatMap((name) => candidates.filter(({ phrase }) => name.test(phrase))))];
}
