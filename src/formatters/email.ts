import type { Formatter } from '../core/contract.js';
import { readKey } from '../values/record.js';
import type { LinkOptions } from './link-target.js';
import { link, prepareLink } from './link.js';

function addressOf(value: unknown): string | undefined {
  const address = typeof value === 'string' ? value : readKey(value, 'email');
  return typeof address === 'string' && /^[^\s@\p{Cs}]+@[^\s@\p{Cs}]+$/u.test(address.trim())
    ? address.trim()
    : undefined;
}

/** Encoded, so that an address cannot add a subject or another recipient. */
function mailto(value: unknown): string {
  const address = addressOf(value)!;
  return `mailto:${/^[\w.+@-]+$/.test(address) ? address : encodeURIComponent(address).replace('%40', '@')}`;
}

/** Links to an address, or to an object's `email`. @example view('ada@example.com', 'email') */
export const email: Formatter<unknown, LinkOptions> = {
  allowedOptions: link.allowedOptions,
  prepare: (options, tools) => ({
    ...prepareLink({ to: mailto, ...options }, tools),
    read: (value) => (options.to || addressOf(value) ? value : undefined),
  }),
};
