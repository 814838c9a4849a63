import {
  ClientSideRowModelModule,
  ColumnApiModule,
  createGrid,
  CsvExportModule,
  QuickFilterModule,
} from 'ag-grid-community';

export function mount(container, rows, needs) {
  const modules = [
    ClientSideRowModelModule,
    ColumnApiModule,
    needs.search && QuickFilterModule,
    needs.csv && CsvExportModule,
  ];
  const grid = createGrid(
    container,
    {
      rowData: rows,
      columnDefs: Object.keys(rows[0]).map((field) => ({ field })),
      animateRows: false,
      ...(needs.search && { cacheQuickFilter: true }),
      ...(needs.live && { getRowId: ({ data }) => String(data.id) }),
    },
    { modules: modules.filter(Boolean) },
  );
  return {
    topName: () => container.querySelector('[row-index="0"] [col-id=name]')?.textContent,
    drawnRows: () => container.querySelectorAll('[row-index] [col-id=name]').length,
    scroller: () => container.querySelector('.ag-grid-viewport'),
    sort: (colId) => grid.applyColumnState({ state: [{ colId, sort: 'asc' }] }),
    search: (text) => grid.setGridOption('quickFilterText', text),
    csv: () => grid.getDataAsCsv(),
    replace: (next) => grid.setGridOption('rowData', next),
  };
}
