import { loadFailure, ViewError } from '../../base/errors.js';
import type { ColumnFilter } from '../filter/restriction.js';
import type { Sort } from '../row-set.js';

/** Fetches rows that stay on a server. Without `total` or `cursor`, pages are fetched until one comes back empty. */
export type Source<R = unknown> = (request: {
  offset: number;
  limit: number;
  sort: Sort[];
  search: string;
  filters: ColumnFilter[];
  /** What the reply before this one gave as its `cursor`. */
  cursor: unknown;
  signal: AbortSignal;
}) => Promise<{ rows: readonly R[]; total?: number; cursor?: unknown }>;

/** Where a page starts, for a source with cursors. */
export interface Bookmark {
  /** Missing after the last reply. */
  readonly cursor: unknown;
  /** Rows that came beyond the page before. A cursor cannot ask for them again. */
  readonly spare: readonly unknown[];
}

export interface Page {
  readonly rows: readonly unknown[];
  readonly total: number | undefined;
  /** The server had no more to give, whatever its `total` said. */
  readonly ended: boolean;
  /** It gave rows beyond its `total`, which is therefore no count. */
  readonly overran: boolean;
  readonly next: Bookmark | undefined;
}

/** A server may have nothing to show for a stretch of its cursors, but not for ever. */
export const MAX_EMPTY_REPLIES = 100;

/** Fetches `limit` rows, in several requests if the server gives fewer at a time. */
export async function fetchPage(
  source: Source,
  request: Omit<Parameters<Source>[0], 'cursor'>,
  start?: Bookmark,
): Promise<Page> {
  const { offset, limit, signal } = request;
  let rows = start?.spare ?? [];
  let cursor = start?.cursor;
  let total: number | undefined;
  let [byCursor, ended, empty] = [!!start, !!start && cursor === undefined, 0];
  try {
    while (!ended && rows.length < limit) {
      const reply = await source({
        ...request,
        offset: offset + rows.length,
        limit: limit - rows.length,
        cursor,
      });
      signal.throwIfAborted();
      // Some databases count in strings or bigints.
      total = reply?.total == null ? undefined : Number(reply.total);
      if (!Array.isArray(reply?.rows) || (total !== undefined && !(Number.isInteger(total) && total >= 0))) {
        throw new ViewError(
          'load-failed',
          'The source must resolve to { rows, total }: an array and a count.',
        );
      }
      rows = rows.concat(reply.rows);
      const before = cursor;
      cursor = reply.cursor === '' ? undefined : (reply.cursor ?? undefined);
      // A first reply with a blank cursor is the only one, unless its total says otherwise.
      byCursor ||= cursor !== undefined || ('cursor' in reply && total === undefined);
      const isEmpty = !reply.rows.length;
      ended = byCursor ? cursor === undefined || (isEmpty && cursor === before) : isEmpty;
      if (ended) cursor = undefined;
      if ((empty = isEmpty ? empty + 1 : 0) > MAX_EMPTY_REPLIES)
        throw new ViewError('load-failed', 'The source keeps giving a cursor and no rows.');
      if (!byCursor && offset + rows.length === total) break;
    }
  } catch (cause) {
    throw loadFailure(cause);
  }
  const spare = byCursor ? rows.slice(limit) : [];
  return {
    rows: rows.slice(0, limit),
    total,
    ended: ended && !spare.length,
    overran: rows.length > 0 && offset + Math.min(rows.length, limit) > total!,
    next: byCursor ? { cursor, spare } : undefined,
  };
}
