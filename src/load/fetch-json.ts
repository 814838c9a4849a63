import { loadFailure, ViewError } from '../base/errors.js';
import { decode } from './decode.js';
import { parseJson } from './parse.js';

async function bytesOf({ body }: Response, limit: number): Promise<Uint8Array> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const reader = body?.getReader();
  for (let size = 0, chunk; (chunk = (await reader?.read())?.value); chunks.push(chunk)) {
    if ((size += chunk.length) <= limit) continue;
    void reader!.cancel();
    throw new ViewError('load-failed', `It is larger than limits.src, ${limit} bytes.`);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** Fetches JSON of at most `limit` bytes. Any failure is a `ViewError` that names the cause. */
export async function fetchJson(url: string, limit: number, signal: AbortSignal): Promise<unknown> {
  try {
    const response = await fetch(url, { signal, headers: { accept: 'application/json, */*;q=0.8' } });
    if (!response.ok)
      throw new ViewError(
        'load-failed',
        `The server answered ${`${response.status} ${response.statusText}`.trim()}.`,
      );
    if (response.status === 204) return null;
    const charset = /charset="?([\w-]+)/i.exec(response.headers.get('content-type') ?? '')?.[1];
    return parseJson(decode(await bytesOf(response, limit), charset));
  } catch (cause) {
    throw loadFailure(cause, 'The request failed: ');
  }
}
