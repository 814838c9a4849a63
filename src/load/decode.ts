import { attempt, ViewError } from '../base/errors.js';

/** A byte-order mark, or else the zero bytes that JSON's first character has in UTF-16. */
function encodingOf([first, second, third]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

/** A file's text. A code page is never guessed: it must be the `charset` that the server declared. */
export function decode(bytes: Uint8Array, charset?: string): string {
  // Streaming lets a file that is cut inside a character go on to be reported as cut off.
  const read = (encoding: string): string | undefined =>
    attempt(() => new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true }));
  const text = read(encodingOf(bytes) ?? 'utf-8') ?? (charset && read(charset));
  if (text !== undefined) return text;
  throw new ViewError(
    'load-failed',
    'It is not valid UTF-8 or UTF-16. Save it as UTF-8, or declare its charset.',
  );
}
