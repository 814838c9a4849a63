import { intl } from '../../base/intl.js';
import type { Amount, NumberScale } from '../../contract/meaning.js';
import { decimalsOf, shiftPoint, type Numeric } from '../../values/numeric.js';
import { fold } from '../search/search-terms.js';
import type { Limit } from './restriction.js';
import { NumberReader } from './typed-number.js';

/** Between them, these counts take every plural form. */
const PLURAL_COUNTS = [1, 2, 3, 5, 11, 21, 1.5];

/** From the first digit of a text to its last. */
const DIGITS = /\p{Nd}(?:.*\p{Nd})?/u;

const wordOf = (text: string): string => text.replace(/[\s.,،()+-]/g, '');

/** `count` times `factor`. A power of ten only moves the point, so that no digit changes. */
function times(count: Numeric, factor: number): Numeric {
  const power = Math.round(Math.log10(factor));
  return Math.abs(factor / 10 ** power - 1) < 1e-12
    ? shiftPoint(count, power)
    : +(Number(count) * factor).toPrecision(15);
}

/** A number as a limit, which is text only if a number would lose some of its digits. */
export function numberToLimit(value: Numeric): Limit {
  return typeof value === 'number' || String(value).replace(/^[^1-9]*|\D/g, '').length < 16
    ? Number(value)
    : String(value);
}

/**
 * Turns a formatter's text back into an amount: what a cell shows, or what a person types in the same
 * way. The formatter gives the size of its units, and their words are learnt by having it write them.
 */
export class Notation {
  readonly #scale: NumberScale;
  readonly #reader: NumberReader;
  /** What each word for a unit is worth in the data. */
  readonly #words = new Map<string, number>();
  #hasLearnt = false;
  /** The unit of a number that has no word. */
  readonly #unit: number;

  /** `cell` is a typical one. Its unit is the one that a person means by a bare number. */
  constructor(cell: Amount) {
    const { units, names } = (this.#scale = cell.scale);
    this.#reader = new NumberReader(cell.scale);
    const size = Math.abs(Number(cell.amount));
    this.#unit = (names && units?.findLast((unit) => unit <= size)) || (units?.[0] ?? this.#learnFrom(cell));
  }

  /** The unit of a bare number as the cells write it, if the cells have several. */
  get unitName(): string {
    return this.#scale.names
      ? this.#scale
          .text(5 * this.#unit)
          .replace(DIGITS, '')
          .trim()
      : '';
  }

  /** The amount in a text such as `1,200`, `45%` or `1 hr, 30 min`, in the data's unit. */
  read(text: string): Numeric | undefined {
    const { numbers = [], around = [] } = this.#reader.split(text) ?? {};
    const units = this.#unitsIn(around);
    if (!numbers.length || units.includes(undefined)) return undefined;
    const parts = numbers.map((count, at) => times(count, units[at]!));
    const size =
      parts.length > 1
        ? +parts.reduce<number>((sum, part) => sum + Number(part), 0).toPrecision(15)
        : parts[0]!;
    const isNegative = /[-(]/.test(around[0]!) || /^\s*-/.test(around.at(-1)!);
    return !isNegative ? size : typeof size === 'number' ? -size : `-${size}`;
  }

  /** An amount as its cell rounds it. */
  shown(amount: Numeric): Numeric {
    const isReadable = this.#scale.units || this.#words.size > 0;
    return (isReadable ? this.read(this.#scale.text(amount)) : undefined) ?? amount;
  }

  /** An amount as a cell shows it, but with all its digits. */
  write(amount: Numeric): string {
    const { text, locale } = this.#scale;
    const rounded = text(amount);
    const { numbers = [], around = [] } = this.#reader.split(rounded) ?? {};
    const [unit] =
      numbers.length === 1 && Number(this.shown(amount)) !== Number(amount) ? this.#unitsIn(around) : [];
    if (!unit) return rounded;
    const count = String(times(amount, 1 / unit));
    const digits = intl(Intl.NumberFormat, locale, { maximumSignificantDigits: 21 }).format(
      count.replace('-', '') as never,
    );
    // An amount that is rounded to zero loses its sign.
    const sign = count[0] === '-' && !Number(numbers[0]) ? '-' : '';
    return sign + rounded.replace(DIGITS, digits);
  }

  /** An amount as a person would type it. */
  draft(amount: Numeric): string {
    const count = String(times(amount, 1 / this.#unit));
    return this.#scale.names && count.length > 5
      ? this.write(amount)
      : count.replace('.', this.#reader.point);
  }

  #add(word: string, unit: number): void {
    if (!this.#words.has(wordOf(word))) this.#words.set(wordOf(word), unit);
  }

  /** The words are learnt when the first is met, as plain numbers have none. */
  #learnWords(): void {
    if (this.#hasLearnt) return;
    this.#hasLearnt = true;
    const { units = [], names, currency } = this.#scale;
    for (const unit of units) for (const count of PLURAL_COUNTS) this.#learn(count, unit);
    names?.forEach((name, at) => this.#add(fold(name), units[at]!));
    if (currency) this.#add(fold(currency), this.#unit);
  }

  #learn(count: number, unit: number): void {
    const { numbers, around } = this.#reader.split(this.#scale.text(times(count, unit))) ?? {};
    if (numbers?.length === 1 && Number(numbers[0]) === count) this.#add(around!.join(''), unit);
  }

  /** An app's formatter does not give its unit. If a cell shows its value with the point moved, that is it. */
  #learnFrom({ amount, scale }: Amount): number {
    const { numbers, around } = this.#reader.split(scale.text(amount)) ?? {};
    const ratio = numbers?.length === 1 ? Math.abs(Number(amount) / Number(numbers[0])) : NaN;
    const unit = 10 ** Math.round(Math.log10(ratio));
    const lastDigit = 10 ** -decimalsOf(String(numbers?.[0]));
    if (!(Math.abs(Math.abs(Number(amount)) / unit - Number(numbers?.[0])) <= lastDigit * 0.501)) return 1;
    this.#add(around!.join(''), unit);
    return unit;
  }

  /** The unit of each number, from the texts around the numbers. */
  #unitsIn([before = '', ...after]: readonly string[]): (number | undefined)[] {
    if (after.length === 1) {
      const word = wordOf(before + after[0]);
      return [word && word !== '%' ? this.#unitOf(word) : word && this.#scale.names ? undefined : this.#unit];
    }
    if (wordOf(before) || !this.#scale.names) return [undefined];
    // A word such as "and" may stand between two parts.
    return after.map(
      (text) => this.#unitOf(wordOf(text)) ?? this.#unitOf(wordOf(text.replace(/\S+\s*$/, ''))),
    );
  }

  /** The unit that a word names, whole or cut short. It must leave no doubt. */
  #unitOf(word: string): number | undefined {
    this.#learnWords();
    const tests: ((known: string) => boolean)[] = [
      (known) => known === word,
      (known) => known.startsWith(word) || (!!known && word === `${known}s`),
      // `$` stands for `US$`, and `M` for `$M`.
      (known) => /\p{Sc}/u.test(known) && known.includes(word),
    ];
    for (const test of word ? tests : []) {
      const units = new Set([...this.#words].filter(([known]) => test(known)).map(([, unit]) => unit));
      if (units.size) return units.size === 1 ? [...units][0] : undefined;
    }
    // Amounts that came as text may show a currency that the scale does not know.
    return /^\p{Sc}$/u.test(word) && this.#words.has('') ? this.#unit : undefined;
  }
}
