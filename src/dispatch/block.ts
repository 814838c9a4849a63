import { noChange, nothing } from 'lit';
import { lazy } from '../base/cache.js';
import { assertOption, isViewError } from '../base/errors.js';
import type { Mode } from '../base/mode.js';
import type { RawOptions } from '../base/raw-options.js';
import { checkKeys } from '../base/spelling.js';
import type {
  AnyFormatter,
  Formatted,
  Formatter,
  FormatterCall,
  FormatterFunction,
  FormatterTools,
} from '../contract/formatter.js';
import { inBothModes } from '../contract/modes.js';
import type { Place } from '../contract/place.js';
import { live } from '../lit/live.js';
import { textOf } from '../lit/text-of.js';
import { take } from '../values/items.js';
import { isMarkup, isObject, typeOf } from '../values/kinds.js';

/** What a block receives. Text and markup are made only if it asks for them. */
export function formatted(
  value: unknown,
  place: Place,
  options: RawOptions,
  tools: FormatterTools,
  show: (mode: Mode) => unknown,
): Formatted {
  const text = lazy(() => show('text') as string);
  const content = lazy(() => show('content'));
  return {
    get text() {
      return text();
    },
    get content() {
      return content();
    },
    value: value as object,
    options,
    allOptions: tools.allOptions,
    record: place.record,
    index: place.index,
    toString: text,
  };
}

/** Whether Lit can draw a value without throwing or printing `[object Object]`. */
function isDrawable(value: unknown, depth = 0): boolean {
  if (Array.isArray(value))
    return depth < 4 && value.length < 1e5 && value.every((item) => isDrawable(item, depth + 1));
  if (typeof value === 'symbol') return value === nothing || value === noChange;
  return isObject(value) ? isMarkup(value) : typeof value !== 'function';
}

/** Lit's `map` and `join` return generators, which could be read only once. */
function withoutGenerators(value: unknown, depth = 0): unknown {
  if (typeOf(value) !== 'Generator' || depth > 3) return value;
  const { items, more } = take(value as Iterable<unknown>, 1e4);
  return more ? value : items.map((item) => withoutGenerators(item, depth + 1));
}

/** What the app's own function returned, as text or as content. */
export function resultIn(mode: Mode, given: unknown, place: Place, tools: FormatterTools): unknown {
  const result = withoutGenerators(given);
  if (!isDrawable(result)) return tools.plain()[mode](result, place);
  return mode === 'text' ? textOf(result) : result;
}

/** Calls the app's own function. An option in it may come from data, so a bad one costs only this value. */
export function callApp<A extends unknown[]>(call: (...args: A) => unknown, ...args: A): unknown {
  try {
    return call(...args);
  } catch (error) {
    throw isViewError(error) && error.code === 'bad-option'
      ? new Error(error.message, { cause: error })
      : error;
  }
}

/** The `view` that the app's own function gets while it shows `holder`. */
export function viewAt(holder: unknown, place: Place, tools: FormatterTools): FormatterCall['view'] {
  return (value, as) => {
    // Skip the app's rules for the same value, or the rule that called us would recurse.
    const display = value === holder && !as ? tools.plain() : tools.prepare(as);
    const within = place.inside(value === holder ? undefined : holder, place.field, { inline: place.inline });
    return live((mode, refresh) => display[mode](value, within.fork({ refresh: refresh ?? place.refresh })));
  };
}

/** Makes a formatter of a single function. */
export function fromFunction(format: FormatterFunction): Formatter {
  return {
    prepare(options, tools) {
      const { locale, timeZone, context, allOptions, t } = tools;
      const show = (mode: Mode, value: unknown, place: Place): unknown => {
        const view = viewAt(value, place, tools);
        const { field, record, index } = place;
        const call = { options, allOptions, locale, timeZone, context, t, view, field, record, index };
        return resultIn(mode, callApp(format, value, call), place, tools);
      };
      return { nests: true, ...inBothModes(show) };
    },
  };
}

/** A formatter from either form that an app may write. */
export function formatterOf(definition: AnyFormatter): Formatter {
  const formatter = (
    typeof definition === 'function' ? fromFunction(definition as FormatterFunction) : definition
  ) as Formatter;
  assertOption(typeof formatter?.prepare === 'function', 'prepare', 'a function');
  checkKeys(formatter, 'A formatter has no member', [
    'defaults',
    'allowedOptions',
    'reservedOptions',
    'handlesBlank',
    'prepare',
  ]);
  return formatter;
}
