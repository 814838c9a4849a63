import { nextInLinkHeader } from '../../../../load/link-header.js';
import { isObject } from '../../../../values/kinds.js';
import { ADDRESS, HAS_MORE, NEXT_PAGE, SIGN_OF_MORE } from '../../../../vocabulary/replies.js';
import type { Reply } from '../../../loader.js';
import { fieldsOf, type Field } from '../../../../shapes/envelope-fields.js';

function inField([name, value, parent]: Field, base: URL): string | undefined {
  if (!NEXT_PAGE.test(name)) return undefined;
  const link: unknown = Array.isArray(value) ? value[0] : value;
  const url = isObject(link) ? (link.href ?? link.url ?? link.uri ?? link.link) : link;
  if (typeof url !== 'string' || !url) return undefined;
  // A HAL template's optional parts are left out.
  if (isObject(link)) return link.templated ? url.replace(/\{[^{}]*\}/g, '') : url;
  // A cursor in base64 may start with a slash too, but not with the folder of this page.
  const isAddress =
    ADDRESS.test(name) ||
    /^https?:\/\/|^\.\.?\/|\?|\.json$/i.test(url) ||
    url.startsWith(`/${base.pathname.split('/')[1]}/`) ||
    (ADDRESS.test(parent) && url.includes('/'));
  return isAddress ? url : undefined;
}

/** What a reply says of the page after it. `envelope` is what stood around its rows. */
export function nextOf(
  { headers }: Reply,
  envelope: unknown,
  base: URL,
): { link: string | undefined; hasMore: boolean } {
  const fields = fieldsOf(envelope);
  const flag = fields.find(([name, value]) => HAS_MORE.test(name) && typeof value === 'boolean');
  // Some servers give a link on the last page too, to poll for what comes later.
  if (flag?.[1] === false) return { link: undefined, hasMore: false };
  const link =
    nextInLinkHeader(headers.get('link') ?? '', base) ??
    fields.map((field) => inField(field, base)).find(Boolean);
  const saysMore = ([name, value]: Field): boolean => SIGN_OF_MORE.test(name) && !!value && !isObject(value);
  return { link, hasMore: link !== undefined || fields.some(saysMore) };
}
