import { html, nothing } from 'lit';
import type { Mode } from '../base/mode.js';
import type { Formatter, FormatterTools, Prepared } from '../contract/formatter.js';
import type { TableLayout } from '../contract/layouts.js';
import { inBothModes } from '../contract/modes.js';
import type { Place } from '../contract/place.js';
import { blankOf, marker, moreColumnsText, moreText } from '../dispatch/markers.js';
import type { Total } from '../fields/footer/tally.js';
import { mapWithinLimit } from '../fields/open/allowance.js';
import { createColumn, type Column } from '../fields/column.js';
import { footerSeam } from '../fields/footer/footer-seam.js';
import { layoutCell } from '../fields/layout-cell.js';
import { withPayload } from '../fields/select/payload.js';
import { partOfText, reachableRows, replyNote, replyRows, type ReplyRows } from '../fields/select/reply.js';
import { checkRowKey, createKeyOf } from '../fields/read/row-key.js';
import { rowOf, rowsOf } from '../fields/read/rows.js';
import { createSelection, FIELDS_OPTIONS, type FieldSelection } from '../fields/select/selection.js';
import { sampleFrom, sampleOfList, wideRowsOf, type Sample } from '../fields/type/sample.js';
import type { TableOptions } from '../fields/types.js';
import { isolate } from '../lit/bidi.js';
import type { KeyOf } from '../lit/table-rows/row-matching.js';
import { tableRows } from '../lit/table-rows/table-rows.js';
import { flattened, rowTemplate } from '../safety/templates.js';
import { overviewFor } from '../fields/overview-seam.js';
import { extentOf } from '../shapes/extent.js';

declare module '../contract/options.js' {
  interface Formatters {
    table: TableOptions;
  }
}

/** The columns to show in place of a table's own, and how many `more` that leaves out of reach. */
interface Chosen {
  readonly columns: readonly Column[];
  readonly more: number;
  readonly wrap?: Plan['wrap'];
}

export type ChooseColumns = (
  columns: readonly Column[],
  sample: Sample,
  selection: FieldSelection,
  mode: Mode,
  place: Place,
) => Chosen | undefined;

/** A table's rows and columns, before they are shown. */
interface Plan {
  readonly place: Place;
  readonly columns: readonly Column[];
  readonly records: readonly unknown[];
  readonly keyOf: KeyOf;
  /** Each column's footer result, if any column has one. */
  readonly totals: readonly (Total | undefined)[] | undefined;
  /** Puts the `<table>` in what it needs around it. */
  wrap(markup: unknown): unknown;
  /** Shows the rows that the limits allow, with words for what they leave out. */
  mapRows<T>(show: (row: unknown, index: number) => T): [T[], string];
}

/** The rows of a table at `place`. Only the outermost is given whole replies. */
function rowsAt(value: unknown, place: Place, selection: FieldSelection, tools: FormatterTools): ReplyRows {
  const { rows, values } = tools.config.limits;
  if (place.depth) return rowsOf(value, Math.min(rows, Math.max(values - place.spent, 1)), tools);
  return place.opened ? rowsOf(value, rows, tools) : replyRows(value, rows, selection, tools);
}

/** Rows whose keys all differ make a table of the square of their size, nearly all blank. It ends at this many cells. */
const SPARSE_CELLS = 50_000;

function mostRows(columns: number, sample: readonly unknown[], selection: FieldSelection): number {
  if (!selection.guessed || columns <= 200) return Infinity;
  const isSparse = sample.every((row) => selection.namesOf([row]).size < columns / 20);
  return isSparse ? Math.ceil(SPARSE_CELLS / columns) : Infinity;
}

function planTable(
  value: unknown,
  given: ReplyRows,
  outer: Place,
  asked: FieldSelection,
  tools: FormatterTools,
  choose?: (columns: readonly Column[], sample: Sample, selection: FieldSelection) => Chosen | undefined,
): Plan {
  const nested = outer.depth > 0;
  const place = nested ? outer.inside(value, outer.field, { inline: outer.inline }) : outer;
  const { items, more } = given;
  const rows = Array.from(items, (item) => rowOf(item, tools));
  const sample = sampleOfList(rows);
  const selection = withPayload(asked, sample.rows, tools);
  const wide = wideRowsOf(sample);
  const selected = selection.select(selection.namesOf(rows), wide);
  const most = mostRows(selected.fields.length, wide, selection);
  const evidence = most < rows.length ? sampleFrom(rows.slice(0, most)) : sample;
  const found = selected.fields.map((field) => createColumn(field, evidence, tools));
  const chosen = rows.length ? choose?.(found, evidence, selection) : undefined;
  const columns = chosen?.columns ?? found.filter(({ setup }) => !setup.column.hidden);
  const moreColumns = selected.more + (chosen?.more ?? 0);
  const tallies = columns.map((column) =>
    column.setup.spec.footer ? footerSeam.need().createTally(column, place.fork(), tools) : undefined,
  );
  // A total covers the rows beyond the limit too, where they can be reached.
  const all =
    more && tallies.some(Boolean)
      ? Array.from(reachableRows(value, given), (item) => rowOf(item, tools))
      : rows;
  for (const tally of tallies) if (tally) all.forEach(tally.add);
  return {
    place,
    columns,
    records: rows,
    wrap: chosen?.wrap ?? ((markup) => markup),
    keyOf: createKeyOf((tools.allOptions as TableOptions).rowKey, () => rows, selection.payload),
    totals: rows.length && tallies.some(Boolean) ? tallies.map((tally) => tally?.result()) : undefined,
    mapRows(show) {
      const [shown, cut] = mapWithinLimit(rows.slice(0, most), place, tools, show);
      const left = more + cut + Math.max(rows.length - most, 0);
      if (left) place.leaveOut();
      const hint = left && !nested ? `. ${tools.t('moreRows', { element: '<x-table-for>' })}` : '';
      const notes = [
        left && moreText(left, tools) + hint,
        moreColumns && moreColumnsText(moreColumns, tools),
      ];
      return [shown, notes.filter(Boolean).join(' ')];
    },
  };
}

