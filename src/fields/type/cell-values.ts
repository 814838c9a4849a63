import { attempt } from '../../base/errors.js';
import { Fault } from '../../base/fault.js';
import { resolve } from '../../contract/adapter.js';
import type { Display, FormatterTools } from '../../contract/formatter.js';
import type { Place } from '../../contract/place.js';
import { MASK } from '../../guess/secrets/text.js';
import { isBlank, isDate, isList } from '../../values/kinds.js';
import { wordsOf } from '../../values/words.js';
import type { PreparedField } from '../field.js';
import { contentsOf, isDrawnByApp } from '../open/opening.js';
import { itemsOf } from '../read/items.js';

/** A value that a filter can list. */
export type Choice = string | number | boolean;

/** What a listed value is compared by. It is text, since a URL does not keep the types of values. */
export function choiceKey(value: unknown): string {
  return attempt(() => (isDate(value) ? value.toJSON() : String(value))) ?? '';
}

/** One of the values in a cell: the cell's own, or an item of its list. */
export interface CellValue {
  readonly choice: Choice;
  /** Its text, which is made only for the few values that are shown. */
  label(): string;
}

/** A cell that is masked has no values, and is not blank either. */
const HIDDEN: readonly CellValue[] = [];
export const BLANK: readonly CellValue[] = [];

/** The most items of one list that filters and summaries look at. */
const MAX_ITEMS = 1000;

function cellValue(value: unknown, label: () => string): CellValue {
  if (isDate(value)) return { choice: value.toJSON(), label };
  if (typeof value === 'bigint') return { choice: String(value), label };
  return { choice: /string|number|boolean/.test(typeof value) ? (value as Choice) : label(), label };
}

function itemValues(list: unknown, item: Display, place: Place, tools: FormatterTools): CellValue[] {
  return itemsOf(list, MAX_ITEMS, tools)!.items.flatMap((each) => {
    const within = place.inside(list, place.field, { isItem: true });
    const own = resolve(each, tools, true);
    return isBlank(own) || own === MASK || item.conceals(own, within)
      ? []
      : cellValue(own, () => item.text(each, within));
  });
}

const spacedWords = (text: string): string => ` ${wordsOf(text).join(' ').toLowerCase()} `;

/** The values of the cell at `place`, as a check list offers them. */
export function valuesOfCell(
  field: PreparedField,
  place: Place,
  tools: FormatterTools,
): readonly CellValue[] {
  const read = (): readonly CellValue[] => {
    const [given, { display, custom, spec }] = [field.value(place.record), field.setup(place.record)];
    const value = contentsOf(given, place, tools);
    if (isBlank(value)) return BLANK;
    if (value === MASK || value instanceof Fault || display.conceals(given, place)) return HIDDEN;
    const whole = (): CellValue[] => [cellValue(value, () => display.text(given, place.fork()))];
    if (!isList(value)) return whole();
    const meaning = display.meaning(given, place);
    if (meaning && meaning.kind !== 'list') return whole();
    const items = itemValues(value, meaning?.item ?? tools.plain(), place.fork(), tools);
    const showsAll = meaning ? !spec.block && !spec.text : !custom && !isDrawnByApp(value, place, tools);
    if (showsAll) return items;
    // The app's own code may hide items, so only those that can be seen in the cell are offered.
    const text = spacedWords(display.text(given, place.fork()));
    const seen = items.filter(({ label }) => text.includes(spacedWords(label())));
    return seen.length ? seen : whole();
  };
  return attempt(read) ?? HIDDEN;
}
