import { memo } from '../base/cache.js';
import { ViewError } from '../base/errors.js';
import { oneOf } from '../base/spelling.js';
import { adapt } from '../contract/adapter.js';
import type { FormatterTools } from '../contract/formatter.js';
import { Place } from '../contract/place.js';
import { KEY_STYLES, type KeyStyle } from '../contract/settings.js';
import { createField } from '../fields/field.js';
import { itemsOf } from '../fields/read/items.js';
import { maskerFor } from '../guess/secrets.js';
import { textOf } from '../lit/text-of.js';
import { modelOf } from '../values/description.js';
import { isList, isMap, isMarkup, isObject, isPlain, isRecord } from '../values/kinds.js';
import { keysOf, readKey } from '../values/record.js';
import { wordsOf } from '../values/words.js';
import { testOf, type Matcher } from '../viewer/matcher.js';
import { presentationOf, type PresentationState } from './presentation-of.js';
import type { Stack } from './stack.js';

export interface OutputOptions {
  /** The style of the keys. By default that of the presenter or the viewer, or else as declared. */
  keys?: KeyStyle;
  /** Gives each field's text, as a view shows it, and not its raw value. */
  formatted?: boolean;
  /** Converts values by type. The first match wins. */
  serializers?: readonly (readonly [matcher: Matcher, convert: (value: never) => unknown])[];
}

/** Deeper than real data goes, and well short of the call stack. It ends getters that make objects for ever. */
const MAX_DEPTH = 200;

function styled(key: string, style: string): string {
  // A key such as `en-US` or `1.5` is data, and not the name of a field.
  if (style === 'asIs' || !/^[_$]*[a-z]\w*$|^[a-z-]+$/.test(key.replace(/^[A-Z]/, 'a'))) return key;
  const words = wordsOf(key).map((word) => word.toLowerCase());
  const joined =
    style === 'camel'
      ? words.join(' ').replace(/ (.)/gu, (_, first: string) => first.toUpperCase())
      : words.join(style === 'snake' ? '_' : '-');
  // `_id` and `id` must stay two keys.
  return /^[_$]*/.exec(key)![0] + joined;
}

/** Plain data from presented objects: their visible fields, and nothing else. `onOutermost` hears of each value that no presented object holds. */
export function serializeValue(
  root: unknown,
  { keys, formatted, serializers = [] }: OutputOptions,
  tools: FormatterTools,
  onOutermost?: (value: unknown) => void,
): unknown {
  oneOf(keys ?? 'asIs', 'key style', KEY_STYLES);
  const converters = serializers.map(([matcher, convert]) => ({ test: testOf(matcher), convert }));
  const fieldOf = memo((name: string) => createField({ name }, true, tools));
  // It is a cycle only if the same object recurs with the same presenters and as the same kind of item.
  const path: { model: unknown; step: string; stack: Stack | undefined; listed: boolean }[] = [];

  const fail = (code: 'cycle' | 'refused', problem: string): never => {
    const presenter = path.findLast((entry) => entry.stack)?.stack?.name;
    const where = path
      .map(({ step }) => step)
      .filter(Boolean)
      .slice(0, 12)
      .join('.');
    throw new ViewError(
      code,
      `${presenter ? `The presenter "${presenter}"` : 'The value'} cannot be serialized: ${problem} at "${where}".`,
    );
  };

  const writeRecord = (record: object, presentation: PresentationState | undefined): object => {
    const entries = new Map<string, unknown>();
    const style =
      keys ?? path.findLast(({ stack }) => stack?.keys)?.stack!.keys ?? tools.config.keys ?? 'asIs';
    for (const name of keysOf(record)) {
      const read = readKey(record, name);
      if (typeof read === 'function') continue;
      const value = presentation?.declares(name) ? read : maskerFor(name, tools.config)(read, record);
      const nested = !presentation?.field(name)?.as && (isRecord(value) || isList(value));
      // The keys of a Map are data, so they keep their spelling.
      const key = isMap(record) ? name : styled(presentation?.stack.fields.get(name)?.key ?? name, style);
      if (entries.has(key)) fail('refused', `two fields are called "${key}"`);
      // Preparing the field also refuses a misspelt option, which may have been meant as a condition.
      const { display } = fieldOf(name).setup(record);
      const shown = formatted && !nested && display;
      entries.set(
        key,
        shown
          ? shown.text(value, new Place().cell(record, { record, field: name, inline: false }))
          : write(value, name, isMap(record)),
      );
    }
    return Object.fromEntries(entries);
  };

  const write = (given: unknown, step: string, listed: boolean): unknown => {
    const value = adapt(given, tools, listed);
    const presentation = presentationOf(value);
    const converter =
      !presentation &&
      converters.find(({ test }) => test(value, { field: step, record: undefined, context: tools.context }));
    if (converter) return converter.convert(value as never);
    if (onOutermost && !path.some(({ stack }) => stack)) onOutermost(value);
    if (isMarkup(value)) return textOf(value);
    const list = isList(value);
    if (value instanceof Error && !presentation) return { name: value.name, message: value.message };
    // Use a class's `toJSON`. If it returns an object, that may hold more objects to present.
    const own =
      !presentation &&
      isObject(value) &&
      !isPlain(value) &&
      !Array.isArray(value) &&
      !isMap(value) &&
      value.toJSON;
    const json: unknown = typeof own === 'function' ? own.call(value) : value;
    if (json !== value && isObject(json)) return write(json, step, listed);
    if (!isObject(json) || !(list || isRecord(value))) {
      const field = step || path.findLast((entry) => entry.step)?.step;
      return formatted ? tools.prepare().text(value, new Place().inside(undefined, field)) : (value ?? null);
    }
    const [model, stack] = [modelOf(value), presentation?.stack];
    const seen = path.some(
      (entry) => entry.model === model && entry.stack === stack && entry.listed === listed,
    );
    path.push({ model, step, stack, listed });
    if (seen || path.length > MAX_DEPTH) fail('cycle', 'an association leads back to itself');
    const { items, more } = list
      ? itemsOf(value, tools.config.limits.elementRows, tools)!
      : { items: undefined, more: 0 };
    if (more) fail('refused', 'a list is longer than limits.elementRows');
    const result = items
      ? Array.from(items, (item) => write(item, '', true))
      : writeRecord(value, presentation);
    path.pop();
    return result;
  };
  return write(root, '', false);
}
