import { html, nothing } from 'lit';
import type { AnyRecord } from '../../base/any-record.js';
import { attempt } from '../../base/errors.js';
import { Place } from '../../contract/place.js';
import { marker, moreText } from '../../dispatch/markers.js';
import { isDrawnByApp, showCell } from '../../fields/open/opening.js';
import { partOfText } from '../../fields/select/reply.js';
import { rowOf } from '../../fields/read/rows.js';
import { isolate } from '../../lit/bidi.js';
import { disclosure } from '../../lit/disclosure.js';
import { isSameData } from '../../lit/table-rows/row-matching.js';
import { findRows } from '../../shapes/find-rows.js';
import { modelOf } from '../../values/description.js';
import type { Viewer } from '../../viewer/full-viewer.js';
import type { Part } from './part.js';
import { writePath } from '../path.js';
import { extentOf, withHead, type Head } from '../../shapes/extent.js';

/** What drawing needs from the element. */
export interface Host {
  readonly viewer: Viewer | undefined;
  readonly overview: boolean;
  readonly refresh: () => void;
  /** The status and headers of the reply, if it was loaded. */
  readonly head: Head | undefined;
  go(part: Part | undefined): void;
}

/** A button that leads to a part. */
export function linkTo(part: Part, text: string, host: Host): unknown {
  return html`<button class="go" @click=${() => host.go(part)}>${isolate(text || '""')}</button>`;
}

function table(
  part: Part,
  rows: readonly unknown[] | undefined,
  host: Host,
  rowAt?: (index: number) => Part | undefined,
): unknown {
  const { tools } = part.reader;
  const press = (event: CustomEvent<{ record: unknown }>): void => {
    event.stopPropagation();
    const { record } = event.detail;
    const same = rows!.findIndex((row) => modelOf(row) === modelOf(record));
    // A row that came in a wrapper is a copy.
    const index = same < 0 ? rows!.findIndex((row) => isSameData(rowOf(row, tools), record)) : same;
    if (!rowAt || index < 0) return;
    // The record becomes the part in view, so an overview needs no panel for it.
    event.preventDefault();
    host.go(rowAt(index));
  };
  const name = writePath(part.path) || nothing;
  return html`<x-table-for
    class=${rowAt ? 'leads' : nothing}
    exportparts="table,heading,row,cell,link,details,dialog,badge,positive,warning,negative,neutral"
    aria-label=${name}
    .rows=${rows}
    sortable
    ?overview=${host.overview}
    .options=${tools.allOptions}
    .viewer=${host.viewer}
    @view-row=${press}
    @view-sort=${(event: Event) => event.stopPropagation()}
  ></x-table-for>`;
}

/** A value as its field shows it. One with parts is a single line that opens to them. */
function definition(part: Part, host: Host): unknown {
  const { value, shown, size, reader } = part;
  const { tools } = reader;
  const place = part.place(host.refresh);
  if (!size || shown.custom || attempt(() => isDrawnByApp(value, place, tools)))
    return showCell('content', shown, value, place, tools);
  const summary = part.isRows
    ? tools.t('table.rows', { count: size })
    : shown.display.text(value, place.preview()).slice(0, 300);
  return disclosure({
    summary: html`<bdi class="line">${summary || '…'}</bdi>`,
    build: () => whole(part, host),
  });
}

/** The parts of `holder` at these indexes. Each stretch is as long as all before it, so the end is a few presses away. */
function definitions(holder: Part, indexes: readonly number[], host: Host, from = 0): unknown {
  const { tools } = holder.reader;
  const to = from + Math.max(tools.config.limits.items, from, 1);
  const pairs = indexes.slice(from, to).map((index) => {
    const part = holder.at(index);
    const label = part.field?.label(holder.value) || part.name;
    const term = part.size ? linkTo(part, label, host) : isolate(label || '""');
    return html`<dt part="term" title=${part.name}>${term}</dt><dd part="definition" data-field=${part.key}>${definition(part, host)}</dd>`;
  });
  const rest =
    to < indexes.length
      ? disclosure({
          summary: marker('content', 'limit', moreText(indexes.length - to, tools)),
          build: () => definitions(holder, indexes, host, to),
        })
      : nothing;
  return html`<dl class="view-definitions" part="definitions">${pairs}</dl>${rest}`;
}

/** The indexes of a part's own parts, but for those with these keys. */
function indexesOf({ size, keys }: Part, except?: ReadonlySet<unknown>): number[] {
  const all = Array.from({ length: size }, (_, index) => index);
  return except ? all.filter((index) => !except.has(keys?.[index] ?? String(index))) : all;
}

/** A part just as it is built: a table, a definition list, or one value. */
function whole(part: Part, host: Host): unknown {
  if (!part.size) return html`<div class="value">${definition(part, host)}</div>`;
  return part.isRows
    ? table(part, part.items, host, (index) => part.at(index))
    : definitions(part, indexesOf(part), host);
}

function recordPage({ reader, value }: Part, { refresh }: Host): unknown {
  return reader.tools.prepareGuess({ as: 'table', overview: true }).content(value, new Place({ refresh }));
}

/** The part in view. If it is a reply, its rows come first, and then each level of what stood around them. */
export function contents(top: Part, host: Host): unknown {
  const { tools } = top.reader;
  const { t } = tools;
  const guess = top.size ? findRows(top.value, tools) : undefined;
  if (host.overview && top.keys && (!guess || guess.isOne)) return recordPage(top, host);
  const reached = top.follow(guess?.path ?? []);
  // A mask or a presenter may stand between the reply and its rows.
  const found = reached.size && reached.depth - top.depth === guess?.path.length ? guess : undefined;
  const main = found ? reached : top;
  const { rows, madeRows, keyField } = found ?? {};
  const keys = keyField === undefined ? undefined : rows!.map((row) => String((row as AnyRecord)[keyField]));

  const title = (part: Part): unknown =>
    part === top ? nothing : linkTo(part, writePath(part.path.slice(top.depth)), host);
  const around = (part: Part, except: readonly string[]): unknown => {
    const indexes = indexesOf(part, new Set(except));
    const name = part === top ? isolate(t('table.around')) : title(part);
    return indexes.length ? html`<p>${name}</p>${definitions(part, indexes, host)}` : nothing;
  };

  const head = top.parent ? undefined : host.head;
  const extent = extentOf(rows?.length ?? main.size, withHead(found?.signs ?? {}, head, tools));
  const leads = madeRows ? keys : main.isRows;
  const count =
    madeRows || leads ? partOfText(extent, tools) || t('table.rows', { count: extent.count }) : '';
  const note = html`<span class="view-note" part="status"><bdi>${count}</bdi>${leads ? [' · ', isolate(t('explorer.hint'))] : nothing}</span>`;
  const heading = count || main !== top ? html`<p>${title(main)}${note}</p>` : nothing;
  // Rows that were made from columns or tuples have no path, so what they were made from is offered too.
  const source = (): unknown =>
    keys ? around(main, keys) : disclosure({ summary: t('details'), build: () => whole(main, host) });
  const body = madeRows
    ? [table(main, rows, host, keys && ((index) => main.child(keys[index]!))), source()]
    : whole(main, host);
  const envelopes = main.trail.slice(top.depth + 1).map(({ parent, key }) => around(parent!, [key]));
  return [heading, body, envelopes.reverse()];
}
