import { nextInLinkHeader } from '../../../../load/link-header.js';
import { isObject } from '../../../../values/kinds.js';
import { ADDRESS, NEXT_PAGE } from '../../../../vocabulary/replies.js';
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

/** The link to the page after a reply. `envelope` is what stood around its rows. */
export function nextLinkOf({ headers }: Reply, envelope: unknown, base: URL): string | undefined {
  return (
    nextInLinkHeader(headers.get('link') ?? '', base) ??
    fieldsOf(envelope)
      .map((field) => inField(field, base))
      .find(Boolean)
  );
}
