import { lazy } from '../../base/cache.js';
import { attempt } from '../../base/errors.js';
import { intl } from '../../base/intl.js';
import { resolve } from '../../contract/adapter.js';
import type { FormatterTools } from '../../contract/formatter.js';
import { Place } from '../../contract/place.js';
import { moreText } from '../../dispatch/markers.js';
import type { Column } from '../../fields/column.js';
import type { PreparedField } from '../../fields/field.js';
import { jsonWriter } from '../../fields/read/json-text.js';
import { isDrawnByApp } from '../../fields/open/opening.js';
import { isOneValue } from '../../guess/label-loss.js';
import { isPresented } from '../../values/description.js';
import { isBlank, isList, isObject, isRecord, ownString, typeOf } from '../../values/kinds.js';
import { readMoment } from '../../values/moment.js';
import { isDecimal, readNumeric } from '../../values/numeric.js';
import { unwrap } from '../../values/wrappers.js';
import { isNegativeAmount } from './negative-amount.js';
import { NestedColumns } from './nested-columns.js';
import type { CsvRequest } from './request.js';

/** Writes the lines of an RFC 4180 file, each with its line break. */
export interface CsvWriter {
  /** Missing unless the writer must see every row before it writes the first. */
  readonly learn: ((row: unknown) => void) | undefined;
  /** The columns of the file. */
  columns(): readonly Column[];
  head(): string;
  cell(column: Column, row: unknown, index: number): string;
  /** The cell for a raw number, from its digits. */
  number(digits: string): string;
  /** The cell for a raw string. */
  text(text: string, column: Column): string;
  /** A line of these cells. */
  join(cells: readonly string[]): string;
  /** Room for many lines, until the next call. The cell of column `c` and row `r` goes at `r * stride + c * 2`. */
  lines(count: number): { cells: unknown[]; stride: number; text(): string };
  /** The last line, which says how many rows a limit left out. */
  tail(more: number): string;
}

/** A cell of JSON is cut only where shared or endless values would never let it end. */
const UNCUT = { depth: 200, values: 1e6, columns: Infinity };

/** In a raw file, a value with no raw form is written by its type alone, and not as its field was guessed. */
function withoutFieldRules(place: Place): Place {
  return place.fork({ traits: place.traits && { ...place.traits, rule: undefined }, services: undefined });
}

const FORMULA = /^(?:\s*[=+\-@＝＋－＠]|[\t\r\n])/;

