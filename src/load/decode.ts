import { attempt, ViewError } from '../base/errors.js';

/** A byte-order mark, or else the zero bytes that JSON's first character has in UTF-16. */
function encodingOf([first, second, third]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

/** The `charset` that a server declared. */
export function charsetOf(headers: Headers): string | undefined {
  return /charset="?([\w-]+)/i.exec(headers.get('content-type') ?? '')?.[1];
}

/**
 * The decoders to try for a file that starts with these bytes. A code page is never guessed: it must be the
 * `charset` that the server declared.
 */
export function decodersFor(start: Uint8Array, charset?: string): TextDecoder[] {
  if (start[0] === 0x1f && start[1] === 0x8b)
    throw new ViewError(
      'load-failed',
      'It is compressed with gzip. Unpack it, or serve it with Content-Encoding: gzip.',
    );
  return [encodingOf(start) ?? 'utf-8', charset].flatMap(
    (encoding) => (encoding && attempt(() => new TextDecoder(encoding, { fatal: true }))) || [],
  );
}

/** The next part of a text, or `undefined` if the bytes are not in the decoder's encoding. */
export function decodePart(decoder: TextDecoder, bytes: Uint8Array): string | undefined {
  // Streaming also lets a file that is cut inside a character go on to be reported as cut off.
  return attempt(() => decoder.decode(bytes, { stream: true }));
}

/** A file's text, piece by piece. It throws a `TypeError` at bytes that the decoder refuses. */
export function* decodeParts(decoder: TextDecoder, chunks: readonly Uint8Array[]): Generator<string, void> {
  for (const chunk of chunks) yield decoder.decode(chunk, { stream: true });
}
