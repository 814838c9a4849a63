import { moreText } from '../../../dispatch/markers.js';
import type { Column } from '../../../fields/column.js';
import { isNegativeAmount } from '../../../rows/csv/negative-amount.js';
import type { Entry } from '../../../rows/row-set.js';
import type { TableContext } from '../features/feature.js';

/** A spreadsheet would run text that starts like this, unless it is a number. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;
const NUMBER = /^[+-](?:[A-Z]{0,3}\p{Sc})?[\d.,\s]+(?:[eE][+-]?\d+)?[%\p{Sc}]?$/u;
/** Whole dollars such as `-CA$4` are also the address of a cell. */
const REFERENCE = /^[+-][A-Z]+\$?\d+$/;
/** Without this style, Excel starts a new row at a line break. */
const LINE_BREAK = '<br style="mso-data-placement:same-cell">';

function inert(text: string, isAmount = false): string {
  const isNumber = (): boolean => (isAmount || NUMBER.test(text)) && !REFERENCE.test(text);
  return FORMULA.test(text) && !isNumber() ? `'${text}` : text;
}

const quoted = (text: string): string =>
  /[\t\r\n]|^"/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
const escaped = (text: string): string =>
  text.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`).replace(/\r\n?|\n/g, LINE_BREAK);

/** Some rows and columns of a table. Each range includes its start and not its end. */
export interface CellRange {
  readonly rows: readonly [from: number, to: number];
  readonly columns: readonly [from: number, to: number];
  /** The rows of the body to take in place of those in `rows`, and whether some could not be found yet. */
  readonly scattered?: { readonly positions: readonly number[]; readonly hasMore: boolean } | undefined;
}

/**
 * Answers a `copy` event with the text of some cells, drawn or not, as tab-separated text and as HTML.
 * Position -1 is the headings. It ends with a note at a row that has not come, or at the limit on rows.
 */
export function copyCells(event: ClipboardEvent, table: TableContext, range: CellRange): void {
  const { rows, tools, place } = table;
  const columns = table.columns.slice(...range.columns).map(({ column }) => column);
  const textOf = (column: Column, { row, index }: Entry): string => {
    const text = column.show('text', row, index, place) as string;
    return inert(text, text[0] === '-' && isNegativeAmount(column, row));
  };
  const [from, to] = [range.rows[0], Math.min(range.rows[1], rows.count)];
  const lines: string[][] = from < 0 ? [columns.map(({ label }) => inert(label))] : [];
  const first = Math.max(from, 0);
  const { positions, hasMore } = range.scattered ?? {};
  const count = positions?.length ?? to - first;
  // A reader who copies all the rows must learn of those that the table does not have.
  const isAll = first === 0 && count === rows.count && (from < 0 || count > 1);
  const beyond = hasMore ? Infinity : isAll ? table.missing : 0;
  for (let at = 0; at < count + beyond; at++) {
    const entry = at < Math.min(count, tools.config.limits.rows) && rows.at(positions?.[at] ?? first + at);
    if (!entry) {
      lines.push([inert(moreText(count + beyond - at, tools))]);
      break;
    }
    lines.push(columns.map((column) => textOf(column, entry)));
  }
  const markup = lines.map((line) => `<tr>${line.map((text) => `<td>${escaped(text)}</td>`).join('')}</tr>`);
  event.clipboardData?.setData('text/plain', lines.map((line) => line.map(quoted).join('\t')).join('\n'));
  event.clipboardData?.setData('text/html', `<table>${markup.join('')}</table>`);
  event.preventDefault();
}
