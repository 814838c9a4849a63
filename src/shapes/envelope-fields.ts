import { isObject } from '../values/kinds.js';
import { phraseOf } from '../values/words.js';
import { NEXT_PAGE } from '../vocabulary/replies.js';

const MAX_FIELDS = 1000;
const MAX_IN_ONE = 100;

export type Field = readonly [name: string, value: unknown, parent: string];

/** The fields of an envelope at any depth that it `enters`, the outermost first. A link in a list is named by its relation. */
export function fieldsOf(envelope: unknown, enters: (name: string) => boolean = () => true): Field[] {
  const fields: Field[] = [['', envelope, '']];
  for (const [name, holder] of fields) {
    if (!isObject(holder) || ArrayBuffer.isView(holder) || !enters(name)) continue;
    const most = Math.min(MAX_FIELDS - fields.length, MAX_IN_ONE);
    const isList = Array.isArray(holder);
    for (const key of Object.keys(isList ? holder.slice(0, most) : holder).slice(0, most)) {
      const value = holder[key];
      const isLink = isList && isObject(value);
      const relation = isLink && [value.rel, value.relation].flat().find((one) => typeof one === 'string');
      // Other lists hold records, whose links are their own.
      if (!isLink || relation || name === '' || NEXT_PAGE.test(name))
        fields.push([relation ? relation.toLowerCase() : phraseOf(key), value, name]);
    }
  }
  return fields;
}
