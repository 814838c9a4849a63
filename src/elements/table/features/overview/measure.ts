import { html, render } from 'lit';
import type { RankedColumn } from '../../../../overview/ranked-columns.js';
import { sampleOf } from '../../../../values/items.js';
import { sizeOf } from '../../grid/widths.js';
import type { TableContext } from '../feature.js';
import type { Size } from './choice.js';

/** In ems: how far text may be cut, and the most room that it asks for. */
const TITLE = { least: 14, most: 30 };
const TEXT = { least: 9.5, most: 22 };
const LONGEST_HEADING = 14;

/** Numbers, dates, badges and IDs, which mislead or say nothing when they are cut. */
export const KEPT_WHOLE = ':is(.view-end, .view-whole, :has(> .view-badge))';

/** A column's cell in the sampled row where it is longest. The rows in view may all be short. */
function longestCell(column: RankedColumn, { place }: TableContext): unknown {
  const examples = sampleOf(column.type.examples, 64);
  const sizes = examples.map(({ value }) => sizeOf(value));
  const longest = examples[sizes.indexOf(Math.max(...sizes))];
  return longest && !column.setup.spec.block ? column.show('content', longest.record, 0, place) : '';
}

/** Calls `measure` while each column is as wide as its content, with a further row of the longest cells. */
export function atNaturalWidths(
  table: HTMLTableElement,
  context: TableContext,
  measure: (sizer: HTMLTableRowElement) => void,
): void {
  const headings = [...table.tHead!.rows[0]!.cells];
  const columns = context.columns.map(({ column }) => column as RankedColumn);
  const cells = headings.map((heading) => {
    const column = heading.matches('[data-field]') ? columns.shift() : undefined;
    heading.style.width = '';
    return html`<td class=${(column?.attrs.class as string | undefined) ?? heading.className} data-heading>${column && longestCell(column, context)}</td>`;
  });
  const sizer = document.createElement('tr');
  const drawn = render(cells, sizer);
  table.tBodies[0]!.append(sizer);
  table.classList.add('natural');
  measure(sizer);
  table.classList.remove('natural');
  sizer.remove();
  drawn.setConnected(false);
}

/** The sizes of the columns that are drawn, and how much the other cells of a row take. */
export function measureColumns(
  table: HTMLTableElement,
  sizer: HTMLTableRowElement,
  columns: readonly RankedColumn[],
): { sizes: Size[]; edges: number } {
  const em = parseFloat(getComputedStyle(table).fontSize);
  const headings = [...table.tHead!.rows[0]!.cells];
  const fields = headings.filter((heading) => heading.matches('[data-field]'));
  const sizes = fields.map((heading, at): Size => {
    const { least, most } = columns[at]!.rank.role === 'title' ? TITLE : TEXT;
    const natural = Math.min(heading.offsetWidth + 2, most * em);
    if (natural <= least * em || sizer.cells[heading.cellIndex]!.matches(KEPT_WHOLE))
      return { natural, least: natural };
    return {
      natural,
      least: Math.min(natural, Math.max(least * em, Math.min(headingWidth(heading), LONGEST_HEADING * em))),
    };
  });
  const edges = headings.reduce((sum, cell) => sum + (fields.includes(cell) ? 0 : cell.offsetWidth), 0);
  return { sizes, edges };
}

/** The width of a heading's label and controls, with its padding. */
function headingWidth(heading: HTMLElement): number {
  const range = document.createRange();
  range.selectNodeContents(heading.querySelector('.heading') ?? heading);
  return range.getBoundingClientRect().width + 2 * parseFloat(getComputedStyle(heading).paddingLeft) + 2;
}

/** The line on which two values do not fit side by side, on many of the first cards. */
export function crowdedLine(table: HTMLTableElement): 'first' | 'second' | undefined {
  const cards = [...table.tBodies[0]!.rows]
    .slice(0, 10)
    .map((card) => [...card.querySelectorAll<HTMLElement>(':scope > .view-value')]);
  const wraps = (one?: HTMLElement, next?: HTMLElement): boolean =>
    !!one?.offsetHeight && !!next && next.offsetTop >= one.offsetTop + one.offsetHeight / 2;
  if (cards.some(([first, second]) => wraps(first, second))) return 'first';
  const isCut = (values: readonly HTMLElement[]): boolean =>
    values.slice(2).some((cell) => cell.scrollWidth > cell.clientWidth);
  const isCrowded =
    cards.some((values) => wraps(values[2], values[3])) || cards.filter(isCut).length >= cards.length / 2;
  return isCrowded ? 'second' : undefined;
}
