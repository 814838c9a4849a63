import { lazy } from '../../base/cache.js';
import { attempt } from '../../base/errors.js';
import type { Display, FormatterTools } from '../../contract/formatter.js';
import {
  isAmount,
  type Meaning,
  type NumberScale,
  type Time,
  type TimeScale,
} from '../../contract/meaning.js';
import type { Place } from '../../contract/place.js';
import type { Traits } from '../../contract/traits.js';
import { MASK } from '../../guess/secrets/text.js';
import { traitsAt } from '../../guess/traits.js';
import { isBlank, isDate, isRecord } from '../../values/kinds.js';
import { parseIso, readMoment, type Moment } from '../../values/moment.js';
import { isDecimal, readNumeric, type Numeric } from '../../values/numeric.js';
import type { SortKey } from '../../values/sort-key.js';
import type { FieldDisplay, PreparedField } from '../field.js';
import { contentsOf } from '../open/opening.js';

/** Whether digits in a string count something, as in a CSV file, and are no code or phone number. */
export function isWrittenNumber(text: string, { identifier, year }: Traits): boolean {
  return isDecimal(text) && !/^0\d|^\+/.test(text) && !identifier && !year;
}

/** The scales of a display that has none of its own. */
interface Scales {
  /** For numbers that it shows as written, and for those that it shows in a way of its own. */
  readonly written: NumberScale;
  readonly own: NumberScale;
  readonly time: () => TimeScale;
  readonly writtenTime: () => TimeScale;
}

const scales = new WeakMap<Display, Scales>();

function scalesOf({ bare, options }: FieldDisplay, place: Place, tools: FormatterTools): Scales {
  if (!scales.has(bare)) {
    const { locale } = tools;
    const datetime = { as: 'datetime', locale: options.locale, timeZone: options.timeZone };
    const time = lazy(() => (tools.prepareGuess(datetime).meaning(new Date(0), place) as Time).scale);
    scales.set(bare, {
      written: { locale, text: String, units: [1] },
      own: { locale, text: (amount) => bare.text(amount, place.fork()) },
      time,
      writtenTime: lazy(() => ({ ...time(), asWritten: true })),
    });
  }
  return scales.get(bare)!;
}

/** Whether a text has one number, and that is an amount's own digits, rounded or with the point moved. */
function showsDigitsOf(amount: Numeric, text: string): boolean {
  const [number, ...others] = text.match(/\d(?:[\d.,\s']*\d)?/g) ?? [];
  if (!number || others.length) return false;
  const [shown, sent] = [+number.replace(/\D/g, ''), Math.abs(Number(amount))];
  return !shown || !sent
    ? !shown
    : Math.abs(sent * 10 ** Math.round(Math.log10(shown / sent)) - shown) <= 0.5 + shown * 1e-14;
}

function momentOf(value: unknown, key: SortKey): Moment | undefined {
  if (key instanceof Date) return readMoment(value) ?? readMoment(key);
  return typeof value === 'string' ? parseIso(value) : isDate(value) ? readMoment(value) : undefined;
}

/** The meaning of a value whose formatter does not tell it, such as text or an app's own. */
function inferMeaning(value: unknown, setup: FieldDisplay, place: Place, tools: FormatterTools): Meaning {
  const { bare, guessed } = setup;
  const key = bare.sortKey(value, place);
  const { written, own, time, writtenTime } = scalesOf(setup, place, tools);
  const text = lazy(() => bare.text(value, place));
  const moment = momentOf(value, key);
  if (moment) {
    const scale = typeof value === 'string' && text().includes(value.slice(0, 10)) ? writtenTime() : time();
    return { kind: moment.kind === 'date' ? 'day' : 'instant', moment, scale };
  }
  const sent = readNumeric(value);
  const amount = sent ?? (typeof key === 'string' ? undefined : readNumeric(key));
  if (amount === undefined) return { kind: isRecord(value) ? 'record' : 'text' };
  const shown = sent === undefined ? String(amount) : text();
  // A code that shows as a word is no amount, unless its formatter sorts it as one.
  if (typeof key === 'string' && !/\p{Nd}/u.test(shown)) return { kind: 'text' };
  const isNumber =
    guessed && isWrittenNumber(String(amount), traitsAt(place)) && showsDigitsOf(amount, shown);
  const isAsWritten = sent === undefined || shown === String(value);
  return {
    kind: isNumber || bare.align === 'end' ? 'number' : 'text',
    amount,
    scale: isAsWritten ? written : own,
  };
}

/** An amount on the scale of its field's block, if that writes the same digits in a unit of its own. */
export function meaningInBlock(meaning: Meaning, field: PreparedField, place: Place): Meaning {
  const { spec, display, bare } = field.setup(place.record);
  if (!spec.block || !isAmount(meaning)) return meaning;
  const value = field.value(place.record);
  const shown = display.text(value, place);
  if (shown.includes(bare.text(value, place)) || !showsDigitsOf(meaning.amount, shown)) return meaning;
  const { locale, currency } = meaning.scale;
  return {
    ...meaning,
    scale: { locale, currency, text: (amount: Numeric) => display.text(amount, place.fork()) },
  };
}

/** What the cell at `place` stands for. One that is blank or concealed stands for nothing. */
export function meaningOfCell(
  field: PreparedField,
  place: Place,
  tools: FormatterTools,
): Meaning | undefined {
  const [given, setup] = [field.value(place.record), field.setup(place.record)];
  if (given === MASK || setup.display.conceals(given, place)) return undefined;
  return (
    setup.display.meaning(given, place) ??
    attempt(() => {
      const value = contentsOf(given, place, tools);
      return isBlank(value) ? undefined : inferMeaning(value, setup, place, tools);
    })
  );
}
