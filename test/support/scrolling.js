import { part, settled } from './elements.js';

export const box = (node) => node.getBoundingClientRect();
export const all = (table, selector) => [...table.shadowRoot.querySelectorAll(selector)];
export const numbered = (length, more = () => ({})) =>
  Array.from({ length }, (_, index) => ({ id: index + 1, ...more(index) }));

/** Does something to a table's scroller, and waits for what that draws. */
export async function after(table, change) {
  await change(part(table, 'scroller'));
  await new Promise(requestAnimationFrame);
  return settled(table);
}

/** The cell at a point, measured from the scroller's top left corner. */
export function cellAt(table, x, y) {
  const { left, top } = box(part(table, 'scroller'));
  return table.shadowRoot.elementFromPoint(left + x, top + y).closest('td, th');
}
