import { isObject } from '../values/kinds.js';
import { phraseOf } from '../values/words.js';
import { NEXT_PAGE } from '../vocabulary/replies.js';

const MAX_FIELDS = 1000;

export type Field = readonly [name: string, value: unknown, parent: string];

/** The fields of an envelope at any depth, the outermost first. A link in a list is named by its relation. */
export function fieldsOf(envelope: unknown): Field[] {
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
