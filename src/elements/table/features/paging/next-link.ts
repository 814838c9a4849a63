import { isObject } from '../../../../values/kinds.js';
import { phraseOf } from '../../../../values/words.js';
import { ADDRESS, HAS_MORE, NEXT_PAGE, SIGN_OF_MORE } from '../../../../vocabulary/replies.js';
import type { Reply } from '../../../loader.js';

const MAX_FIELDS = 1000;

type Field = readonly [name: string, value: unknown, parent: string];

/** The fields of an envelope at any depth, the outermost first. A link in a list is named by its relation. */
function fieldsOf(envelope: unknown): Field[] {
  const fields: Field[] = [['', envelope, '']];
  for (const [name, holder] of fields) {
    if (!isObject(holder)) continue;
    for (const [key, value] of Object.entries(holder).slice(0, Math.min(MAX_FIELDS - fields.length, 100))) {
      const isLink = Array.isArray(holder) && isObject(value);
      const relation = isLink && [value.rel, value.relation].flat().find((one) => typeof one === 'string');
      // Other lists hold records, whose links are their own.
      if (!isLink || relation || name === '' || NEXT_PAGE.test(name))
        fields.push([relation ? relation.toLowerCase() : phraseOf(key), value, name]);
    }
  }
  return fields;
}

function inHeader(header: string): string | undefined {
  for (const [, url, parameters] of header.matchAll(/<([^<>]*)>((?:[^<"]|"[^"]*")*)/g)) {
    const relations = /;\s*rel\s*=\s*("[^"]*"|[^\s;,]*)/i.exec(parameters!)?.[1];
    if (/(?:^|[" ])next(?:$|[" ])/i.test(relations ?? '')) return url;
  }
  return undefined;
}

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
    inHeader(headers.get('link') ?? '') ?? fields.map((field) => inField(field, base)).find(Boolean);
  const saysMore = ([name, value]: Field): boolean => SIGN_OF_MORE.test(name) && !!value && !isObject(value);
  return { link, hasMore: link !== undefined || fields.some(saysMore) };
}
