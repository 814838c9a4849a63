import { moreText } from '../../dispatch/markers.js';
import { jsonWriter } from '../../fields/read/json-text.js';
import type { Part } from './part.js';

const MAX_DEPTH = 100;
const quote = JSON.stringify;

/** A part as indented JSON. It goes part by part, so that it masks all that the other views do. */
export function rawJson(top: Part): string {
  const { tools } = top.reader;
  const writeValue = jsonWriter(0, tools);
  let left = tools.config.limits.values;
  const write = (part: Part, margin: string): string => {
    const { size, items } = part;
    if (!size) return writeValue(part.value, part.place());
    if (part.depth - top.depth > MAX_DEPTH) return quote(`… ${tools.t('tooDeep')}`);
    const inner = `${margin}  `;
    const members: string[] = [];
    while (members.length < size && left-- > 0) {
      const member = part.at(members.length);
      members.push((items ? '' : `${quote(member.name)}: `) + write(member, inner));
    }
    const more = size - members.length;
    if (more) members.push((items ? '' : '"…": ') + quote(moreText(more, tools)));
    const body = inner + members.join(`,${inner}`) + margin;
    return items ? `[${body}]` : `{${body}}`;
  };
  return write(top, '\n');
}
