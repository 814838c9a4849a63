import { sameItems } from '../../base/same-items.js';
import type { FormatterTools } from '../../contract/formatter.js';
import { querySeam } from '../../rows/query-seam.js';
import type { RowQuery, Sort } from '../../rows/row-set.js';
import type { TableContext, TableFeature } from './features/feature.js';
import { readSort, sortText } from './grid/headings.js';

/** A server is asked only once the reader has paused in typing for this many milliseconds. */
const TYPING_PAUSE = 250;

/** A table's sort, search and filters: it reads them for each drawing, and changes them as the reader asks. */
export class TableQuery {
  /** Whether the last query that was read is another than the one before. */
  restarted = false;
  readonly #table: TableContext;
  #sort = '[]';
  #search = '';
  #restrictions: readonly unknown[] = [];
  /** Whether the sort or the search began last, which is the one that Cancel calls off. */
  #latest: 'sort' | 'search' = 'sort';
  #typing: ReturnType<typeof setTimeout> | undefined;

  constructor(table: TableContext) {
    this.#table = table;
  }

  /** Whether it leaves any rows out. */
  get narrows(): boolean {
    return !!this.#search || this.#restrictions.length > 0;
  }

  read(features: readonly TableFeature[], tools: FormatterTools): RowQuery {
    const { host } = this.#table;
    const restricted: object = Object.assign({}, ...features.map((feature) => feature.restrict?.(tools)));
    const restrictions = Object.values(restricted).filter(Boolean);
    const [sort, search] = [readSort(host.sort), String(host.search ?? '').trim()];
    if (sort.length || search) querySeam.need();
    const [sortJson, isNewSearch] = [JSON.stringify(sort), search !== this.#search];
    this.restarted = isNewSearch || sortJson !== this.#sort || !sameItems(restrictions, this.#restrictions);
    if (this.restarted) this.#latest = search && (isNewSearch || !sort.length) ? 'search' : 'sort';
    [this.#sort, this.#search, this.#restrictions] = [sortJson, search, restrictions];
    return { ...restricted, sort, search };
  }

  readonly onSort = (sort: Sort[]): void => {
    const table = this.#table;
    table.host.sort = sort;
    table.announce(sortText(sort, table.rows.columns.list, table.tools));
    table.emit('view-sort', { sort });
  };

  readonly onType = (text: string): void => {
    clearTimeout(this.#typing);
    if (this.#table.rows.inMemory) this.#setSearch(text);
    else this.#typing = setTimeout(() => this.#setSearch(text), TYPING_PAUSE);
  };

  readonly onCancel = (): void => (this.#latest === 'search' ? this.#setSearch('') : this.onSort([]));

  #setSearch(search: string): void {
    const table = this.#table;
    if (search === table.host.search) return;
    table.host.search = search;
    table.emit('view-search', { search });
  }
}
