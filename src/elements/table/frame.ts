import { html, nothing } from 'lit';
import { oneOf } from '../../base/spelling.js';
import { Place } from '../../contract/place.js';
import { partOfText, replyNote } from '../../fields/select/reply.js';
import { errorsBeside, hidesErrors } from '../../load/server-words.js';
import type { Sort } from '../../rows/row-set.js';
import type { Drawing } from '../drawing.js';
import type { Exporter } from './exporter.js';
import type { Failure, PagedRows, TableFeature, TableHost } from './features/feature.js';
import type { Grid } from './grid/grid.js';
import type { PreparedRows, TableData } from './table-data.js';
import type { TableQuery } from './table-query.js';
import { hasBar, toolbar, type Toolbar } from './toolbar.js';
import type { Extent } from '../../shapes/extent.js';
import { missingFrom } from './table-extent.js';

interface Host extends TableHost {
  caption: string | undefined;
  empty: string | undefined;
  searchable: boolean;
  exportable: boolean;
  exportValues: string | undefined;
  windowing: 'auto' | 'off' | undefined;
  refresh(): void;
}

/** The parts of a table, and the rows that they have for this drawing. */
interface Frame extends PreparedRows {
  readonly host: Host;
  readonly drawing: Drawing;
  readonly grid: Grid;
  readonly data: TableData;
  readonly query: TableQuery;
  readonly exporter: Exporter;
  readonly features: readonly TableFeature[];
  readonly paged: PagedRows | undefined;
  readonly extent: Extent;
  readonly sort: readonly Sort[];
  /** The message for a feature whose code did not load. */
  readonly unloaded: unknown;
  download(name: string): void;
}

function toolbarOf(frame: Frame, caption: string | undefined, partOf: string, download: () => void): Toolbar {
  const { host, rows, tools, query, exporter, drawing } = frame;
  const counted = rows.exact && (rows.count || rows.progress === undefined);
  const exporting = exporter.progress !== undefined;
  return {
    caption,
    search: host.search ?? '',
    status: () => partOf || (counted ? tools.t('table.rows', { count: rows.count }) : ''),
    progress: exporter.progress ?? (drawing.isStale ? (drawing.loader.progress ?? NaN) : frame.data.progress),
    extras: frame.features.map((feature) => feature.toolbar?.()),
    onSearch: host.searchable ? query.onType : undefined,
    onExport: host.exportable ? download : undefined,
    onCancel: exporting ? () => exporter.cancel() : rows.querying ? query.onCancel : undefined,
  };
}

/** The bar above something that has no rows to count or search. */
function recordToolbar({ host, tools }: Frame, caption: string | undefined, download: () => void): unknown {
  const onExport = host.exportable ? download : undefined;
  const none = {
    search: '',
    status: () => '',
    progress: undefined,
    extras: [],
    onSearch: undefined,
    onCancel: undefined,
  };
  return toolbar({ ...none, caption, onExport }, tools);
}

/** What the reply of `src` says went wrong, unless its errors are in the table itself, or the app leaves them out. */
function complaintOf({ host, drawing: { loader }, rows, paged, tools }: Frame): string | undefined {
  const path = host.path || (paged ?? rows.found)?.path[0];
  const isBeside = path && !path.startsWith('errors') && !hidesErrors(tools.allOptions.except);
  return isBeside ? errorsBeside(loader.reply?.data, loader.mask) : undefined;
}

/** The most serious failure that the rows outlast. */
function failureOf(frame: Frame, download: () => void): unknown {
  const { host, drawing, data, rows, tools, paged, exporter } = frame;
  const failures: Failure[] = [
    [drawing.loader.error ?? data.error, () => host.refresh()],
    [rows.error, () => rows.retry()],
    paged?.failure(tools.allOptions.except) ?? [undefined],
    [exporter.error, download],
    [rows.warning ?? complaintOf(frame)],
  ];
  const [error, retry] = failures.find(([cause]) => cause) ?? [];
  return error ? drawing.showError(error, tools, retry) : nothing;
}

/** Says what covers only a part of the list: the last download, a sort, search, filter, summary or footer. */
function partNote({ host, rows, tools, extent, sort, exporter }: Frame): unknown {
  const hasResults = sort.length > 0 || rows.isNarrowed || host.summaries || rows.hasFooter;
  const notes = [hasResults && 'table.partial', exporter.written === rows && 'table.exportedPart'].filter(
    (key) => key !== false,
  );
  if (!extent.hasMore || !notes.length) return nothing;
  return html`<span class="view-note" part="limit" role="status">${notes.map((key) => tools.t(key)).join(' ')}</span>`;
}

/** Draws the grid with all that stands above and below it. */
export function drawFrame(frame: Frame): unknown {
  const { host, drawing, rows, tools, query, features, paged } = frame;
  oneOf(host.exportValues ?? 'raw', 'export-values', ['raw', 'formatted']);
  const caption = host.caption ?? (tools.allOptions.caption as string | undefined);
  const grid = frame.grid.draw({
    rows,
    tools,
    missing: missingFrom(rows, frame.extent),
    sort: frame.sort,
    restarted: query.restarted,
    mayWindow: oneOf(host.windowing ?? 'auto', 'windowing', ['auto', 'off']) === 'auto',
    name: caption || host.ariaLabel || tools.t('table.label'),
    empty: host.empty ?? tools.allOptions.empty,
    features,
    sortable: host.sortable,
    onSort: query.onSort,
  });
  const busy = drawing.isStale || drawing.loader.busy || frame.data.busy;
  // The toolbar counts the rows, unless there is none or it is counting matches.
  const partOf = partOfText(frame.extent, tools);
  const download = (): void => frame.download(caption || 'table');
  const bar = toolbarOf(frame, caption, query.narrows ? '' : partOf, download);
  const inToolbar = !query.narrows && hasBar(bar);
  const place = new Place({ refresh: drawing.redraw });
  const note = replyNote(paged ?? rows.found, inToolbar ? '' : partOf, place, tools);
  const failure = failureOf(frame, download);
  const instead = features.map((feature) => feature.insteadOfTable?.(drawing.data)).find(Boolean);
  if (instead)
    return html`<div class="frame" aria-busy=${busy}>${recordToolbar(frame, caption, download)}${failure}${frame.unloaded}${instead}${note}</div>`;
  const wrapped = features.reduce((inner, feature) => feature.aroundTable?.(inner) ?? inner, grid);
  const above = [partNote(frame), features.map((feature) => feature.aboveTable?.())];
  const below = features.map((feature) => feature.belowTable?.());
  return html`<div class="frame" aria-busy=${busy}>${toolbar(bar, tools)}${failure}${frame.unloaded}${above}${wrapped}${below}${note}</div>`;
}
