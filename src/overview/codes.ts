import { attempt } from '../base/errors.js';
import { isObject, isPlain } from '../values/kinds.js';
import { API_LINK, LINK } from '../vocabulary/overview.js';

/* Text that is written for programs, and not for people. */

/** A long run of letters and digits, such as a UUID, a hash or `ch_1Pgafu…`. A number is none. */
export function isOpaque(text: string): boolean {
  return (
    /^(?!https?:|[\d.+-]+(?:e[+-]?\d+)?$)[\w:/+=.-]{20,300}$/.test(text) &&
    /^[\da-f]{8}-[\da-f]{4}-|(?=[a-z]*\d)[a-z\d]{16}|[a-z\d]{24}/i.test(text)
  );
}

/** An address on an API's host or path, a template, a bare path, or one in a scheme that no browser opens. */
const API_ADDRESS = /^\/|^(?!https?:)\w+:|^\w+:\/\/(?:[\w-]+\.)?api[.-]|\/(?:api|rest|v\d+)[/.]|\{[?/]?\w+/;

/** Whether a field leads to more of the API. `phrase` is its name in words. */
export function isApiLink(phrase: string, value: unknown): boolean {
  if (API_LINK.test(phrase) && isObject(value))
    return !!attempt(() => isPlain(value) || (Array.isArray(value) && isObject(value[0])));
  return (
    typeof value === 'string' &&
    (API_LINK.test(phrase) ? value.includes('/') : LINK.test(phrase) && API_ADDRESS.test(value))
  );
}
