import {
  ClientSideRowModelModule,
  ColumnApiModule,
  createGrid,
  CsvExportModule,
  ExternalFilterModule,
  QuickFilterModule,
} from 'ag-grid-community';

export function mount(container, rows, needs) {
  let test;
  const modules = [
    ClientSideRowModelModule,
    ColumnApiModule,
    needs.search && QuickFilterModule,
    needs.filter && ExternalFilterModule,
    needs.csv && CsvExportModule,
  ];
  const grid = createGrid(
    container,
    {
      rowData: rows,
      columnDefs: Object.keys(rows[0]).map((field) => ({ field })),
      animateRows: false,
      ...(needs.search && { cacheQuickFilter: true }),
      // Its quickest filter: a plain function of the row.
      ...(needs.filter && {
        isExternalFilterPresent: () => !!test,
        doesExternalFilterPass: ({ data }) => test(data),
      }),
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
    filter: (_, passes) => ((test = passes), grid.onFilterChanged()),
    csv: () => grid.getDataAsCsv(),
    replace: (next) => grid.setGridOption('rowData', next),
  };
}
