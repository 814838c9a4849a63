import type { FormatterTools } from '../../contract/formatter.js';
import type { Place } from '../../contract/place.js';
import { looksLikeUrl } from '../../guess/addresses.js';
import { isObject } from '../../values/kinds.js';
import { declaredUrl, readKey } from '../../values/record.js';
import { URL_KEYS } from '../../vocabulary/records.js';

type Target = string | URL | null | undefined;

export interface LinkOptions {
  /** The target. */
  to?: string | URL | { target(value: unknown, place: Place): Target }['target'];
  /** Handed to `urlFor`, or else added to the value's own URL: `edit`. */
  path?: string;
  /** What the link shows. */
  text?: string | { text(value: unknown, place: Place): unknown }['text'];
  /** A question the user must confirm. */
  confirm?: string;
  /** Anything but `get` makes it a form with a button. */
  method?: 'get' | 'post' | 'put' | 'patch' | 'delete' | 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
}

export const LINK_OPTIONS = ['to', 'path', 'text', 'confirm', 'method', 'attrs'];

export function holdsUrl(value: unknown): value is string | URL {
  return typeof value === 'string' ? looksLikeUrl(value) : value instanceof URL;
}

function withPath(url: Target, path: string | undefined): Target {
  if (!url || !path) return url;
  const base = String(url).split(/[?#]/, 1)[0]!;
  return `${base.replace(/\/$/, '')}/${path}${String(url).slice(base.length)}`;
}

/** Where a link to `value` leads: `to`, else its presenter's URL, else `urlFor`, else its own URL. Not yet vetted. */
export function targetOf(
  value: unknown,
  { to, path }: LinkOptions,
  place: Place,
  { config, context }: FormatterTools,
): Target {
  if (to) return typeof to === 'function' ? to(value, place) : to;
  if (holdsUrl(value)) return withPath(value, path);
  const declared = declaredUrl(value);
  if (declared && !path) return declared;
  const own = (): Target => URL_KEYS.map((key) => readKey(value, key)).find(holdsUrl);
  return (
    config.urlFor?.(value, path, context) ?? withPath(declared ?? (isObject(value) ? own() : undefined), path)
  );
}
