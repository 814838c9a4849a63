import { attempt } from '../../base/errors.js';
import type { ChosenRule } from '../../fields/guesses/field-rule.js';
import { mayHoldSecret } from '../../guess/secrets/text.js';
import { isBlank } from '../../values/kinds.js';
import type { ColumnData } from '../store/column-data.js';
import { isPrimitive, MAX_CODES } from '../store/dictionary.js';
import { mayAdd, type AddedText } from './added-text.js';
import { cellMatcher, skipsSeparators } from './cell-matcher.js';
import { DateMemory } from './date-memory.js';
import type { Screen } from './screen.js';
import { fold, isIsoTerm } from './search-terms.js';

/** The verdict on a distinct value. It is 0 until the value is formatted. */
const MATCH = 1;
const NO_MATCH = 2;

/** What a formatter of text makes of the values that are none. */
const STRINGIFIED = 'true false -infinity e+.';

/** Whether a column's own formatter, options or rule may add what the screen does not expect of a guessed value. */
function addsToScreen(
  { column, profile: { writers } }: ColumnData,
  { piece }: Screen,
  added: AddedText,
): boolean {
  // The screen knows only the rules that any field may get.
  if (!writers || column.field.rules) return true;
  const { options } = column.setup;
  if (!Object.keys(options).length) return false;
  if (options.as && STRINGIFIED.includes(piece)) return true;
  const adds = (column.type.traits.rule as ChosenRule | undefined)?.adds;
  return (
    writers.some((writer) => mayAdd(writer, piece)) ||
    (!!adds && (!!options.minorUnits || added.isAddedBy(adds, piece)))
  );
}

/** Looks for one term in one column. It formats only the cells that nothing quicker can answer for. */
export class ColumnSearch {
  /** A cell may hold the term even if the screen rules out its row. */
  readonly needsEveryRow: boolean;
  readonly #data: ColumnData;
  readonly #screen: Screen | undefined;
  readonly #matches: (index: number) => boolean;
  /** The term, if it can be looked for in a string as that came. */
  readonly #verbatim: string | undefined;
  readonly #skipsSeparators: boolean;
  readonly #verdicts = new Uint8Array(MAX_CODES + 1);
  readonly #dates: DateMemory | undefined;

  /** `onFormat` is called for each cell that it formats, which is most of its work. */
  constructor(data: ColumnData, term: string, screen: Screen, added: AddedText, onFormat: () => void) {
    const { column, store, profile } = data;
    this.#data = data;
    this.#screen = addsToScreen(data, screen, added) ? undefined : screen;
    const matches = cellMatcher(data, term, store.tools.rules.length ? undefined : this.#screen?.mayHold);
    const isWorkedOut = !!column.setup.spec.get || column.field.key === 'length';
    this.needsEveryRow = !this.#screen || isWorkedOut || store.tools.rules.length > 0;
    this.#matches = (index) => (onFormat(), matches(index));
    // A mask puts dots where the value has none.
    this.#verbatim = profile.verbatim && !term.includes('\0') ? term : undefined;
    this.#skipsSeparators = skipsSeparators(column, term).inCell;
    // Only in a column of numbers are separators skipped, which could join the day to the time.
    const spansParts = column.align === 'end' || isIsoTerm(term) || /\s/.test(term);
    this.#dates = spansParts ? undefined : new DateMemory(term, store.tools.timeZone);
  }

  holds(index: number): boolean {
    const data = this.#data;
    const value = data.valueAt(index);
    if (this.#screen && !this.#screen.mayHold(value, data.column.field.key)) return false;
    const { momentOf } = data.profile;
    const moment =
      momentOf && attempt(() => (isPrimitive(value) || value instanceof Date) && momentOf(value));
    if (moment && this.#dates) return this.#dates.holds(moment, () => this.#matches(index));
    if (!moment && this.#verbatim && typeof value === 'string' && !isBlank(value) && !mayHoldSecret(value)) {
      const isInside = fold(value).includes(this.#verbatim);
      if (isInside || !this.#skipsSeparators) return isInside;
    }
    const code = data.codeOf(value);
    return code
      ? (this.#verdicts[code] ||= this.#matches(index) ? MATCH : NO_MATCH) === MATCH
      : this.#matches(index);
  }
}
