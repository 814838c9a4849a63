import 'tabulator-tables/dist/css/tabulator.css';
import { TabulatorFull } from 'tabulator-tables';

export function mount(container, rows) {
  const table = new TabulatorFull(container, { data: rows, autoColumns: true, height: 600 });
  return {
    topName: () => container.querySelector('.tabulator-row [tabulator-field=name]')?.textContent,
    sort: () => table.setSort('name', 'asc'),
  };
}
