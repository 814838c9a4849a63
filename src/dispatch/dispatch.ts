import { lazy } from '../base/cache.js';
import { attempt, isViewError, messageOf, ViewError } from '../base/errors.js';
import { Fault } from '../base/fault.js';
import type { Mode } from '../base/mode.js';
import { isPromise, outcomeOf, PENDING } from '../base/promises.js';
import type { RawOptions } from '../base/raw-options.js';
import { resolve } from '../contract/adapter.js';
import type { Block, Display, Formatter, FormatterTools, Prepared } from '../contract/formatter.js';
import { inBothModes } from '../contract/modes.js';
import type { Place } from '../contract/place.js';
import { isolate } from '../lit/bidi.js';
import { live } from '../lit/live.js';
import { isBlank, isList } from '../values/kinds.js';
import type { SortKey } from '../values/sort-key.js';
import { callApp, formatted, resultIn } from './block.js';
import { BLANK_BY_VALUE, blankOf, marker, type BlankByValue } from './markers.js';

/** A formatter with everything one call asks of it. */
export interface Call {
  readonly name: string;
  readonly formatter: Formatter;
  readonly options: RawOptions;
  readonly tools: FormatterTools;
  readonly block?: Block | undefined;
}

/** Reports a value that threw, and marks its place. */
export function fault(mode: Mode, error: unknown, tools: FormatterTools, place: Place): unknown {
  tools.report(error, place);
  return marker(mode, 'fault', `⚠ ${tools.t('fault')}`, messageOf(error));
}

/** The words for a nested value that must not be entered, if there is a reason. */
export function nestingLimitText(
  value: unknown,
  place: Place,
  { t, config }: FormatterTools,
): string | undefined {
  // A row that has no fields, such as a Set, is the value of its own cell.
  const isBareRow = value === place.record && !Array.isArray(value) && isList(value);
  if (typeof value === 'object' && !isBareRow && place.isWithin(value)) return `↻ ${t('cycle')}`;
  if (place.depth < config.limits.depth) return undefined;
  place.leaveOut();
  return `… ${t('tooDeep')}`;
}

/**
 * Prepares a formatter, and surrounds it with what all of them share: blanks, promises, values that
 * do not suit it, cycles, blocks and faults.
 */
export function createDisplay({ name, formatter, options, tools, block }: Call): Display {
  const prepared: Prepared = formatter.prepare(options, tools);
  const { handlesBlank } = formatter;
  const { read, nests, raw, conceals } = prepared;
  const blank = lazy(() => blankOf(tools));
  const ownBlank = (tools.allOptions.blank as BlankByValue | undefined)?.[BLANK_BY_VALUE];
  const needsSpan = tools.allOptions.attrs && !formatter.allowedOptions?.includes('attrs');

  const settle = (value: unknown, place: Place): unknown => {
    if (typeof value !== 'object' || raw) return value;
    return resolve(isPromise(value) ? outcomeOf(value, place.refresh) : value, tools, place.isItem);
  };

  const format = (mode: Mode, value: unknown, place: Place): unknown => {
    const stop = nests && nestingLimitText(value, place, tools);
    if (stop) return marker(mode, 'limit', stop);
    const suited = read ? prepared.read!(value) : value;
    if (read && suited === undefined) {
      tools.report(
        new ViewError('unsuited-value', `A value does not suit "${name}", so it is shown as text.`),
        place,
      );
      const text = typeof value === 'string' ? value : tools.plain().text(value, place);
      return mode === 'text' ? text : isolate(text);
    }
    if (mode === 'text') return prepared.text(suited, place);
    const content = prepared.content
      ? prepared.content(suited, place)
      : isolate(prepared.text(suited, place));
    return needsSpan ? tools.tag('span', {}, content) : content;
  };

  const show = (mode: Mode, given: unknown, place: Place, waiting = false): unknown => {
    try {
      // Fast path: a primitive cannot be a promise, a wrapper or a presented object.
      if (typeof given !== 'object' && given !== PENDING && !block && !isBlank(given))
        return format(mode, given, place);
      // A promise gets a directive of its own, so it redraws its cell and not the whole table.
      if (mode === 'content' && !waiting && !raw && isPromise(given)) {
        return live((inner, refresh) => show(inner, given, place.fork({ refresh }), true));
      }
      const value = settle(given, place);
      if (value === PENDING) return marker(mode, 'pending', tools.t('pending'));
      if (value instanceof Fault) return fault(mode, value.error, tools, place);
      if (isBlank(value))
        return handlesBlank ? format(mode, value, place) : (ownBlank?.(value) ?? blank())[mode];
      if (!block) return format(mode, value, place);
      const result = callApp(
        block,
        formatted(value, place, options, tools, (inner) => format(inner, value, place.fork())),
      );
      return resultIn(mode, result, place, tools);
    } catch (error) {
      if (isViewError(error)) throw error;
      return fault(mode, error, tools, place);
    }
  };

  /** Asks the formatter about a value that it shows. `misfit` answers for one that does not suit it. */
  const asking =
    <T>(ask: (suited: unknown, place: Place) => T, misfit?: (value: unknown, place: Place) => T) =>
    (given: unknown, place: Place): T | undefined => {
      try {
        const value = settle(given, place);
        if (value === PENDING || value instanceof Fault || isBlank(value)) return undefined;
        const suited = read ? prepared.read!(value) : value;
        if (read && suited === undefined) return misfit?.(value, place);
        return nests && nestingLimitText(value, place, tools) ? undefined : ask(suited, place);
      } catch (error) {
        if (isViewError(error)) throw error;
        return undefined;
      }
    };

  return {
    ...inBothModes(show),
    sortKey: asking<SortKey>(
      (value, place) => (prepared.sortKey ? prepared.sortKey(value, place) : prepared.text(value, place)),
      (value, place) => tools.plain().sortKey(value, place),
    ),
    meaning: asking((value, place) => prepared.meaning?.(value, place)),
    writes: !block && prepared.writes,
    align: prepared.align,
    conceals: (value, place) =>
      typeof conceals === 'function'
        ? !!attempt(() => !isBlank(value) && conceals(value, place))
        : !!conceals,
  };
}
