/* What a table should show, worked out with plain arrays. A record is known by its `name`. */

export const PAGE_SIZE = 3;

/** The records that pass a query, in its order. */
export function answer(records, { sort, search, filters }) {
  const passes = (record) =>
    `${record.name} ${record.colour}`.includes(search) &&
    filters.every(({ field, values }) => values.includes(record[field]));
  const matches = records.filter(passes);
  const [{ field, direction } = {}] = sort;
  const sign = direction === 'descending' ? -1 : 1;
  return field ? matches.toSorted((a, b) => (a[field] < b[field] ? -sign : sign)) : matches;
}

export class TableModel {
  /** What the app or its server has. */
  records = [];
  /** What the table was given of it. */
  loaded = [];
  pages = 1;
  /** How many pages the reader has asked for, which a refresh loads again. */
  wanted = 1;
  /** How many records there were when the last page was asked for. */
  total = 0;
  query = { sort: [], search: '', filters: [] };
  /** The names of the ticked records. */
  ticks = [];
  #made = 0;

  constructor(way, size) {
    this.way = way;
    this.records = Array.from({ length: size }, () => this.newRecord());
    this.reload();
  }

  newRecord(id = this.#made + 1) {
    const name = `n${String(this.#made).padStart(4, '0')}`;
    return { id, name, colour: this.#made % 3 ? 'red' : 'blue', qty: this.newQuantity() };
  }

  /** No two are equal, so a sort has one order. */
  newQuantity() {
    return (++this.#made * 7919) % 10_007;
  }

  get shown() {
    return answer(this.loaded, this.query);
  }

  get isNarrowed() {
    return !!this.query.search || this.query.filters.length > 0;
  }

  get hasNextPage() {
    return this.way === 'paging' && this.pages * PAGE_SIZE < this.total;
  }

  get count() {
    const { length } = this.shown;
    if (!this.isNarrowed && this.total > length) return `${length} of ${this.total}`;
    return `${length.toLocaleString('en')} ${length === 1 ? 'row' : 'rows'}`;
  }

  reload() {
    this.total = this.records.length;
    if (this.way === 'paging')
      this.pages = Math.max(Math.min(this.wanted, Math.ceil(this.total / PAGE_SIZE)), 1);
    this.loaded = structuredClone(
      this.way === 'paging' ? this.records.slice(0, this.pages * PAGE_SIZE) : this.records,
    );
  }

  loadNextPage() {
    const page = this.records.slice(this.pages * PAGE_SIZE, ++this.pages * PAGE_SIZE);
    this.wanted = Math.max(this.wanted, this.pages);
    const isNew = ({ name }) => !this.loaded.some((record) => record.name === name);
    this.loaded = [...this.loaded, ...structuredClone(page.filter(isNew))];
    this.total = this.records.length;
  }
}
