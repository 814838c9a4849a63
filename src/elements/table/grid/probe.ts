import { html, render } from 'lit';

/** How wide columns with these headings and texts would be, from a small table that is in the scroller for a moment. */
export function probeWidths(scroller: HTMLElement, headings: unknown, texts: readonly string[]): number[] {
  const table = Object.assign(document.createElement('table'), { className: 'view-table measuring probe' });
  render(
    html`<thead><tr>${headings}</tr></thead><tbody><tr>${texts.map((text) => html`<td part="cell">${text}</td>`)}</tr></tbody>`,
    table,
  );
  scroller.append(table);
  const widths = Array.from(table.rows[0]!.cells, ({ offsetWidth }) => offsetWidth);
  table.remove();
  return widths;
}
