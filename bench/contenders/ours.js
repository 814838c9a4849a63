import 'lit-auto-view/elements';

export function mount(container, rows) {
  const table = Object.assign(document.createElement('x-table-for'), { rows, sortable: true });
  table.style.height = '600px';
  container.append(table);
  return {
    topName: () => table.shadowRoot?.querySelector('[aria-rowindex="2"] [data-field=name]')?.textContent,
    sort: () => table.shadowRoot.querySelector('th[data-field=name] button').click(),
    search: (text) => (table.search = text),
    idle: () => !table.shadowRoot.querySelector('progress'),
    remove: () => table.remove(),
  };
}
