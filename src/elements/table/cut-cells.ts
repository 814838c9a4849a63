/** The width that a cell needs for a line that is cut, or 0 if it is whole. */
export function widthToShow(cell: HTMLElement): number {
  // A summary, or text that runs against the page, is cut in a box of its own.
  const boxes = cell.firstElementChild
    ? [cell, ...cell.querySelectorAll(':scope > :is(a, bdi), :scope > details > summary, summary > bdi')]
    : [cell];
  const lacking = Math.max(...boxes.map((box) => box.clientWidth && box.scrollWidth - box.clientWidth));
  return lacking > 0 ? cell.clientWidth + lacking : 0;
}

/** Marks a cell whose content does not fit, so that it can be focused and opened. */
export function markIfCut(cell: HTMLElement): void {
  const lineBreak = cell.querySelector('br');
  const cut =
    // A summary is a control already.
    (widthToShow(cell) > 0 && !cell.matches(':has(> details:first-child)')) ||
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
