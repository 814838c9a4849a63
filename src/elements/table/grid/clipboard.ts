import { moreText } from '../../../dispatch/markers.js';
import type { TableContext } from '../features/feature.js';

/** A spreadsheet would run text that starts like this, unless it is a number. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;
const NUMBER = /^[+-]\p{Sc}?[\d.,\s]+[%\p{Sc}]?$/u;

const inert = (text: string): string => (FORMULA.test(text) && !NUMBER.test(text) ? `'${text}` : text);
const quoted = (text: string): string =>
  /[\t\r\n]|^"/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
const escaped = (text: string): string => text.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** Some rows and columns of a table. Each range includes its start and not its end. */
export interface CellRange {
  readonly rows: readonly [from: number, to: number];
  readonly columns: readonly [from: number, to: number];
}

/**
 * Answers a `copy` event with the text of some cells, drawn or not, as tab-separated text and as HTML.
 * Position -1 is the headings. It ends with a note at a row that has not come, or at the limit on rows.
 */
export function copyCells(event: ClipboardEvent, table: TableContext, range: CellRange): void {
  const { rows, tools, place } = table;
  const columns = table.columns.slice(...range.columns).map(({ column }) => column);
  const [from, to] = [range.rows[0], Math.min(range.rows[1], rows.count)];
  const lines: string[][] = from < 0 ? [columns.map(({ label }) => label)] : [];
  for (let position = Math.max(from, 0); position < to; position++) {
    const entry = lines.length < tools.config.limits.rows && rows.at(position);
    if (!entry) {
      lines.push([moreText(to - position, tools)]);
      break;
    }
    lines.push(columns.map((column) => column.show('text', entry.row, entry.index, place) as string));
  }
  const cells = lines.map((line) => line.map(inert));
  const markup = cells.map((line) => `<tr>${line.map((text) => `<td>${escaped(text)}</td>`).join('')}</tr>`);
  event.clipboardData?.setData('text/plain', cells.map((line) => line.map(quoted).join('\t')).join('\n'));
  event.clipboardData?.setData('text/html', `<table>${markup.join('')}</table>`);
  event.preventDefault();
}
