import { assertOption, attempt, ViewError } from '../base/errors.js';
import { isObject } from '../values/kinds.js';
import { sameOptions } from '../values/same-options.js';
import { statusError } from './status-error.js';

/** How `src` is asked for: options for `fetch`, or a function to use in its place. */
export type RequestOption = RequestInit | ((url: string, init: RequestInit) => Promise<Response> | Response);

/** Whether both ask for the same. Functions count as one, since a parent makes a new one in each render. */
export function sameRequest(a: RequestOption | undefined, b: RequestOption | undefined): boolean {
  const contentOf = (option: RequestOption | undefined): unknown => {
    if (typeof option === 'function') return true;
    const { headers, body, signal, ...rest } = option ?? {};
    const entries = (body as Partial<FormData> | null | undefined)?.entries?.();
    const sent = entries ? [...entries] : body;
    return [attempt(() => [...new Headers(headers)]), sent, Object.entries(rest).sort()];
  };
  return a === b || (attempt(() => sameOptions(contentOf(a), contentOf(b))) ?? false);
}

/**
 * A browser takes most headers along through a redirect, and does not tell where one leads before it
 * follows it. It can keep a request on the page's origin; anywhere else, no redirect is followed.
 */
function confinement(url: string, isOwnFetch: boolean): RequestInit {
  const isLocal = !isOwnFetch && new URL(url, document.baseURI).origin === origin;
  return isLocal ? { mode: 'same-origin' } : { redirect: 'manual' };
}

/** What a request needs beyond the app's own options. */
interface Needs {
  /** It stays on its origin, as one with credentials always does. */
  readonly confined: boolean;
  /** The server is asked even if the browser holds a reply that it takes to be fresh. */
  readonly revalidates: boolean;
  /** Masks the secrets in what the server says of a failure. */
  readonly mask: (text: string) => string;
}

/** Asks for JSON. A status that is not a success throws. */
export async function request(
  url: string,
  signal: AbortSignal,
  option: RequestOption | undefined,
  { confined, revalidates, mask }: Needs,
): Promise<Response> {
  const isOwnFetch = typeof option === 'function';
  assertOption(option == null || isOwnFetch || isObject(option), 'request', 'an object or a function');
  const init: RequestInit = (!isOwnFetch && option) || {};
  const headers = new Headers(init.headers);
  if (!headers.has('accept')) headers.set('accept', 'application/json, */*;q=0.8');
  const isPrivate = isOwnFetch || init.headers || init.body || init.credentials === 'include';
  const response = await (isOwnFetch ? option : fetch)(url, {
    ...init,
    ...(revalidates && !init.cache && { cache: 'no-cache' }),
    ...((confined || isPrivate) && !init.redirect && confinement(url, isOwnFetch)),
    // A plain object, so that a function can spread it.
    headers: Object.fromEntries(headers),
    signal: init.signal ? AbortSignal.any([signal, init.signal]) : signal,
  });
  assertOption(response?.headers?.get, 'request', 'a function that returns a Response');
  if (response.ok) return response;
  if (response.type !== 'opaqueredirect') throw await statusError(response, mask);
  throw new ViewError(
    'load-failed',
    'The server answered with a redirect, which could take credentials to another origin.',
  );
}
