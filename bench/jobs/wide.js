import { makeWideRows } from '../data.js';
import { OURS, show } from '../stage.js';
import { untilPainted } from '../timing.js';

const STEPS = 15;

/** The row and column that the cell in the middle of the table says it is in. */
function middleCell() {
  const at = (root) => root.elementFromPoint(700, 300);
  const element = at(document).shadowRoot ? at(at(document).shadowRoot) : at(document);
  const [, row, column] = /^r(\d+) c(\d+)$/.exec(element?.textContent.trim()) ?? [];
  return { row: +row, column: +column };
}

export async function measure(name, count, columns) {
  const table = await show(name, makeWideRows(count, columns));
  /** The mean time to paint a jump of about a screen. */
  const scroll = async (side, pixels, axis) => {
    let [total, reached] = [0, middleCell()[axis] || 0];
    for (let step = 0; step < STEPS; step++) {
      total += await untilPainted(
        () => (table.scroller(side)[side] += pixels),
        () => middleCell()[axis] > reached,
      );
      reached = middleCell()[axis];
    }
    return total / STEPS;
  };
  return {
    down: await scroll('scrollTop', 600, 'row'),
    sideways: await scroll('scrollLeft', 1200, 'column'),
  };
}

export async function report({ compare, judge, toBest }) {
  const times = await compare('Scrolling 500 columns by a screen (ms)', [OURS, 'AG Grid'], 2000, 500);
  judge('500 columns, down: to AG Grid', toBest(times, 'down'), 1);
  judge('500 columns, sideways: to AG Grid', toBest(times, 'sideways'), 1);
}
