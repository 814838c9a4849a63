import type { XTableFor } from '../table/table-for.js';

/** Puts a table's rows in the tab order, each time that it draws them. */
export function focusableRows(element: Element | undefined): void {
  const table = element as XTableFor | undefined;
  table?.addController({
    hostUpdated: () =>
      table.renderRoot.querySelectorAll<HTMLElement>('[part~=row]').forEach((row) => (row.tabIndex = 0)),
  });
}

/** The index of the row that a click or Enter was meant for. Controls and selecting text come first. */
export function pressedRow(event: Event): number | undefined {
  const target = event.composedPath()[0] as Element;
  const { key } = event as KeyboardEvent;
  const row = target.closest('[part~=row]');
  const isPress = key
    ? key === 'Enter' && target === row
    : !target.closest('a, button, details, input, label, select') && getSelection()?.type !== 'Range';
  return row && isPress && !event.defaultPrevented ? +row.getAttribute('aria-rowindex')! - 2 : undefined;
}
