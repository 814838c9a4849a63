import '@observablehq/inputs/dist/index.css';
import { search, table } from '@observablehq/inputs';
import { csvFormat } from 'd3-dsv';

/** As in a notebook, the table is made again whenever the search's value changes. */
export function mount(container, rows, needs) {
  let [form, box, sort, query] = [];
  const draw = (shown) => container.replaceChildren((form = table(shown, { height: 600, rows: 26, sort })));
  const load = (next) => {
    box = needs.search && search(next, { query });
    draw(box ? box.value : next);
  };
  load(rows);
  return {
    topName: () => form.querySelector('tbody tr')?.cells[2]?.textContent,
    drawnRows: () => form.querySelectorAll('tbody tr').length,
    sort: (field) => form.querySelector(`th[title="${(sort = field)}"]`).click(),
    search(text) {
      box.query = query = text;
      draw(box.value);
    },
    filter: (_, passes) => draw(rows.filter(passes)),
    csv: () => csvFormat(rows),
    replace: load,
  };
}
