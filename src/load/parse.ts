import { attempt, ViewError } from '../base/errors.js';
import { describeSyntaxError } from './syntax-error.js';

const LONG_INTEGER = /(?<![\d.])\d{16}/;
/** An escape or a quote, to keep track of strings, or a number that may be too long for a double. */
const TOKEN = /\\.|"|(?<![\w.+-])-?[1-9]\d{15,}(?:\.\d+)?(?![\d.eE])/g;

/** `JSON.parse`, but long integers become bigints and long decimals strings, with no digit lost. */
function parseExactly(text: string): unknown {
  if (!LONG_INTEGER.test(text)) return JSON.parse(text);
  const tag = `${Math.random()}:`;
  let inString = false;
  const tagged = text.replace(TOKEN, (token, at: number) => {
    if (token === '"') inString = !inString;
    const isKey = /^\s*:/.test(text.slice(at + token.length, at + token.length + 9));
    return inString || token.length < 3 || isKey || Number.isSafeInteger(+token) ? token : `"${tag}${token}"`;
  });
  if (tagged.length === text.length) return JSON.parse(text);
  return JSON.parse(tagged, (_, value: unknown) => {
    if (typeof value !== 'string' || !value.startsWith(tag)) return value;
    const digits = value.slice(tag.length);
    return digits.includes('.') ? digits : BigInt(digits);
  });
}

function refuse(cause: string): never {
  throw new ViewError('load-failed', cause);
}

function parseOrExplain(text: string, firstLine: number): unknown {
  const value = attempt(() => parseExactly(text));
  return value === undefined ? refuse(describeSyntaxError(text, firstLine)) : value;
}

/** Reads JSON or JSON Lines. Anything else throws a `ViewError` that names the cause. */
export function parseJson(source: string): unknown {
  const text = source.replace(/^\ufeff/, '');
  const whole = attempt(() => parseExactly(text));
  if (whole !== undefined) return whole;
  const start = text.trimStart();
  if (!start) refuse('It is empty.');
  if (start[0] === '<') refuse('It is an HTML or XML page, not JSON.');
  const lines = text.split(/\r\n?|\n/);
  const isLines = attempt(() => JSON.parse(lines.find((line) => line.trim())!) as unknown) !== undefined;
  if (!isLines) refuse(describeSyntaxError(text));
  return lines.flatMap((line, index) => (line.trim() ? [parseOrExplain(line, index + 1)] : []));
}
