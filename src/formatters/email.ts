import type { Formatter } from '../contract/formatter.js';
import type { LinkOptions } from '../fields/link/link-target.js';
import { readKey } from '../values/record.js';
import { link, prepareLink } from './link.js';

declare module '../contract/options.js' {
  interface Formatters {
    email: LinkOptions;
  }
}

/** An address with nothing in it that a URL would have to encode. */
const SIMPLE = /^[\w.+-]+@[\w.-]+$/;

/** Encoded, so that an address cannot add a subject or another recipient. */
function mailto(value: unknown): string | undefined {
  const address = typeof value === 'string' ? value : readKey(value, 'email');
  if (typeof address !== 'string') return undefined;
  if (SIMPLE.test(address)) return `mailto:${address}`;
  const valid = /^[^\s@\p{Cs}]+@[^\s@\p{Cs}]+$/u.test(address.trim());
  return valid ? `mailto:${encodeURIComponent(address.trim()).replace('%40', '@')}` : undefined;
}

/** Links to an address, or to an object's `email`. @example view('ada@example.com', 'email') */
export const email: Formatter<unknown, LinkOptions> = {
  allowedOptions: link.allowedOptions,
  prepare: (options, tools) => ({
    ...prepareLink({ to: mailto, ...options }, tools),
    read: (value) => (options.to || mailto(value) ? value : undefined),
  }),
};
