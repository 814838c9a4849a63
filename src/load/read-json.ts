import { attempt, ViewError } from '../base/errors.js';
import { nextTask, runInSlices, SLICE } from '../base/work.js';
import { charsetOf, decodePart, decodeParts, decodersFor } from './decode.js';
import { oneColumnOf, otherFormatOf, START } from './other-formats.js';
import { StreamParser } from './stream-parser.js';
import { describeSyntaxError } from './syntax-error.js';

/** How a read is going. The reader fills this in, for its caller to look at when it likes. */
export interface ReadState {
  /** From 0 to 1, or `NaN` if the length is not known. */
  progress: number;
  parser?: Pick<StreamParser, 'snapshot'>;
}

/** Bytes that are parsed in one step. */
const STEP = 2 ** 16;

/** How a file starts. Bytes of another encoding are let through, as a format's marks are ASCII. */
function startOfText(chunks: readonly Uint8Array[], { encoding }: TextDecoder): string {
  let text = '';
  for (const part of decodeParts(new TextDecoder(encoding), chunks)) if ((text += part).length > START) break;
  return text.slice(0, START);
}

/** Finds why a file could not be read, in the first encoding that holds as far as the error. */
function* describeFailure(
  chunks: readonly Uint8Array[],
  decoders: readonly TextDecoder[],
): Generator<number, string> {
  for (const decoder of decoders) {
    try {
      return yield* describeSyntaxError(decodeParts(decoder, chunks));
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
    }
  }
  return 'It is not valid UTF-8 or UTF-16. Save it as UTF-8, or declare its charset.';
}

/** Reads a body of at most `limit` bytes as JSON, in slices. Bad content throws a `ViewError` that names the cause. */
export async function readJson(
  { body, headers, status, url }: Response,
  limit: number,
  signal: AbortSignal,
  state: ReadState = { progress: NaN },
): Promise<unknown> {
  if (status === 204) return null;
  const type = headers.get('content-type') ?? '';
  const charset = charsetOf(headers);
  const isLines = /ndjson|json-?l(?:ines)?\b/i.test(type) || /^[^?]*\.(?:ndjson|jsonl)(?:\?|$)/i.test(url);
  const isCsv = /\bcsv\b/i.test(type) || /^[^?]*\.csv(?:\?|$)/i.test(url);
  const length = headers.has('content-encoding') ? 0 : Number(headers.get('content-length'));
  const reader = body?.getReader();
  // The bytes are kept, to try another encoding or to find the line of an error.
  const chunks: Uint8Array[] = [];
  let size = 0;

  const readMore = async (): Promise<boolean> => {
    const chunk = (await reader?.read())?.value;
    if (!chunk) return false;
    for (let at = 0; at < chunk.length; at += STEP) chunks.push(chunk.subarray(at, at + STEP));
    if ((size += chunk.length) <= limit) return true;
    void reader!.cancel();
    throw new ViewError('load-failed', `It is larger than limits.src, ${limit} bytes.`);
  };

  /** The data, or `undefined` if it is not JSON in this encoding. */
  const parseWith = async (decoder: TextDecoder): Promise<unknown> => {
    const parser = (state.parser = new StreamParser(isLines));
    // A slice spans reads, since chunks that have already come arrive with no pause.
    let [index, parsed, rested] = [0, 0, performance.now()];
    do {
      for (; index < chunks.length; index++) {
        const text = decodePart(decoder, chunks[index]!);
        if (text === undefined || !attempt(() => (parser.write(text), true))) return;
        parsed += chunks[index]!.length;
        state.progress = parsed <= length ? parsed / length : NaN;
        if (performance.now() - rested < SLICE) continue;
        await nextTask();
        signal.throwIfAborted();
        rested = performance.now();
      }
    } while (await readMore());
    return attempt(() => parser.end());
  };

  while (size < 3 && (await readMore()));
  const start = Uint8Array.from(chunks.slice(0, 3).flatMap((chunk) => [...chunk.subarray(0, 3)]));
  const decoders = decodersFor(start, charset);
  let data: unknown;
  for (const decoder of decoders) if (data === undefined) data = await parseWith(decoder);
  state.parser = undefined;
  while (await readMore());
  const opening = startOfText(chunks, decoders[0]!);
  const oneColumn = isLines ? undefined : oneColumnOf(opening, isCsv);
  if (data !== undefined && !oneColumn) return data;
  const cause =
    oneColumn ??
    otherFormatOf(opening, isCsv) ??
    (await runInSlices(describeFailure(chunks, decodersFor(start, charset)), () => !signal.aborted));
  signal.throwIfAborted();
  throw new ViewError('load-failed', cause!);
}
