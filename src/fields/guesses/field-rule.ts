import { memo } from '../../base/cache.js';
import type { RawOptions } from '../../base/raw-options.js';
import type { Display, Formatter, FormatterTools } from '../../contract/formatter.js';
import type { GuessName } from '../../contract/guesses.js';
import { isAmount, isTime, type Meaning, type NumberScale } from '../../contract/meaning.js';
import type { As } from '../../contract/options.js';
import type { Place } from '../../contract/place.js';
import type { Rule } from '../../contract/rule.js';
import { isolate } from '../../lit/bidi.js';
import { readNumeric } from '../../values/numeric.js';
import type { SortKey } from '../../values/sort-key.js';
import type { PreparedField } from '../field.js';
import type { MoneyReader } from './money-reader.js';

/** What a field rule decides from. */
export interface Evidence {
  readonly field: PreparedField;
  /** The records that `values` come from, or with none any others. */
  readonly records: readonly unknown[];
  /** The field's key in lower-case words. */
  readonly phrase: string;
  /** The name to ask `traitsOfName` about. */
  readonly name: string;
  /** A sample of its values, unwrapped and without blanks or words such as `n/a`. There is at least one, unless the rule goes `byName`. */
  readonly values: readonly unknown[];
  /** Whether any value of a far wider sample passes a test, for a rule that one rare value would undo. */
  hasAny(test: (value: unknown) => boolean): boolean;
  /** Reads its amounts with their currencies, if they have any. */
  moneyReader(): MoneyReader | undefined;
  /** The app says that amounts are in their currency's minor unit. */
  readonly minorUnits: boolean;
  /** The options by which the app has said how its numbers look, if it has. Only `minorUnits` lets a rule see any. */
  readonly formats: RawOptions | undefined;
  readonly tools: FormatterTools;
}

/** How one cell is shown. */
export interface Reading {
  /** The formatter. Options are prepared once for each object, so rules share theirs. */
  readonly as: string | RawOptions;
  /** What the formatter gets in place of the cell's value, which then goes in the `title`. */
  readonly value?: unknown;
  /** For a count in another unit than the formatter's: `value` is the cell's value times this. */
  readonly factor?: number;
  readonly sortKey?: SortKey;
  /** For text that is shown as written: the number or ISO 8601 date that it stands for. */
  readonly standsFor?: {
    readonly as: 'number' | 'datetime';
    readonly value: unknown;
    readonly symbol?: string | undefined;
  };
  /** For `<time datetime>`. */
  readonly datetime?: string;
  /** Some of the value is not shown, so the cell should open. */
  readonly partial?: boolean;
}

/** Reads a cell, or gives `undefined` to leave it to the rules for single values. */
export type Reader = (value: unknown, record?: unknown) => Reading | undefined;

/** Text that a guess can put in a cell, and that is not among its value's own characters. A search goes by this. */
export interface Addition {
  /** The formatter that writes it, or else a function that gives all its words that may have so many letters. */
  readonly as: string | ((tools: FormatterTools, letters: number) => string);
  /** Whether a key, and a plain value under it, may be shown so. Each may say yes too often, and never too seldom. */
  forKey?(key: string): boolean;
  forValue?(value: unknown): boolean;
}

/** A guess that is made once for a field. */
export interface FieldRule {
  readonly name: GuessName;
  /** What `explain` says. */
  readonly reason: string;
  /** Whether its cells line up as numbers. By default the values decide. */
  readonly numeric?: boolean;
  /** A cell depends on its record, and not only on its value and its column. */
  readonly usesRecord?: boolean;
  /** Its name can settle it, so it is tried even if the sample has no value. */
  readonly byName?: boolean;
  /** What its cells show beyond their own characters, if anything. */
  readonly adds?: Addition;
  /** The reader of the field's cells, if the rule suits the field. */
  match(evidence: Evidence): Reader | false | undefined;
}

export interface ChosenRule extends Rule {
  readonly adds: Addition | undefined;
  read(value: unknown, place: Place): Reading | undefined;
}

