import { html, nothing } from 'lit';
import { lazy } from '../base/cache.js';
import { attempt } from '../base/errors.js';
import { resolve } from '../contract/adapter.js';
import type { Formatter, FormatterTools } from '../contract/formatter.js';
import type { Place } from '../contract/place.js';
import { createColumn, type Column } from '../fields/column.js';
import { fieldPlace } from '../fields/open/cell-services.js';
import { listContent, showCell } from '../fields/open/opening.js';
import { namesOf } from '../fields/read/rows.js';
import { createSelection } from '../fields/select/selection.js';
import { sampleFrom } from '../fields/type/sample.js';
import { definitionOf } from '../formatters/definition-list.js';
import { isolate } from '../lit/bidi.js';
import { disclosure } from '../lit/disclosure.js';
import { calmLabel, lineOf, suitsBadge, withBadges } from './calm.js';
import { candidateOf } from './candidate.js';
import { isOpaque } from './codes.js';
import { copyButton } from './copy-button.js';
import { isChosen, type RankedColumn } from './ranked-columns.js';
import { isStatus } from './signals.js';
import { formOf, type Form } from './field-form.js';

/** One field of the record that is being drawn. */
interface Entry {
  readonly column: Column;
  readonly label: string;
  readonly value: unknown;
  readonly place: Place;
  readonly form: Form;
  /** It is shown as in a table's cell. */
  readonly isLine?: boolean;
}

function entryOf(column: Column, label: string, record: unknown, outer: Place, tools: FormatterTools): Entry {
  const { field, type } = column;
  const place = fieldPlace(field, record, outer, tools, false, type.traits);
  const form = attempt(() => formOf(column, record, place, tools)) ?? 'pair';
  return { column, label, value: field.value(record), place, form };
}

function contentOf({ column, label, value, place, form, isLine }: Entry, tools: FormatterTools): unknown {
  if (isLine) return lineOf(column, place.record, place.fork({ inline: true }), tools);
  if (form === 'section') return tools.prepareGuess({ as: section }).content(value, place);
  if (form === 'table') {
    place.spend(tools.config.limits.items);
    return listContent(resolve(value, tools, false) as Iterable<unknown>, place, tools, {
      as: 'table',
      overview: true,
    });
  }
  const setup = column.field.setup(place.record);
  const content = showCell('content', setup, value, place, tools);
  const isCode =
    typeof value === 'string' &&
    !setup.custom &&
    isOpaque(value) &&
    setup.display.text(value, place) === value;
  return isCode ? [content, copyButton(value, label, tools)] : content;
}

function pairs(entries: readonly Entry[], tools: FormatterTools): unknown {
  const pair = (entry: Entry): unknown => {
    const { column, label, form, place } = entry;
    const { attrs } = column.field.setup(place.record);
    const definition = definitionOf(column.name, attrs, contentOf(entry, tools));
    return html`<dt part="term" class="view-as-${form}" data-field=${column.name}>${isolate(label)}</dt>${definition}`;
  };
  return entries.length
    ? html`<dl class="view-definitions" part="definitions">${entries.map(pair)}</dl>`
    : nothing;
}

/** The sections come last, as what followed one would seem to belong to it. */
function body(entries: readonly Entry[], tools: FormatterTools): unknown {
  const inForm = (...forms: Form[]): Entry[] => entries.filter(({ form }) => forms.includes(form));
  const folded = (form: 'blank' | 'link', key: string): unknown => {
    const some = form === 'blank' && tools.allOptions.skipBlank ? [] : inForm(form);
    const summary = isolate(`${tools.t(key)} (${some.length.toLocaleString(tools.locale)})`);
    const build = (): unknown => pairs(some, tools);
    return some.length ? disclosure({ summary, build, buildOnServer: lazy(build) }) : nothing;
  };
  const simple = [inForm('key'), [...inForm('pair'), ...inForm('text')]].map((group) => pairs(group, tools));
  const folds = [folded('blank', 'overview.blank'), folded('link', 'overview.links')];
  return html`${simple}<div class="view-folded">${folds}</div>${pairs(inForm('section', 'table'), tools)}`;
}

