import { memo } from '../../base/cache.js';
import { adapt } from '../../contract/adapter.js';
import type { Formatter, FormatterTools } from '../../contract/formatter.js';
import { Place } from '../../contract/place.js';
import { hidesFields } from '../../guess/label-loss.js';
import { isolate } from '../../lit/bidi.js';
import { isPresented } from '../../values/description.js';
import { sampleOf } from '../../values/items.js';
import { isObject, isPlain } from '../../values/kinds.js';
import { pairKeysOf } from '../../values/pair.js';
import { readKey } from '../../values/record.js';
import { mapWithinLimit } from '../open/allowance.js';
import { createField } from '../field.js';
import { foldable } from '../open/foldable.js';
import { itemsOf } from '../read/items.js';
import { joinLine } from '../open/line.js';
import { isDrawnByApp } from '../open/opening.js';
import type { FieldRule } from './field-rule.js';

/** A record with more fields is a thing that has a name and a value, and is no pair. */
const MOST_KEYS = 4;

function keysOfPair(item: unknown, tools: FormatterTools): [name: string, value: string] | undefined {
  const isBare = isObject(item) && isPlain(item) && Object.keys(item).length <= MOST_KEYS;
  const keys = isBare ? pairKeysOf(item) : undefined;
  return keys && !isPresented(adapt(item, tools, true)) && !isDrawnByApp(item, new Place(), tools)
    ? keys
    : undefined;
}

const pairList: Formatter<unknown[]> = {
  prepare(_, tools) {
    const fieldOf = memo((name: string) => createField({ name }, false, tools));
    const any = tools.prepare();
    return foldable(
      'table',
      () => true,
      tools,
      (mode, list, place) => {
        const { items, more } = itemsOf(list, tools.config.limits.items, tools)!;
        const [parts, cut] = mapWithinLimit(items, place, tools, (item) => {
          const keys = keysOfPair(item, tools);
          const [name, value] = keys?.map((key) => fieldOf(key).value(item)) ?? [undefined, item];
          const within = place.inside(list, name as string, { amongOthers: true, isItem: !keys });
          const shown = any[mode](value, within);
          if (!keys) return shown;
          if (!place.previewing && hidesFields(item as object, ...keys.map((key) => readKey(item, key))))
            place.leaveOut();
          return mode === 'text'
            ? `${name as string}: ${shown as string}`
            : [isolate(name as string), ': ', shown];
        });
        return joinLine(mode, parts, () => ', ', more + cut, place, tools);
      },
    );
  },
};

const AS_PAIRS = { as: { as: pairList } };

export const pairs: FieldRule = {
  name: 'pairs',
  reason: 'a list of names and values',
  match({ values, tools }) {
    const isPairs = (value: unknown): boolean =>
      Array.isArray(value) && sampleOf(value, 8).every((item) => keysOfPair(item, tools));
    return isPairs(values[0]) && ((value) => (isPairs(value) ? AS_PAIRS : undefined));
  },
};