/** A scale for counts that are multiplied by `factor` to be shown. */
function rescaled(scale: NumberScale, factor: number): NumberScale {
  return {
    ...scale,
    text: (count) => scale.text(Number(count) * factor),
    units: scale.units?.map((unit) => +(unit / factor).toPrecision(15)),
  };
}

/** Shows a cell as its field's rule reads it. */
const byReading: Formatter = {
  allowedOptions: ['attrs'],
  prepare(_, tools) {
    const displayOf = memo((as: Reading['as']) => tools.prepareGuess(as as As));
    const using =
      <T>(use: (display: Display, shown: unknown, place: Place, reading: Reading, sent: unknown) => T) =>
      (value: unknown, place: Place): T => {
        const reading = (place.traits!.rule as ChosenRule).read(value, place)!;
        if (reading.partial) place.leaveOut();
        return use(displayOf(reading.as), reading.value ?? value, place, reading, value);
      };
    const scaleFor = memo((scale: NumberScale) => memo((factor: number) => rescaled(scale, factor)));
    const withSymbol = memo((scale: NumberScale) => memo((currency: string) => ({ ...scale, currency })));
    /** The formatter was given another value, but limits and totals are in the unit that was sent. */
    const asSent = (meaning: Meaning | undefined, { factor, standsFor }: Reading, sent: unknown): Meaning => {
      const count = readNumeric(sent);
      if (isAmount(meaning) && factor)
        return { ...meaning, amount: count!, scale: scaleFor(meaning.scale)(factor) };
      if (isAmount(meaning) && standsFor?.symbol)
        return { ...meaning, scale: withSymbol(meaning.scale)(standsFor.symbol) };
      if (isTime(meaning) && count)
        return { ...meaning, moment: { ...meaning.moment, epoch: Number(count) } };
      // The items of a position or a series are no values of their own.
      return meaning && meaning.kind !== 'list' ? meaning : { kind: 'text' };
    };
    return {
      meaning: using((display, shown, place, reading, sent) => {
        const { standsFor } = reading;
        const meaning = standsFor
          ? displayOf(standsFor.as).meaning(standsFor.value, place)
          : display.meaning(shown, place);
        return asSent(meaning, reading, sent);
      }),
      text: using((display, shown, place) => display.text(shown, place)),
      sortKey: using((display, shown, place, { sortKey }) => sortKey ?? display.sortKey(shown, place)),
      content: using((display, shown, place, { value, datetime, partial }, sent) => {
        if (value === undefined || partial || typeof sent === 'object') {
          const content = display.content(shown, place);
          return tools.allOptions.attrs ? tools.tag('span', {}, content) : content;
        }
        const [title, text] = [String(sent), display.text(shown, place)];
        return datetime
          ? tools.tag('time', { datetime, title }, isolate(text))
          : tools.tag('bdi', { title }, text);
      }),
    };
  },
};

const OPTIONS = { as: byReading };

/** A field rule that matched, as a rule that `auto` tries on each cell. */
export function chosenRule({ name, reason, usesRecord, adds }: FieldRule, reader: Reader): Rule {
  // A cell is read twice in a row: to pick its rule, and to show it.
  let last: { value: unknown; place: Place; reading: Reading | undefined } | undefined;
  const read: ChosenRule['read'] = (value, place) => {
    if (last?.place !== place || last.value !== value)
      last = { value, place, reading: reader(value, place.record) };
    return last.reading;
  };
  // The name is what `guesses` switches it off by.
  return {
    name,
    reason: `${reason} (${name})`,
    usesRecord,
    adds,
    options: OPTIONS,
    test: read,
    read,
  } as ChosenRule;
}

/** `reader`, if it reads every value. Most fields fail at their first. */
export function ifAll(values: readonly unknown[], reader: Reader): Reader | false {
  return values.every((value) => reader(value)) && reader;
}

/** A reader of strings that match a pattern. */
export function matching(pattern: RegExp, read: (match: RegExpExecArray) => Reading | undefined): Reader {
  return (value) => {
    const match = typeof value === 'string' && pattern.exec(value);
    return match ? read(match) : undefined;
  };
}