/** A nested object, with its fields in the order sent. It is a formatter, to be guarded against faults as they all are. */
const section: Formatter<object> = {
  prepare(_, tools) {
    const selection = createSelection({}, tools);
    const content = (record: object, place: Place): unknown => {
      const sample = sampleFrom([record]);
      const { fields } = selection.select(namesOf([record]), [record], 0, Infinity);
      const all = fields.map((field) => candidateOf(createColumn(field, sample, tools), [record], tools));
      const entries = all.map((one) => {
        const isBadge = isStatus(one, all) && suitsBadge(one);
        return entryOf(
          isBadge ? withBadges(one.column, sample, tools) : one.column,
          calmLabel(one.column),
          record,
          place,
          tools,
        );
      });
      return body(entries, tools);
    };
    return { nests: true, text: () => '', content };
  },
};

/** The title with the status, and under it the ID. */
function heading(entries: readonly Entry[], tools: FormatterTools): unknown {
  const inRole = (role: string): Entry[] =>
    entries.filter(({ column }) => (column as RankedColumn).rank.role === role);
  const marked = (entry: Entry, content: unknown): unknown =>
    html`<span data-field=${entry.column.name}>${content}</span>`;
  const labelled = (entry: Entry): unknown =>
    html`<span class="view-note">${isolate(entry.label)}</span> ${marked(entry, contentOf(entry, tools))}`;
  // A record with a blank title goes by its ID.
  const [lead, under] = inRole('title').length ? [inRole('title'), inRole('id')] : [inRole('id'), []];
  const titles = lead.map((entry, at) => {
    const { value, form } = entry;
    if (typeof value === 'number' || /^\d+$/.test(value as string)) return [at ? ' ' : '', labelled(entry)];
    return [at ? ' ' : '', marked(entry, contentOf({ ...entry, isLine: form !== 'pair' }, tools))];
  });
  if (!titles.length) return nothing;
  const status = inRole('status').map((entry) =>
    entry.place.traits?.rule?.name === 'badge'
      ? marked(entry, contentOf(entry, tools))
      : html`<span>${labelled(entry)}</span>`,
  );
  const id = under.map((entry) => html`<p>${labelled(entry)}</p>`);
  return html`<div class="view-record-head"><h2 part="title">${titles}</h2>${status}${id}</div>`;
}

/** One record as a page of its own. In the row of a table it has no heading, as the row is one. */
export function recordPage(
  record: unknown,
  columns: readonly RankedColumn[],
  outer: Place,
  tools: FormatterTools,
  hasHeading = true,
): unknown {
  const ordered = [
    ...columns.filter(isChosen),
    ...columns.filter((one) => !isChosen(one)).sort((a, b) => a.sentAt - b.sentAt),
  ];
  // The other rows of a table may have fields that this record lacks.
  const own = ordered.filter(({ field }) => tools.allOptions.fields || field.value(record) !== undefined);
  const entries = own.map((column) => entryOf(column, column.label, record, outer, tools));
  const rankOf = ({ column }: Entry): RankedColumn['rank'] => (column as RankedColumn).rank;
  const hasTitle =
    hasHeading &&
    entries.some((entry) => /title|id/.test(rankOf(entry).role ?? '') && entry.form !== 'blank');
  const inHead = entries.filter((entry) => hasTitle && rankOf(entry).role && entry.form !== 'blank');
  // A title that is long or nested is cut in the heading, so it is shown whole too.
  const rest = entries.flatMap((entry): Entry[] => {
    if (inHead.includes(entry)) return entry.form === 'pair' ? [] : [entry];
    if (!isChosen(entry.column as RankedColumn)) return [entry];
    // An object that was chosen is named among the first fields, and has its section further down.
    if (entry.form === 'section') return [{ ...entry, form: 'key', isLine: true }, entry];
    return [entry.form === 'pair' ? { ...entry, form: 'key' } : entry];
  });
  return html`<div class="view-record" part="record">${heading(inHead, tools)}${body(rest, tools)}</div>`;
}
