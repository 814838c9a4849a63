import { isList, isObject, ownString } from './kinds.js';

/** A number, a bigint, or a decimal string that may hold more digits than a number can. */
export type Numeric = number | bigint | string;

const DECIMAL = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d{1,3})?$/i;

export function isDecimal(text: string): boolean {
  return text.charCodeAt(0) < 58 && DECIMAL.test(text) && Number.isFinite(+text);
}

/** `1.5e21` as a number, or written out in full if a number would lose some of its digits. */
function withoutExponent(text: string): Numeric {
  const [, sign, whole, fraction, exponent] = /([+-]?)(\d*)\.?(\d*)e(.*)/i.exec(text)!;
  const [digits, point] = [whole! + fraction, whole!.length + +exponent!];
  if (digits.length < 16 || (+text).toExponential().replace(/e.*|\D/g, '') === digits) return +text;
  const padded = '0'.repeat(Math.max(1 - point, 0)) + digits.padEnd(point, '0');
  const at = Math.max(point, 1);
  return sign + padded.slice(0, at) + (padded[at] ? `.${padded.slice(at)}` : '');
}

/** Takes decimal classes such as Decimal.js too, through their `toString`. */
export function readNumeric(value: unknown): Numeric | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  const text =
    typeof value === 'string' ? value.trim() : isObject(value) && !isList(value) && ownString(value);
  return text && isDecimal(text) ? (/e/i.test(text) ? withoutExponent(text) : text) : undefined;
}

/** A number times ten to the power of `places`, with no digit lost or added. */
export function shiftPoint(value: Numeric, places: number): Numeric {
  if (!places || !Number.isFinite(Number(value))) return value;
  const [digits, exponent = 0] = String(value).split('e');
  return withoutExponent(`${digits}e${+exponent + places}`);
}

export function decimalsOf(text: string): number {
  const point = text.indexOf('.');
  return point < 0 ? 0 : text.length - point - 1;
}

/** Fifteen or more significant digits in a fraction come from arithmetic, not from a person. */
export function isFloatNoise(value: number): boolean {
  // Most fractions have a few decimals, which arithmetic shows faster than their text does.
  if (Number.isInteger(value) || (Math.abs(value) < 1e8 && Math.round(value * 1e6) / 1e6 === value))
    return false;
  const text = String(value);
  return text.length > 15 && text.replace(/e.*|\D/g, '').replace(/^0+/, '').length >= 15;
}

/** A value to compare by. Long integers become bigints, so neighbours stay apart. */
export function numericKey(value: Numeric): number | bigint {
  return typeof value !== 'string'
    ? value
    : value.length > 15 && /^-?\d+$/.test(value)
      ? BigInt(value)
      : +value;
}
