import type { TableContext } from '../features/feature.js';
import { selectionIn } from './text-selection.js';

const CONTROLS =
  'a, button, details, input, label, select, textarea, audio, video, [contenteditable], [role=button], [role=link], [role=checkbox], [role=switch], .gutter';

/** Fires `view-row` for a click or Enter on a row, unless it was meant for a control or selected some text. */
export function pressRow(event: Event, table: TableContext): void {
  const { key, target } = event as KeyboardEvent;
  // The button in a row's last cell stands for the row, and turns Enter into a click.
  const isButton = !key && (target as Element).matches('.trailer, .trailer > button');
  const isRow = isButton || (target as Element).matches('[part~=row]');
  const address = table.locate(
    isRow ? (target as Element).closest('tr')!.querySelector('[data-field]') : target,
  );
  if (!address?.entry || event.defaultPrevented) return;
  const path = event.composedPath() as Element[];
  const inControl = path.slice(0, path.indexOf(address.cell) + 1).some((node) => node.matches?.(CONTROLS));
  const pressed = key
    ? key === 'Enter' && (isRow || target === address.cell)
    : isButton || !selectionIn(table)?.toString();
  const { entry, position } = address;
  if (!pressed || inControl || !table.emit('view-row', { record: entry.row, key: table.keyOf(entry.row) }))
    return;
  for (const feature of table.features) feature.onRow?.(entry, position);
}

/**
 * Leads the keyboard to rows, none of which is a tab stop. Enter on the scroller goes to the row at `top`,
 * the arrows, Home and End to another, and Escape back.
 */
export function moveAmongRows(event: KeyboardEvent, table: TableContext, top: () => number): void {
  const { scroller, rows } = table;
  const target = event.target as Element;
  const onRow = target.parentNode?.parentNode?.parentNode === scroller && target.matches('[part~=row]');
  if (!onRow && !(target === scroller && event.key === 'Enter')) return;
  const at = +target.getAttribute('aria-rowindex')! - 2;
  const moves: Record<string, number> = {
    ArrowDown: at + 1,
    ArrowUp: at - 1,
    Home: 0,
    End: Infinity,
    Escape: at,
  };
  const wanted = onRow ? moves[event.key] : top();
  if (wanted === undefined || event.altKey) return;
  event.preventDefault();
  if (event.key === 'Escape') return scroller!.focus({ preventScroll: true });
  const position = Math.max(Math.min(wanted, rows.count - 1), 0);
  const focus = (): unknown => {
    const row = scroller!.querySelector<HTMLElement>(
      `:scope > table > tbody > [part~=row][aria-rowindex="${position + 2}"]`,
    );
    if (row) Object.assign(row, { tabIndex: -1 }).focus({ preventScroll: true });
    return row;
  };
  // A row that is drawn gets the focus at once, so that the next key starts from it.
  const focused = focus();
  void table.bringIntoView(position).then(() => focused || focus());
}
