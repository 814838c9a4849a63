import 'tabulator-tables/dist/css/tabulator.css';
import { TabulatorFull } from 'tabulator-tables';

export function mount(container, rows) {
  let onCsv;
  const table = new TabulatorFull(container, {
    data: rows,
    autoColumns: true,
    height: 600,
    // Takes the text, and calls off the saving of a file.
    downloadEncoder: (text) => (onCsv(text), false),
  });
  return {
    topName: () => container.querySelector('.tabulator-row [tabulator-field=name]')?.textContent,
    drawnRows: () => container.querySelectorAll('.tabulator-row').length,
    sort: (field) => table.setSort(field, 'asc'),
    // A list within the list of filters means "any of these".
    search: (value) =>
      table.setFilter([Object.keys(rows[0]).map((field) => ({ field, type: 'like', value }))]),
    filter: (_, passes) => table.setFilter(passes),
    csv: () => new Promise((resolve) => ((onCsv = resolve), table.download('csv', 'rows.csv'))),
    // `updateData` would leave the changed rows unsorted and unfiltered.
    replace: (next) => table.replaceData(next),
  };
}