function tableText(
  { place, columns, totals, mapRows }: Plan,
  { caption, empty }: TableOptions,
  tools: FormatterTools,
): string {
  const line = (cell: (column: Column, at: number) => unknown): string =>
    columns.map((column, at) => String(cell(column, at)).replace(/[\t\r\n]+/g, ' ')).join('\t');
  const [rows, more] = mapRows((row, index) => line((column) => column.show('text', row, index, place)));
  const footer =
    totals && line((column, at) => footerSeam.need().showFooter('text', column, totals[at], place, tools));
  const above = [caption, line(({ label }) => label)].filter(Boolean);
  const below = [!rows.length && empty, footer, more].filter(Boolean);
  return [...above, ...rows, ...below].join('\n');
}

function tableMarkup(
  { place, columns, records, keyOf, totals, mapRows }: Plan,
  { caption, empty }: TableOptions,
  tools: FormatterTools,
): unknown {
  const rowOfCells = rowTemplate(columns.map(({ attrs }) => attrs));
  const [rows, more] = mapRows((row, index) =>
    rowOfCells(columns.map((column) => column.show('content', row, index, place))),
  );
  const headings = columns.map(
    ({ attrs, label, align }) =>
      html`<th scope="col" part="heading" data-field=${attrs['data-field'] ?? nothing} class=${align === 'end' ? 'view-end' : nothing}>${isolate(label)}</th>`,
  );
  const words = more ? marker('content', 'limit', more) : !rows.length && empty;
  const note = words
    ? html`<tr><td class="view-note" part="note" colspan=${columns.length || 1}>${words}</td></tr>`
    : nothing;
  const title = caption ? html`<caption part="caption">${caption}</caption>` : nothing;
  const head = columns.length ? html`<thead><tr>${headings}</tr></thead>` : nothing;
  const footers = totals && footerSeam.need().footerCells(columns, totals, place, tools);
  const foot = footers ? html`<tfoot><tr>${footers}</tr></tfoot>` : nothing;
  return flattened(
    tools.tag(
      'table',
      { class: 'view-table', part: 'table' },
      html`${title}${head}<tbody>${tableRows({ templates: rows, records: records.slice(0, rows.length), keyOf })}${note}</tbody>${foot}`,
    ),
  );
}

function customLayout(
  layout: TableLayout,
  { place, columns, totals, mapRows }: Plan,
  { caption, empty }: TableOptions,
  tools: FormatterTools,
): unknown {
  const [rows, more] = mapRows((record, index) => ({
    record,
    index,
    cells: columns.map((column) =>
      layoutCell(column, column.field.value(record), (mode) => column.show(mode, record, index, place)),
    ),
  }));
  return layout({
    columns: columns.map(({ name, label, align }) => ({ name, label, align })),
    rows,
    footer:
      totals &&
      columns.map((column, at) =>
        layoutCell(column, totals[at]?.value, (mode) =>
          footerSeam.need().showFooter(mode, column, totals[at], place, tools),
        ),
      ),
    caption,
    empty,
    more: more ? marker('content', 'limit', more) : undefined,
  });
}

export function prepareTable(options: TableOptions, tools: FormatterTools, choose?: ChooseColumns): Prepared {
  const selection = createSelection(options, tools);
  checkRowKey(options.rowKey);
  const layout = options.layout ?? tools.config.layouts.table;
  const show = (mode: Mode, value: unknown, place: Place): unknown => {
    const rows = rowsAt(value, place, selection, tools);
    const partOf = partOfText(extentOf(rows.found?.rows.length ?? 0, rows.found?.signs), tools);
    const note = replyNote(rows.found, partOf, place, tools);
    // A reply with no rows may still hold a warning or an error.
    const empty = options.empty ?? (note ? tools.t('table.empty') : undefined);
    if (empty === undefined && !rows.items.length) return blankOf(tools)[mode];
    const plan = planTable(
      value,
      rows,
      place,
      selection,
      tools,
      choose && ((...table) => choose(...table, mode, place)),
    );
    const words = { ...options, empty };
    if (mode === 'text') return tableText(plan, words, tools) + (partOf && `\n${partOf}`);
    const markup = layout
      ? customLayout(layout, plan, words, tools)
      : plan.wrap(tableMarkup(plan, words, tools));
    return rows.found ? html`${markup}${note}` : markup;
  };
  return { nests: true, ...inBothModes(show) };
}

export const TABLE_OPTIONS = [...FIELDS_OPTIONS, 'caption', 'empty', 'rowKey', 'layout', 'attrs'];

/** The table of the main entry and the elements, which see to the code of its footers themselves. */
export const table: Formatter<unknown, TableOptions> = {
  allowedOptions: TABLE_OPTIONS,
  handlesBlank: true,
  prepare: (options, tools) => (overviewFor(options)?.table ?? prepareTable)(options, tools),
};
