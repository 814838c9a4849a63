import { Fault } from '../base/fault.js';
import { resolve } from '../contract/adapter.js';
import type { FormatterTools } from '../contract/formatter.js';
import type { Place } from '../contract/place.js';
import { nestingLimitText } from '../dispatch/dispatch.js';
import type { Column } from '../fields/column.js';
import { isDrawnByApp } from '../fields/open/opening.js';
import { itemsOf } from '../fields/read/items.js';
import { innerRecordOf } from '../fields/select/spread.js';
import { isAttachment } from '../guess/attachment.js';
import { labelOf } from '../guess/label.js';
import { isPresented } from '../values/description.js';
import { isBlank, isList, isObject, isPlain, isRecord } from '../values/kinds.js';
import { keysOf, readKey } from '../values/record.js';
import { phraseOf } from '../values/words.js';
import { unwrap } from '../values/wrappers.js';
import { isApiLink } from './codes.js';

/** How a field is laid out in a record. A `key` is a pair that the overview has chosen. */
export type Form = 'key' | 'pair' | 'text' | 'section' | 'table' | 'blank' | 'link';

/** Beyond these, a nested object is one line that opens. */
const SECTION = { depth: 3, keys: 100 };
/** Longer text has the full width. */
const LONG_TEXT = 120;

/** Whether a value is blank, or is an object of nothing but blanks. */
function isHollow(given: unknown, depth = 0): boolean {
  const value = unwrap(given);
  if (value instanceof Fault) return false;
  return (
    isBlank(value) ||
    (depth < 2 &&
      isRecord(value) &&
      !isPresented(value) &&
      isPlain(value) &&
      keysOf(value).every((key) => isHollow(readKey(value, key), depth + 1)))
  );
}

/** A lone label is said in a line, as are a value or two inside another section. */
function needsSection(inner: object, place: Place, { config }: FormatterTools): boolean {
  const keys = keysOf(inner);
  if (keys.length > SECTION.keys) return false;
  if (labelOf(inner, config) !== undefined) return keys.length > 1;
  const isBrief = (value: unknown): boolean => !isObject(value) && String(value).length < 24;
  return place.depth < 2 || keys.length > 2 || !keys.every((key) => isBrief(readKey(inner, key)));
}

export function formOf({ field }: Column, record: unknown, place: Place, tools: FormatterTools): Form {
  const [given, { custom, display }] = [field.value(record), field.setup(record)];
  if (isBlank(unwrap(given))) return 'blank';
  if (custom || display.conceals(given, place)) return 'pair';
  const value = resolve(given, tools, false);
  if (isDrawnByApp(value, place, tools)) return 'pair';
  if (isHollow(value)) return 'blank';
  if (isApiLink(phraseOf(field.key), value)) return 'link';
  if (typeof value === 'string')
    return /\s/.test(value) && (value.length > LONG_TEXT || value.includes('\n')) ? 'text' : 'pair';
  const isAtLimit = place.spent >= tools.config.limits.values || nestingLimitText(value, place.fork(), tools);
  if (place.closed || place.depth > SECTION.depth || isAtLimit) return 'pair';
  const isRow = (item: unknown): boolean =>
    isRecord(item) && !isAttachment(item, tools.config) && !isDrawnByApp(item, place, tools);
  if (isList(value))
    return itemsOf(value, 5, tools)!.items.every((item) => isRow(resolve(item, tools, true)))
      ? 'table'
      : 'pair';
  const inner = !place.traits?.rule && isRow(value) && innerRecordOf(field, tools)(record);
  return inner && needsSection(inner, place, tools) ? 'section' : 'pair';
}
