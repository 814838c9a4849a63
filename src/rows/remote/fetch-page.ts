import { attempt, isViewError, messageOf, ViewError } from '../../base/errors.js';
import type { ColumnFilter } from '../filter/restriction.js';
import type { Sort } from '../row-set.js';
import { createKeyOf } from '../../fields/read/row-key.js';
import { answeredFailure, errorsBeside, serverWords } from '../../load/server-words.js';
import { saysItFailed } from '../../shapes/failure.js';
import { sampleOf } from '../../values/items.js';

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
  /** The offset of each reply that has come, by its cursor and some of its rows. */
  readonly trail: Map<string, number>;
}

export interface Page {
  readonly rows: readonly unknown[];
  readonly total: number | undefined;
  /** The server had no more to give, whatever its `total` said. */
  readonly ended: boolean;
  /** It gave rows beyond its `total`, which is therefore no count. */
  readonly overran: boolean;
  readonly next: Bookmark | undefined;
  /** Why the page is short. Its rows are those that came before that. */
  readonly error?: unknown;
  /** What the server said was wrong, though it gave rows. */
  readonly complaint?: string | undefined;
}

/** A server may have nothing to show for a stretch of its cursors, but not for ever. */
export const MAX_EMPTY_REPLIES = 100;
const ROWS_COMPARED = 8;

/** Notes a reply, and tells whether it came before. A cursor alone may stay the same while its rows go on. */
function isRepeat(
  trail: Bookmark['trail'],
  cursor: unknown,
  offset: number,
  rows: readonly unknown[],
): boolean {
  const some = sampleOf(rows, ROWS_COMPARED);
  // Rows that come again may have changed, unless they have no ID to go by.
  const ids = some.map(createKeyOf(undefined, () => some));
  const key = attempt(() =>
    JSON.stringify([cursor, ids.includes(undefined) ? some : ids], (_, part: unknown) =>
      typeof part === 'bigint' ? String(part) : part,
    ),
  );
  if (key !== undefined && !trail.has(key)) trail.set(key, offset);
  return trail.get(key!)! < offset;
}

/** Fetches `limit` rows, in several requests if the server gives fewer at a time. It throws only if none came. */
export async function fetchPage(
  source: Source,
  request: Omit<Parameters<Source>[0], 'cursor'>,
  start: Bookmark | undefined,
  mask: (message: string) => string,
): Promise<Page> {
  const { offset, limit, signal } = request;
  let rows = start?.spare ?? [];
  let cursor = start?.cursor;
  const trail = start?.trail ?? new Map();
  let total: number | undefined;
  let complaint: string | undefined;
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
      if (!reply?.rows?.length && saysItFailed(reply)) throw answeredFailure(serverWords(reply, mask));
      // Some databases count in strings or bigints.
      const count = reply?.total == null ? undefined : Number(reply.total);
      if (!Array.isArray(reply?.rows) || (count !== undefined && !(Number.isInteger(count) && count >= 0))) {
        throw new ViewError(
          'load-failed',
          'The source must resolve to { rows, total }: an array and a count.',
        );
      }
      total = count;
      complaint ??= errorsBeside(reply, mask);
      const before = cursor;
      cursor = reply.cursor === '' ? undefined : (reply.cursor ?? undefined);
      if (
        cursor !== undefined &&
        reply.rows.length &&
        isRepeat(trail, cursor, offset + rows.length, reply.rows)
      )
        throw new ViewError(
          'load-failed',
          'The source gave a cursor that leads back to rows that are already loaded.',
        );
      rows = rows.concat(reply.rows);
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
    const error = isViewError(cause)
      ? cause
      : new ViewError('load-failed', mask(messageOf(cause)), { cause });
    if (!rows.length || signal.aborted) throw error;
    return { rows, total, ended: false, overran: false, next: undefined, error };
  }
  const spare = byCursor ? rows.slice(limit) : [];
  return {
    rows: rows.slice(0, limit),
    total,
    ended: ended && !spare.length,
    overran: rows.length > 0 && offset + Math.min(rows.length, limit) > total!,
    next: byCursor ? { cursor, spare, trail } : undefined,
    complaint,
  };
}
