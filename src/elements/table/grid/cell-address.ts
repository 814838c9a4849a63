import type { CellAddress } from '../features/feature.js';
import type { Slot } from './slots.js';

/** `aria-rowindex` counts from 1, and the headings come first. */
export const FIRST_ROW_INDEX = 2;

/** The cell of the table in `scroller` that holds a node. */
export function addressOf(
  node: EventTarget | null,
  scroller: HTMLElement | null,
  slots: readonly Slot[],
): Omit<CellAddress, 'entry'> | undefined {
  const table = scroller?.firstElementChild;
  if (!table) return undefined;
  let cell = node as HTMLTableCellElement | null;
  // A cell may hold a table of its own.
  while (cell && cell.parentNode?.parentNode?.parentNode !== table) cell = cell.parentNode as typeof cell;
  const [rowIndex, slot] = [cell?.parentElement!.getAttribute('aria-rowindex'), slots[cell?.cellIndex ?? -1]];
  if (!cell || !rowIndex || !slot || (typeof slot === 'string' && slot !== 'gutter')) return undefined;
  return { cell, position: +rowIndex - FIRST_ROW_INDEX, column: slot === 'gutter' ? -1 : slot.index };
}

/** The cell at an address, if it is drawn. */
export function drawnCell(
  position: number,
  column: number,
  scroller: HTMLElement | null,
  slots: readonly Slot[],
): HTMLTableCellElement | undefined {
  const row = scroller?.querySelector<HTMLTableRowElement>(
    `:scope > table > * > [aria-rowindex="${position + FIRST_ROW_INDEX}"]`,
  );
  const isWanted = (slot: Slot): boolean =>
    typeof slot === 'string' ? slot === 'gutter' && column < 0 : slot.index === column;
  return row?.cells[slots.findIndex(isWanted)];
}

/** The position of the first row that is whole under the headings. */
export function firstInView(scroller: HTMLElement): number {
  const { tHead, tBodies } = scroller.querySelector('table')!;
  const top = Math.max(tHead?.getBoundingClientRect().bottom ?? 0, 0) - 1;
  const row = [...tBodies[0]!.children].find((one) => one.getBoundingClientRect().top >= top);
  return +(row?.getAttribute('aria-rowindex') ?? FIRST_ROW_INDEX) - FIRST_ROW_INDEX;
}
