import 'lit-auto-view/elements';

export function mount(container, rows, needs = {}) {
  const table = Object.assign(document.createElement('x-table-for'), {
    rows,
    sortable: true,
    filterable: !!needs.filter,
    summaries: !!needs.summaries,
    overview: !!needs.overview,
  });
  table.style.height = '600px';
  container.append(table);
  const find = (selector) => table.shadowRoot?.querySelector(selector);
  return {
    element: table,
    topName: () => find('[aria-rowindex="2"] [data-field=name]')?.textContent,
    drawnRows: () => table.shadowRoot.querySelectorAll('[part~=row]').length,
    scroller: () => find('[part~=scroller]'),
    sort: (field) => find(`th[data-field="${field}"] button`).click(),
    search: (text) => (table.search = text),
    filter: (filter) => (table.filters = [filter]),
    summarized: () => find('[part=summary]') && !find('[part=summary][aria-busy=true]'),
    csv: () => table.toCSV(),
    replace: (next) => (table.rows = next),
    idle: () => !find('progress'),
    isWhole: () => !find('table[aria-busy=true]'),
    remove: () => table.remove(),
  };
}
