import { attempt } from '../../base/errors.js';
import type { FormatterTools } from '../../contract/formatter.js';
import type { RowSet } from '../../rows/row-set.js';
import { extentOf, signsBeside, withHead, type Extent, type PageSigns } from '../../shapes/extent.js';
import { findRows, isSideList } from '../../shapes/find-rows.js';
import { withoutPath } from '../../shapes/reading.js';
import type { Drawing } from '../drawing.js';
import { keysInto } from '../path.js';

/** What a reply says of the list at a path. */
function signsAt(whole: unknown, path: string, tools: FormatterTools): PageSigns | undefined {
  const keys = keysInto(whole, path, tools);
  const found = findRows(whole, tools);
  if (found?.path.join() === keys.join()) return found.signs;
  if (Array.isArray(whole) || isSideList(found, keys)) return undefined;
  const around = attempt(() => withoutPath(whole, keys));
  return signsBeside(around, keys, tools);
}

/** Remembers how much of its list one reply holds, as a table is drawn at every step of a scroll. */
export class ReplyExtent {
  #last: { rows: RowSet; whole: unknown; extent: Extent } | undefined;

  of(rows: RowSet, { data, whole, head, tools }: Drawing, path: string | undefined): Extent {
    if (!rows.inMemory) return extentOf(rows.count);
    if (this.#last?.rows === rows && this.#last.whole === whole) return this.#last.extent;
    const isList = rows.found ? !rows.found.isOne : Array.isArray(data);
    const signs = !isList ? undefined : path ? signsAt(whole, path, tools) : (rows.found?.signs ?? {});
    const extent = extentOf(rows.size + rows.more, signs && withHead(signs, head, tools));
    this.#last = { rows, whole, extent };
    return extent;
  }
}

/** How many rows there are beyond those that the table counts, or `Infinity` if there may be any number. */
export function missingFrom(rows: RowSet, { count, total, hasMore }: Extent): number {
  const unloaded = hasMore ? (total ?? Infinity) - count : 0;
  const missing = rows.exact ? rows.more + unloaded : Infinity;
  // How many of them would match is not known.
  return missing && rows.inMemory && rows.isNarrowed ? Infinity : missing;
}
