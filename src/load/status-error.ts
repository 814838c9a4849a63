import { attempt, ViewError } from '../base/errors.js';
import { charsetOf, decodePart, decodersFor } from './decode.js';
import { serverWords } from './server-words.js';

/** The status is news enough, so a body that is longer or slower than this is not waited for. */
const MOST_BYTES = 2 ** 16;
const MOST_MILLISECONDS = 2000;

/** A short body as JSON, or as text if it is plain text. Any other, such as a proxy's HTML page, gives nothing. */
async function shortBody({ body, headers }: Response): Promise<unknown> {
  const reader = body!.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let isStopped = false;
  const stop = (): void => {
    isStopped = true;
    reader.cancel().catch(() => {});
  };
  const timer = setTimeout(stop, MOST_MILLISECONDS);
  try {
    for (let chunk, size = 0; (chunk = (await reader.read()).value); chunks.push(chunk))
      if ((size += chunk.length) > MOST_BYTES) stop();
  } finally {
    clearTimeout(timer);
  }
  const bytes = new Uint8Array(await new Blob(chunks).arrayBuffer());
  const texts = decodersFor(bytes, charsetOf(headers)).map((decoder) => decodePart(decoder, bytes));
  const text = texts.find(Boolean) ?? '';
  const isPlain =
    !isStopped && /^text\/plain/i.test(headers.get('content-type') ?? '') && !/^\s*[<[{]/.test(text);
  return attempt((): unknown => JSON.parse(text)) ?? (isPlain ? text : undefined);
}

/** `Retry-After` in words. It holds seconds or a date in GMT, of which one old form names no zone (RFC 9110). */
function waitOf(header: string): string {
  if (/^\d{1,9}$/.test(header)) return `Try again in ${+header} second${+header === 1 ? '' : 's'}.`;
  const date = new Date(header.replace(/(?: GMT)?$/, ' GMT'));
  return /\d\d:\d\d:\d\d/.test(header) && +date ? `Try again after ${date.toUTCString()}.` : '';
}

/** The error for a status that is not a success, with what the server says of it. */
export async function statusError(response: Response, mask: (text: string) => string): Promise<ViewError> {
  const { status, statusText, headers } = response;
  const words = serverWords(await shortBody(response).catch(() => undefined), mask);
  const sentences = [
    `The server answered ${`${status} ${statusText}`.trim()}.`,
    words !== `${statusText}.` && words,
    waitOf(headers.get('retry-after') ?? ''),
  ];
  return Object.assign(new ViewError('load-failed', sentences.filter(Boolean).join(' ')), { status });
}
