import { decimalsOf, type Numeric } from './numeric.js';

/** A running total that loses no digit of bigints and decimal strings, and no cents over many floats. */
export class Sum {
  #float = 0;
  #lost = 0;
  /** The exact part, in units of ten to the power of minus `#scale`. */
  #units: bigint | undefined;
  #scale = 0;

  add(given: Numeric): void {
    // Past a hundred digits, exact arithmetic would make every later row slow.
    if (typeof given !== 'number' && String(given).length < 100) return this.#addExact(String(given));
    const value = Number(given);
    // Neumaier's method: keep what each addition rounds away.
    const total = this.#float + value;
    this.#lost +=
      Math.abs(this.#float) >= Math.abs(value) ? this.#float - total + value : value - total + this.#float;
    this.#float = total;
  }

  #addExact(text: string): void {
    const decimals = decimalsOf(text);
    const scale = Math.max(this.#scale, decimals);
    const shifted = (units: bigint, from: number): bigint => units * 10n ** BigInt(scale - from);
    this.#units = shifted(this.#units ?? 0n, this.#scale) + shifted(BigInt(text.replace('.', '')), decimals);
    this.#scale = scale;
  }

  /** The total, divided by `count`. Call it once. */
  finish(count: number): Numeric {
    const float = Number.isFinite(this.#float) ? this.#float + this.#lost : this.#float;
    if (this.#units === undefined) return float / count;
    const written = String(Number.isInteger(float) ? BigInt(float) : +float.toPrecision(15));
    const mixable = /^-?[\d.]+$/.test(written);
    if (mixable) this.#addExact(written);
    // An average has up to six more decimals than what it is made from.
    const extra = count > 1 ? 6 : 0;
    const [units, scale] = [(this.#units * 10n ** BigInt(extra)) / BigInt(count), this.#scale + extra];
    const digits = String(units)
      .replace('-', '')
      .padStart(scale + 1, '0');
    const decimals = digits.slice(digits.length - scale).replace(new RegExp(`0{0,${extra}}$`), '');
    const exact = `${units < 0 ? '-' : ''}${digits.slice(0, digits.length - scale)}${decimals && `.${decimals}`}`;
    return mixable ? exact : +exact + float / count;
  }
}
