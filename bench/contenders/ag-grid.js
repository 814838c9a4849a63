import { ClientSideRowModelModule, ColumnApiModule, createGrid, ModuleRegistry } from 'ag-grid-community';

ModuleRegistry.registerModules([ClientSideRowModelModule, ColumnApiModule]);

export function mount(container, rows) {
  const grid = createGrid(container, {
    rowData: rows,
    columnDefs: Object.keys(rows[0]).map((field) => ({ field })),
    animateRows: false,
  });
  return {
    topName: () => container.querySelector('[row-index="0"] [col-id=name]')?.textContent,
    sort: () => grid.applyColumnState({ state: [{ colId: 'name', sort: 'asc' }] }),
  };
}
