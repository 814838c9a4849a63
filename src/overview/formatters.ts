import { html } from 'lit';
import { lazy } from '../base/cache.js';
import type { FormatterTools, Prepared } from '../contract/formatter.js';
import type { Place } from '../contract/place.js';
import { createColumn, type Column } from '../fields/column.js';
import { createField } from '../fields/field.js';
import type { OverviewFormatters } from '../fields/overview-seam.js';
import { withPayload } from '../fields/select/payload.js';
import { onlyRecordOf, replyNote, replyRows } from '../fields/select/reply.js';
import { createSelection, type FieldSelection } from '../fields/select/selection.js';
import { sampleFrom, type Sample } from '../fields/type/sample.js';
import { prepareList } from '../formatters/definition-list.js';
import { prepareTable, type ChooseColumns } from '../formatters/table.js';
import { disclosure } from '../lit/disclosure.js';
import { isRecord } from '../values/kinds.js';
import { explainRanks } from './explain.js';
import { rank } from './rank.js';
import { isChosen, leads, rankedColumns, type RankedColumn } from './ranked-columns.js';
import { recordPage } from './record.js';

/* `overview` in `tableFor` and `definitionListFor`. They do not know their width, so they choose by count. */

/** A record of this many fields is taken to fit whole. */
const FITS_WHOLE = 10;

/** One record by itself, unless it has more fields than the limit lets through. */
export function singleRecord(
  record: unknown,
  asked: FieldSelection,
  place: Place,
  tools: FormatterTools,
): unknown {
  const sample = sampleFrom([record]);
  const selection = withPayload(asked, sample.rows, tools);
  const { fields, more } = selection.select(selection.namesOf(sample.rows), sample.rows);
  if (more) return undefined;
  const columns = fields.map((field) => createColumn(field, sample, tools));
  const ranks = rank({ columns, sample, isListed: !selection.guessed, form: 'record', tools });
  return recordPage(record, rankedColumns(columns, ranks, sample, tools), place, tools);
}

/** The last column of a table, whose control opens each row's whole record. */
function recordColumn(columns: readonly RankedColumn[], sample: Sample, tools: FormatterTools): Column {
  const label = tools.t('details');
  const column = createColumn(
    createField({ name: '', label, get: () => undefined }, true, tools),
    sample,
    tools,
  );
  const show: Column['show'] = (_, row, index, table) => {
    const build = (): unknown => recordPage(row, columns, table.open(), tools, false);
    // The lists in a record are tables too, and may lead back to it without end.
    const isWritten = !table.opened && !table.depth && index < tools.config.limits.items;
    const name = `${label}: ${(columns[0]!.show('text', row, index, table.fork()) as string).slice(0, 100)}`;
    return disclosure({ name, build, buildOnServer: lazy(() => (isWritten ? build() : undefined)) });
  };
  return { ...column, attrs: { class: 'view-opener' }, show };
}

/** How many columns stay where there is `room` for fewer. None goes that must show, and no unit leaves its number. */
function keptOf(columns: readonly RankedColumn[], room: number): number {
  const kept = Math.max(room, columns.findLastIndex(({ rank }) => rank.shown === 'always') + 1);
  return columns[kept]?.rank.amount === undefined ? kept : kept + 1;
}

function chooserFor(tools: FormatterTools): ChooseColumns {
  return (plain, sample, selection, mode, place) => {
    const form = place.opened ? 'nested' : 'list';
    const ranks = rank({ columns: plain, sample, isListed: !selection.guessed, form, tools });
    if (form === 'nested' ? ranks[0]?.role !== 'title' : !leads(ranks, sample)) return undefined;
    const all = rankedColumns(plain, ranks, sample, tools);
    const shown = all.filter(
      (one) => isChosen(one) || (form === 'list' && plain.length <= FITS_WHOLE && one.rank.shown === 'spare'),
    );
    if (mode === 'text') return { columns: shown, more: all.length - shown.length };
    const wrap = (table: unknown): unknown =>
      html`<div class="view-overview view-flowing" data-narrow=${keptOf(shown, 5)} data-medium=${keptOf(shown, 7)}>${table}</div>`;
    return { columns: [...shown, recordColumn(all, sample, tools)], more: 0, wrap };
  };
}

/** `plain`, with a record's page in place of its markup for the values that `pageOf` gives one for. */
function withRecordPage(
  plain: Prepared,
  pageOf: (value: unknown, selection: FieldSelection, place: Place) => unknown,
  tools: FormatterTools,
): Prepared {
  const selection = createSelection(tools.allOptions, tools);
  return {
    ...plain,
    content(value, place) {
      const page = !tools.allOptions.layout && isRecord(value) && pageOf(value, selection, place);
      return page ? tools.tag('div', {}, page) : plain.content!(value, place);
    },
  };
}

export const OVERVIEW: OverviewFormatters = {
  table: (options, tools) =>
    withRecordPage(
      prepareTable(options, tools, chooserFor(tools)),
      (reply, selection, place) => {
        const found = place.depth ? undefined : replyRows(reply, 1, selection, tools).found;
        const record = onlyRecordOf(reply, found, tools);
        const page = record && singleRecord(record, selection, place, tools);
        return page && [page, replyNote(found, '', place, tools)];
      },
      tools,
    ),
  definitionList: (options, tools) =>
    withRecordPage(
      prepareList(options, tools) as Prepared,
      (record, selection, place) => singleRecord(record, selection, place, tools),
      tools,
    ),
  explain: explainRanks,
};
