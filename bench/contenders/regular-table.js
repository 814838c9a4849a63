import 'regular-table';

/** The floor for paint: it draws the raw values in view, and has no formatting, sort or search. */
export function mount(container, rows) {
  const keys = Object.keys(rows[0]);
  container.style.position = 'relative';
  const table = container.appendChild(document.createElement('regular-table'));
  // Its own theme fetches a font from the network, so it gets only a box to fill.
  table.style.cssText = 'position: absolute; inset: 0; overflow: auto; white-space: nowrap';
  table.setDataListener((left, top, right, bottom) => ({
    num_rows: rows.length,
    num_columns: keys.length,
    column_headers: keys.slice(left, right).map((key) => [key]),
    data: keys.slice(left, right).map((key) => rows.slice(top, bottom).map((row) => String(row[key] ?? ''))),
  }));
  table.draw();
  return { topName: () => table.querySelector('tbody tr')?.cells[1]?.textContent };
}
