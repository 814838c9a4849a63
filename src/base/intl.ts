import { boundedCache } from './cache.js';
import { withOptionErrors } from './errors.js';

// Building an Intl object costs about a hundred times as much as using it.
const cache = boundedCache<string, unknown>();

/** A shared Intl object. Options that Intl refuses throw a `ViewError`. */
export function intl<O, T>(Type: new (locale: string, options?: O) => T, locale: string, options?: O): T {
  const key = `${Type.name} ${locale} ${JSON.stringify(options)}`;
  return cache(key, () => withOptionErrors(() => new Type(locale, options))) as T;
}

export function checkTimeZone(timeZone: string | undefined): void {
  if (timeZone != null) intl(Intl.DateTimeFormat, 'en', { timeZone });
}
