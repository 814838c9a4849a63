/** How far a cell's content reaches into its padding and beyond. `scrollWidth` tells only of what is beyond. */
function overhangOf(cell: HTMLElement): number {
  const range = document.createRange();
  range.selectNodeContents(cell);
  const { width, paddingLeft, paddingRight, borderLeftWidth, borderRightWidth } = getComputedStyle(cell);
  const edges = [paddingLeft, paddingRight, borderLeftWidth, borderRightWidth];
  const room = edges.reduce((rest, edge) => rest - parseFloat(edge), parseFloat(width));
  // Bounding boxes are scaled by a transform, and computed sizes are not.
  const scale = parseFloat(width) / cell.getBoundingClientRect().width;
  const overhang = range.getBoundingClientRect().width * scale - room;
  return overhang > 0.1 ? Math.ceil(overhang) : 0;
}

/** The width that a cell needs for a line that is cut, or 0 if it is whole. To be `exact` takes longer. */
export function widthToShow(cell: HTMLElement, exact: boolean): number {
  // A summary, or text that runs against the page, is cut in a box of its own.
  const boxes = cell.firstElementChild
    ? [cell, ...cell.querySelectorAll(':scope > :is(a, bdi), :scope > details > summary, summary > bdi')]
    : [cell];
  const lacking = Math.max(...boxes.map((box) => box.clientWidth && box.scrollWidth - box.clientWidth));
  const needed = lacking > 0 ? lacking : exact ? overhangOf(cell) : 0;
  return needed && cell.clientWidth + needed;
}

/** Marks a cell whose content does not fit, so that it can be focused and opened. */
export function markIfCut(cell: HTMLElement): void {
  const lineBreak = cell.querySelector('br');
  const cut =
    // A summary is a control already.
    (widthToShow(cell, true) > 0 && !cell.matches(':has(> details:first-child)')) ||
    (!!lineBreak && getComputedStyle(lineBreak).display === 'none') ||
    [...cell.children].some((child) => child.clientHeight && child.scrollHeight > child.clientHeight + 1);
  const marks = {
    title: cell.textContent!.slice(0, 1000),
    // A grid has one tab stop, and reaches every cell by itself.
    ...(!cell.closest('[role=grid]') && { tabindex: '0' }),
  };
  for (const [name, value] of Object.entries(marks))
    if (cut) cell.setAttribute(name, value);
    else if (cell.matches('.cut')) cell.removeAttribute(name);
  cell.classList.toggle('cut', cut);
}
