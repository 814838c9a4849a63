import { attempt, need } from '../core/errors.js';
import type { Place } from '../core/place.js';
import { checkKeys } from '../core/spelling.js';
import type { Column } from '../fields/column.js';
import { unwrap } from '../guess/wrappers.js';
import { isBlank, isDate } from '../values/kinds.js';
import { isDecimal, readNumeric } from '../values/numeric.js';

export interface CsvOptions {
  /** Writes what the table shows, and not the raw values. */
  formatted?: boolean;
  /** What goes between cells: a comma, unless given. */
  delimiter?: string;
  /** Starts with a byte-order mark, which Excel needs to read UTF-8. */
  bom?: boolean;
  /** Cancels the export. */
  signal?: AbortSignal;
}

const FORMULA = /^(?:\s*[=+\-@＝＋－＠]|[\t\r\n])/;

/** A value that a cell can hold as it is. For any other, its text stands in. */
function rawText(value: unknown): string | undefined {
  if (isBlank(value)) return typeof value === 'string' ? value : '';
  if (isDate(value)) return value.toISOString();
  const isScalar = (item: unknown): boolean => /string|number|bigint|boolean/.test(typeof item);
  return isScalar(value)
    ? String(value)
    : Array.isArray(value) && value.every(isScalar)
      ? value.join(', ')
      : undefined;
}

/** Writes the lines of an RFC 4180 file, each with its line break. */
export function csvWriter(
  columns: readonly Column[],
  table: Place,
  options: CsvOptions,
): { head: string; line(row: unknown, index: number): string } {
  checkKeys(options, 'toCSV has no option', ['formatted', 'delimiter', 'bom', 'signal']);
  const { formatted, delimiter = ',', bom } = options;
  need(/^[^"\r\n]$/.test(delimiter), 'delimiter', 'one character, and not a quote or a line break');

  const quote = (text: string, isNegative: boolean): string => {
    const inert = !isNegative && FORMULA.test(text) ? `'${text}` : text;
    // Semicolons and tabs are quoted too, as some spreadsheets split on them whatever the file uses.
    return /[",;\t\r\n]/.test(inert) || inert.includes(delimiter)
      ? `"${inert.replaceAll('"', '""')}"`
      : inert;
  };
  const cell = (column: Column, row: unknown, index: number): string => {
    const { display, spec } = column.field.setup(row);
    const value = attempt(() => unwrap(column.field.value(row)));
    const raw =
      formatted || spec.each || display.conceals(value, column.placeOf(row, index, table))
        ? undefined
        : attempt(() => rawText(value));
    const text = raw ?? (column.show('text', row, index, table) as string);
    if (text[0] !== '-') return quote(text, false);
    const amount = !spec.block && attempt(() => readNumeric(value));
    return quote(text, isDecimal(text) || Number(amount) < 0);
  };
  // A line with one empty cell would be taken for no line at all.
  const join = (cells: string[]): string => `${cells.join(delimiter) || '""'}\r\n`;

  return {
    head:
      (bom ? '\ufeff' : '') + (columns.length ? join(columns.map(({ label }) => quote(label, false))) : ''),
    line: (row, index) => (columns.length ? join(columns.map((column) => cell(column, row, index))) : ''),
  };
}