/** Text that may need quotes, or be a formula. Most has no need of either test. */
const NEEDS_CARE = /^\W|[",;\t\r\n]/;

/** A value that a cell can hold as it is. For any other, its text stands in. */
function rawCellText(given: unknown, inList = false): string | undefined {
  const value = unwrap(given);
  if (isBlank(value)) return typeof value === 'string' ? value : inList ? undefined : '';
  if (/string|number|bigint|boolean/.test(typeof value) || typeOf(value).startsWith('Temporal.'))
    return String(value);
  if (!isObject(value) || isPresented(value)) return undefined;
  if (!Array.isArray(value)) {
    const amount = readNumeric(value);
    return (
      readMoment(value)?.iso ??
      (typeof amount === 'number' ? ownString(value) : (amount as string | undefined))
    );
  }
  const items = inList ? [undefined] : Array.from(value, (item) => rawCellText(item, true));
  return items.includes(undefined) ? undefined : items.join(', ');
}

/** A last line that tells the reader what the file lacks. */
export const noteLine = (note: string): string => `"${note.replaceAll('"', '""')}"\r\n`;

function inOrder(columns: readonly Column[], order: readonly string[] = []): Column[] {
  const rankOf = ({ name }: Column): number => (order.includes(name) ? order.indexOf(name) : order.length);
  return columns.toSorted((a, b) => rankOf(a) - rankOf(b));
}

export function csvWriter(
  all: readonly Column[],
  sample: readonly unknown[],
  request: CsvRequest,
  tools: FormatterTools,
): CsvWriter {
  const { formatted, bom, byReader } = request;
  const given = inOrder(all, request.order);
  // Where a comma starts the decimals, a spreadsheet expects it in numbers, and semicolons between cells.
  const usesComma =
    byReader && intl(Intl.NumberFormat, tools.locale, { numberingSystem: 'latn' }).format(0.5).includes(',');
  const { delimiter = usesComma ? ';' : ',' } = request;
  const isUsualDelimiter = /[,;\t]/.test(delimiter);
  const table = new Place();
  const spreads = (field: PreparedField, record: unknown): boolean => {
    const { custom, expand } = field.setup(record);
    return request.nested === 'columns' && !custom && !(byReader && expand === false);
  };
  const nested = request.nested === 'columns' ? new NestedColumns(given, spreads, tools) : undefined;
  const columnsOf = lazy(() => nested?.columns(sample) ?? given);
  const limits = { ...tools.config.limits, ...UNCUT };
  const json = jsonWriter(0, { ...tools, config: { ...tools.config, limits } }, (value, place) =>
    isDrawnByApp(value, place, tools) || (isRecord(value) && isOneValue(value))
      ? tools.prepare().text(value, place)
      : undefined,
  );
  const isNested = (value: unknown, place: Place): boolean =>
    (isList(value) || (isRecord(value) && !isOneValue(value))) &&
    !isBlank(value) &&
    !isDrawnByApp(value, place, tools);

  const quote = (text: string, isNegative: boolean): string => {
    if (isUsualDelimiter && !NEEDS_CARE.test(text)) return text;
    const inert = !isNegative && FORMULA.test(text) ? `'${text}` : text;
    // Semicolons and tabs are quoted too, as some spreadsheets split on them whatever the file uses.
    return /[",;\t\r\n]/.test(inert) || inert.includes(delimiter)
      ? `"${inert.replaceAll('"', '""')}"`
      : inert;
  };
  const number = (digits: string): string =>
    usesComma ? digits.replace('.', ',') : isUsualDelimiter ? digits : quote(digits, true);
  const rawString = (text: string, { align }: Column): string => {
    const isNumber = (text[0] === '-' || (align === 'end' && text[0] !== '+')) && isDecimal(text);
    return isNumber ? number(text) : quote(text, false);
  };
  const cell = (column: Column, row: unknown, index: number): string => {
    const { display, spec } = column.field.setup(row);
    const value = attempt(() => unwrap(column.field.value(row)));
    const place = column.placeOf(row, index, table);
    if (
      nested &&
      isObject(value) &&
      spreads(column.field, row) &&
      attempt(() => isNested(resolve(value, tools, false), place))
    )
      return quote(json(value, place), false);
    const raw =
      formatted || spec.each || display.conceals(value, place)
        ? undefined
        : attempt(() => rawCellText(value));
    if (raw !== undefined && !Array.isArray(value))
      return typeof value !== 'string' && isDecimal(raw)
        ? number(raw)
        : typeof value === 'number'
          ? quote(raw, true)
          : rawString(raw, column);
    const text = raw ?? display.text(column.field.value(row), formatted ? place : withoutFieldRules(place));
    return quote(text, text[0] === '-' && (isDecimal(text) || isNegativeAmount(column, row)));
  };
  // A line with one empty cell would be taken for no line at all.
  const join = (cells: readonly string[]): string =>
    cells.length ? `${cells.join(delimiter) || '""'}\r\n` : '';

  /** Cells with their separators between them. One join of this is far quicker than one for each line. */
  let frame: unknown[] = [];

  return {
    learn: nested && ((row) => nested.add(row)),
    columns: columnsOf,
    cell,
    number,
    text: rawString,
    join,
    lines(count) {
      const stride = columnsOf().length * 2;
      if (frame.length !== count * stride)
        frame = Array.from({ length: count * stride }, (_, at) => ((at + 1) % stride ? delimiter : '\r\n'));
      const text = (): string => {
        if (stride === 2) for (let at = 0; at < frame.length; at += 2) if (frame[at] === '') frame[at] = '""';
        return frame.join('');
      };
      return { cells: frame, stride, text };
    },
    head: () => (bom ? '\ufeff' : '') + join(columnsOf().map(({ label }) => quote(label, false))),
    tail: (more) => (more ? join([quote(`… ${moreText(more, tools)}`, false)]) : ''),
  };
}
