import { ViewError } from '../base/errors.js';

/** Asks for JSON. A status that is not a success throws. */
export async function request(url: string, signal: AbortSignal): Promise<Response> {
  const response = await fetch(url, { signal, headers: { accept: 'application/json, */*;q=0.8' } });
  if (response.ok) return response;
  throw new ViewError(
    'load-failed',
    `The server answered ${`${response.status} ${response.statusText}`.trim()}.`,
  );
}
