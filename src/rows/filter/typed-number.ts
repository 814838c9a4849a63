import { intl } from '../../base/intl.js';
import type { NumberScale } from '../../contract/meaning.js';
import { readNumeric, type Numeric } from '../../values/numeric.js';
import { fold } from '../search/search-terms.js';

/** The numbers in a text, and what stands around them: `around` has one entry more. */
export interface NumbersInText {
  readonly numbers: readonly Numeric[];
  readonly around: readonly string[];
}

/** Finds numbers that are written as a scale writes them, in the digits of any script. */
export class NumberReader {
  /** What goes before the decimals. */
  readonly point: string;
  readonly #group: string | undefined;
  readonly #number: RegExp;

  /** The marks are learnt from the scale's own text, since options and currencies change the locale's. */
  constructor({ locale, text, units }: NumberScale) {
    const usual = fold(intl(Intl.NumberFormat, locale).format(1234567.5));
    const own = (count: number, unit: number | undefined): string => (unit ? fold(text(count * unit)) : '');
    this.point = (/1([.,·'])5/.exec(own(1.5, units?.[1] ?? units?.[0])) ?? /7(\D)5/.exec(usual))?.[1] ?? '.';
    const group = (/\d(\D)567/.exec(own(1234567, units?.[1] ? undefined : units?.[0])) ??
      /(\D)567/.exec(usual))?.[1];
    this.#group = group === this.point || group === ' ' ? undefined : group;
    const marks = `.,${this.point}${this.#group ?? ''}`.replace(/[\\\]^-]/g, '\\$&');
    this.#number = new RegExp(`(\\d+(?:[${marks}]\\d+|[ '’]\\d{3}(?!\\d))*(?:e[+-]?\\d+)?)`);
  }

  /** It gives nothing if one of the numbers is malformed. */
  split(text: string): NumbersInText | undefined {
    const pieces = fold(text)
      .trim()
      .replace(/(?<=^[+-]?)(?=[.,]\d)/, '0')
      .split(this.#number);
    const numbers = pieces.filter((_, at) => at % 2).map((piece) => this.#read(piece));
    const around = pieces.filter((_, at) => !(at % 2));
    return numbers.includes(undefined) ? undefined : { numbers: numbers as Numeric[], around };
  }

  /** A mark that cannot be parting thousands starts the decimals, so `6.5` is read in German too. */
  #read(written: string): Numeric | undefined {
    const [digits = '', exponent] = written
      .replace(/[ '’](?=\d{3}(?!\d))/g, (mark) => (mark === this.point ? mark : ''))
      .split('e');
    const groups = this.#group ? digits.split(this.#group).join('_') : digits;
    const isGrouped = /^[1-9]\d{0,2}(?:_\d{2,3})*_\d{3}(?:[^\d_]\d+)?$/.test(groups);
    const parts = (isGrouped ? groups.replaceAll('_', '') : digits).split(/\D/);
    return parts.length > 2 ? undefined : readNumeric(parts.join('.') + (exponent ? `e${exponent}` : ''));
  }
}
