import { attempt } from '../../base/errors.js';
import { MASK } from '../../guess/secrets/text.js';

/** A longer text is not parsed, since that is done each time its cell is drawn. */
const LONGEST = 100_000;
/** Matches each string too, so that only what stands outside the strings is caught in a group. */
const TOKEN = new RegExp(`"(?:[^"\\\\]|\\\\.)*"|(${MASK}|(?<![\\d.eE+-])-?\\d{16,}(?![\\d.eE]))`, 'g');

/** The object or list in a text that is JSON from end to end, if it has anything in it. */
export function parseEmbedded(text: unknown): object | undefined {
  if (typeof text !== 'string' || text.length > LONGEST || !/^\s*(?:\{\s*"|\[\s*["{[])/.test(text))
    return undefined;
  // A mask is no JSON, and a long integer would lose digits.
  const quoted = text.replace(TOKEN, (token, bare) => (bare ? `"${token}"` : token));
  return attempt(() => JSON.parse(quoted) as object);
}
