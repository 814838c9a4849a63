import { assertOption } from '../../base/errors.js';
import { checkKeys, oneOf } from '../../base/spelling.js';

export interface CsvOptions {
  /** Writes what the table shows, and not the raw values. */
  formatted?: boolean;
  /** What goes between cells: a comma, unless given. */
  delimiter?: string;
  /** Starts with a byte-order mark, which Excel needs to read UTF-8. */
  bom?: boolean;
  /** `columns` spreads nested objects over columns, and writes nested lists as JSON. */
  nested?: 'text' | 'columns';
  /** Cancels the export. */
  signal?: AbortSignal;
}

/** An export, as a program or the button asks for it. */
export interface CsvRequest extends CsvOptions {
  /** A reader asked, and must get no more than the table opens to. */
  readonly byReader?: boolean;
  /** The names of columns in the order to write them. Any others go last. */
  readonly order?: readonly string[] | undefined;
}

export function checkCsvOptions(options: CsvOptions): void {
  checkKeys(options, 'toCSV has no option', ['formatted', 'delimiter', 'bom', 'nested', 'signal']);
  assertOption(
    /^[^"\r\n]$/.test(options.delimiter ?? ','),
    'delimiter',
    'one character, and not a quote or a line break',
  );
  oneOf(options.nested ?? 'text', 'nested', ['text', 'columns']);
}
