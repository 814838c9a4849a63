import { lazy, memo } from '../base/cache.js';
import { guarded } from '../base/fault.js';
import type { Mode } from '../base/mode.js';
import { declaredDisplay, type DeclaredDisplay } from '../contract/adapter.js';
import type { Formatter, FormatterTools } from '../contract/formatter.js';
import type { Place } from '../contract/place.js';
import { mapWithinLimit } from '../fields/open/allowance.js';
import { foldable } from '../fields/open/foldable.js';
import { headingOf } from '../fields/heading.js';
import { itemsOf } from '../fields/read/items.js';
import { inDisplayOrder } from '../fields/select/key-order.js';
import { joinLine } from '../fields/open/line.js';
import { readerOf } from '../fields/read/reader.js';
import { namesOf } from '../fields/read/rows.js';
import { isolate } from '../lit/bidi.js';
import { isList, isRecord } from '../values/kinds.js';
import { unwrap } from '../values/wrappers.js';
import { attempt } from '../base/errors.js';

/** How many of an object's keys are looked at for a preview. */
const PREVIEWED_KEYS = 50;

const isNested = (value: unknown): boolean => isRecord(value) || isList(value);

function plainFirst(keys: readonly string[], valueOf: (key: string) => unknown): readonly string[] {
  const nested = keys.slice(0, PREVIEWED_KEYS).filter((key) => attempt(() => isNested(unwrap(valueOf(key)))));
  return [...keys.filter((key) => !nested.includes(key)), ...nested];
}

function pairsLine(tools: FormatterTools): (mode: Mode, record: object, place: Place) => unknown {
  const guessed = lazy(() => tools.prepare());
  const readerFor = memo((key: string) => readerOf(key, { isPath: false, masks: true }, tools), 2000);
  return (mode, record, place) => {
    const all = inDisplayOrder(namesOf([record]), record, tools);
    // A line that may be cut leads with plain values, which say most in the least room.
    const keys = place.previewing ? plainFirst(all, (key) => guarded(readerFor(key), record)) : all;
    const [pairs] = mapWithinLimit(keys.slice(0, tools.config.limits.columns), place, tools, (key) => {
      const declared = guarded((name) => declaredDisplay(record, name, tools), key) as
        Partial<DeclaredDisplay> | undefined;
      const { display = guessed(), label = headingOf(key, record, tools) } = declared ?? {};
      const within = place.inside(record, key, {
        record,
        amongOthers: true,
        traits: declared ? undefined : place.services?.guessField(key, record),
      });
      const shown = display[mode](guarded(readerFor(key), record), within);
      return shown === ''
        ? ''
        : mode === 'text'
          ? `${label}: ${shown as string}`
          : [isolate(label), ': ', shown];
    });
    return joinLine(mode, pairs.filter(Boolean), () => ', ', keys.length - pairs.length, place, tools);
  };
}

/** An object with no label: a definition list at the top, and `W: 2, H: 3` inside something else. */
export const compactRecord: Formatter<object> = {
  allowedOptions: ['attrs'],
  prepare: (_, tools) => foldable('definitionList', (place) => place.depth > 0, tools, pairsLine(tools)),
};

/** A list of records with no labels: a table, and `W: 2, H: 3; W: 4, H: 5` inside a cell or sentence. */
export const compactRows: Formatter<Iterable<unknown>> = {
  allowedOptions: ['attrs'],
  prepare(_, tools) {
    const each = lazy(() => tools.prepare());
    const prepared = foldable<Iterable<unknown>>(
      'table',
      (place) => place.inline,
      tools,
      (mode, list, place) => {
        const { items, more } = itemsOf(list, tools.config.limits.items, tools)!;
        const [rows, cut] = mapWithinLimit(items, place, tools, (item) =>
          each()[mode](item, place.inside(list, place.field, { isItem: true })),
        );
        return joinLine(mode, rows.filter(Boolean), () => '; ', more + cut, place, tools);
      },
    );
    return { ...prepared, meaning: () => ({ kind: 'list', item: each() }) };
  },
};
