import type { ArrangedColumn } from '../features/feature.js';

/** One cell of each row: a column with its index among those that show, the gutter, the trailer, or the gap for columns not drawn. */
export type Slot =
  { readonly arranged: ArrangedColumn; readonly index: number } | 'gutter' | 'trailer' | 'before' | 'after';

/** Pixels drawn beyond each side of the view. */
const OVERSCAN = 100;

/** The columns that lie between two distances from the start of the first. */
export function columnsBetween(
  widths: readonly number[],
  start: number,
  end: number,
): [from: number, to: number] {
  let [from, to, edge] = [0, 0, 0];
  for (; to < widths.length && edge < end + OVERSCAN; to++) {
    edge += widths[to]!;
    if (edge < start - OVERSCAN) from = to + 1;
  }
  return [Math.max(Math.min(from, to - 1), 0), to];
}

/** The cells of a row that draws its pinned columns, and the others from `from` up to `to`. */
export function slotsOf(
  columns: readonly ArrangedColumn[],
  [from, to]: readonly [number, number],
  gutter: boolean,
  trailer: boolean,
): Slot[] {
  const slots: Slot[] = gutter && columns.length ? ['gutter'] : [];
  columns.forEach((arranged, index) => {
    const gap = index < from ? 'before' : 'after';
    if (arranged.pinned || (index >= from && index < to)) slots.push({ arranged, index });
    else if (slots.at(-1) !== gap) slots.push(gap);
  });
  return trailer && columns.length ? [...slots, 'trailer'] : slots;
}
