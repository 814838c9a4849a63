import { sameItems } from '../../base/same-items.js';
import type { Sort } from '../../rows/row-set.js';

/** Follows a table's sort, search and filters from one drawing to the next. */
export class QueryChanges {
  /** Whether the sort or the search began last, which is the one that Cancel calls off. */
  latest: 'sort' | 'search' = 'sort';
  #sort = '[]';
  #search = '';
  #restrictions: readonly unknown[] = [];

  /** Tells whether any is another than last time. */
  follow(sort: readonly Sort[], search: string, restrictions: readonly unknown[]): boolean {
    const [sortText, isNewSearch] = [JSON.stringify(sort), search !== this.#search];
    const changed = isNewSearch || sortText !== this.#sort || !sameItems(restrictions, this.#restrictions);
    if (changed) this.latest = search && (isNewSearch || !sort.length) ? 'search' : 'sort';
    [this.#sort, this.#search, this.#restrictions] = [sortText, search, restrictions];
    return changed;
  }
}
