import '@observablehq/inputs/dist/index.css';
import { table } from '@observablehq/inputs';

export function mount(container, rows) {
  const form = container.appendChild(table(rows, { height: 600, rows: 26 }));
  return {
    topName: () => form.querySelector('tbody tr')?.cells[2].textContent,
    sort: () => form.querySelector('th[title=name]').click(),
  };
}
