import { decimalsOf, type Numeric } from './numeric.js';

/** A running total that loses no digit of bigints and decimal strings, and no cents over many floats. */
export class Sum {
  #float = 0;
  #lost = 0;
  /** The exact part, in units of ten to the power of minus `#scale`. */
  #units: bigint | undefined;
  #scale = 0;

  add(value: Numeric): void {
    if (typeof value !== 'number') return this.#addExact(String(value));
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

  /** The total. Call it once. */
  finish(): Numeric {
    const float = Number.isFinite(this.#float) ? this.#float + this.#lost : this.#float;
    if (this.#units === undefined) return float;
    const written = String(Number.isInteger(float) ? BigInt(float) : +float.toPrecision(15));
    const mixable = /^-?[\d.]+$/.test(written);
    if (mixable) this.#addExact(written);
    const digits = String(this.#units)
      .replace('-', '')
      .padStart(this.#scale + 1, '0');
    const point = digits.length - this.#scale;
    const exact = `${this.#units < 0 ? '-' : ''}${digits.slice(0, point)}${this.#scale ? `.${digits.slice(point)}` : ''}`;
    return mixable ? exact : +exact + float;
  }
}
