import { filterOptions, type RawOptions } from '../base/raw-options.js';
import { passedOn } from '../contract/call-options.js';
import type { Display, Formatter, FormatterTools, Prepared } from '../contract/formatter.js';
import type { Place } from '../contract/place.js';
import type { Rule } from '../contract/rule.js';
import { fromFunction } from '../dispatch/block.js';
import type { LinkOptions } from '../fields/link/link-target.js';
import type { TableOptions } from '../fields/types.js';
import { ruleFor } from '../guess/rules.js';
import { maskText, maskUrlPassword } from '../guess/secrets/text.js';
import { rendererOf } from '../values/record.js';
import { compactRows } from './compact.js';
import { markup } from './markup.js';
import type { DateOptions } from './parts/dates.js';
import type { NumberOptions } from './parts/numbers.js';
import type { SentenceOptions } from './sentence.js';
import type { TextOptions } from './text.js';

/** Without `as`, options go to whichever formatter is picked. */
type AutoOptions = TextOptions &
  Pick<DateOptions, 'format'> &
  Pick<NumberOptions, 'precision' | 'delimiter' | 'separator'> &
  SentenceOptions &
  Pick<TableOptions, 'expand' | 'minorUnits'> &
  LinkOptions;

declare module '../contract/options.js' {
  interface Formatters {
    auto: AutoOptions;
  }
}

/** Options that, given for a list, are meant for its items. */
const FOR_ITEMS = /^(?:precision|delimiter|separator|format|truncate|multiline)$/;

const rendered = fromFunction((value, { view }) => rendererOf(value)!(view));

/** The formatter of a rule that names none, or that names this one and so would never end. */
function formatterFor({ name, options }: Rule, tools: FormatterTools): unknown {
  if (options.as && options.as !== 'auto') return options.as;
  if (options.to || options.path) return 'link';
  const own: RawOptions = { rendered, markup, rows: compactRows, list: tools.config.defaultListFormatter };
  return own[name] ?? plain;
}

function prepareGuessing(tools: FormatterTools, custom: readonly Rule[]): Prepared {
  const passed = passedOn(tools);
  // Each rule's formatter is prepared when a value first needs it. The rules of fields share their options.
  const displays = new Map<RawOptions, Display>();
  let lastRule: Rule | undefined;
  let last: Display;
  const displayFor = (value: unknown, place: Place): Display => {
    const rule = ruleFor(value, place, tools, custom);
    if (rule === lastRule) return last;
    let display = displays.get(rule.options);
    if (!display) {
      const forItems = filterOptions(passed, (key) => FOR_ITEMS.test(key));
      const each = rule.name === 'list' && Object.keys(forItems).length ? forItems : undefined;
      const options = { each, ...rule.options, ...passed, as: formatterFor(rule, tools) };
      displays.set(rule.options, (display = tools.prepareGuess(options)));
    }
    lastRule = rule;
    return (last = display);
  };
  return {
    writes: Object.keys(passed).every((key) => FOR_ITEMS.test(key)) && ['guesses'],
    conceals: custom.length > 0 && ((value, place) => displayFor(value, place).conceals(value, place)),
    text: (value, place) => displayFor(value, place).text(value, place),
    content: (value, place) => displayFor(value, place).content(value, place),
    sortKey: (value, place) => displayFor(value, place).sortKey(value, place),
    meaning: (value, place) => displayFor(value, place).meaning(value, place),
  };
}

/** A field is masked as it is read. Text or a URL that is in no field is masked here. */
function maskingBare(prepared: Prepared, { config }: FormatterTools): Prepared {
  const masked = (value: unknown, { field, depth }: Place): unknown => {
    if (field !== undefined || !(typeof value === 'string' || value instanceof URL)) return value;
    const text = depth ? maskText(String(value), '', config) : maskUrlPassword(String(value), config);
    return text === String(value) ? value : text;
  };
  return {
    ...prepared,
    text: (value, place) => prepared.text(masked(value, place), place),
    content: (value, place) => prepared.content!(masked(value, place), place),
  };
}

/** Picks a formatter by the app's rules, then by type. @example view('2024-03-01') // Mar 1, 2024 */
export const auto: Formatter = {
  allowedOptions: ['attrs'],
  prepare: (_, tools) => maskingBare(prepareGuessing(tools, tools.rules), tools),
};

/** `auto` without the app's rules, for formatters that a rule may have led to. */
export const plain: Formatter = { ...auto, prepare: (_, tools) => prepareGuessing(tools, []) };
