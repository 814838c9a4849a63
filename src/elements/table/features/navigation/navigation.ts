import { sameOptions } from '../../../../values/same-options.js';
import { copyCells } from '../../grid/clipboard.js';
import type { TableContext, TableFeature } from '../feature.js';
import { selectionIn } from '../../grid/text-selection.js';
import { MarkedRows } from './marked-rows.js';
import { navigationStyles } from './styles.js';
import { controlsIn, TabStops } from './tab-stops.js';

/** A cell, drawn or not, counted as in `CellAddress`. */
type Spot = readonly [position: number, column: number];

/** Controls that have no use for the arrow keys, so that those go on moving between cells. */
const ARROWLESS = 'a, button, summary, [type=checkbox]';

const isSortButton = (node: EventTarget | null): boolean =>
  !!(node as Element | null)?.closest('[part=sort]');

const between = (a: number, b: number): [number, number] => [Math.min(a, b), Math.max(a, b) + 1];

/** Makes a table one tab stop, in which keys move between cells and mark a range to copy. */
export function createFeature(table: TableContext): TableFeature {
  const { host } = table;
  const stops = new TabStops();
  let active: Spot = [0, 0];
  /** Two opposite corners of the marked cells. */
  let range: readonly [Spot, Spot] | undefined;
  /** The records of the range. Once they have moved, the corners tell only its columns and whether it has the headings. */
  let records: MarkedRows | undefined;
  /** The rows and the query of the last drawing, and how far those rows had come. */
  let last: { rows?: unknown; query?: unknown; arrived?: string } = {};
  /** The cells that were given attributes, so that those can be taken off. */
  let tabStop: HTMLElement | undefined;
  let marked: Element[] = [];

  const grid = (): HTMLTableElement => table.scroller!.querySelector('table')!;
  const focused = (): Element | null => host.shadowRoot!.activeElement;
  const hasText = (): boolean => !!selectionIn(table)?.toString();
  const spans = ([from, to] = range ?? [active, active]): Parameters<typeof copyCells>[2] => ({
    rows: between(from[0], to[0]),
    columns: between(Math.max(from[1], 0), to[1] < 0 ? 0 : to[1]),
  });

  function setRange(corners?: readonly [Spot, Spot]): void {
    range = corners;
    records = corners && MarkedRows.between(table, ...spans().rows);
  }

  /** The corner that stays when the range is extended. After a change of rows, it is at the far end of the marks. */
  function anchor(): Spot {
    const [position, column] = range?.[0] ?? clamp(active);
    const moved = records?.locate()?.positions;
    if (!moved || position < 0) return [position, column];
    return [(active[0] > moved[0]! ? moved[0] : moved.at(-1)) ?? clamp(active)[0], column];
  }

  /** Keeps the marks on their records when the rows or the query change. */
  function followRecords(): void {
    const { rows } = table;
    const now = {
      rows,
      query: [host.sort, host.search, host.filters],
      arrived: `${rows.count} ${rows.progress === undefined}`,
    };
    const isNewQuery = !sameOptions(now.query, last.query);
    const hasMoved = isNewQuery || rows !== last.rows;
    const hasArrived = now.arrived !== last.arrived;
    last = now;
    const followed = records;
    // Without its records, a range can only keep its positions, which mean nothing in another order.
    if (!followed) setRange(isNewQuery ? undefined : range);
    else if (hasMoved || (followed.positions && hasArrived)) followed.follow(() => records === followed);
  }

  function clamp([position, column]: Spot): Spot {
    const { tHead, tFoot } = grid();
    return [
      Math.max(Math.min(position, table.rows.count - +!tFoot), -1),
      Math.max(Math.min(column, table.columns.length - 1), tHead?.querySelector('.gutter') ? -1 : 0),
    ];
  }

  /** Gives the active cell the tab stop, and marks the range. While the cell is not drawn, the scroller has it. */
  function paint(): HTMLElement {
    const scroller = table.scroller!;
    const drawn = table.cellAt(...clamp(active));
    const cell = drawn?.matches('[colspan]') ? undefined : drawn;
    const [before, hadFocus] = [tabStop, [scroller, tabStop].includes(focused() as HTMLElement)];
    scroller.tabIndex = cell ? -1 : 0;
    if ((tabStop = cell)) cell.tabIndex = 0;
    if (hadFocus) (cell ?? scroller).focus({ preventScroll: true });
    if (before !== cell) before?.removeAttribute('tabindex');

    for (const one of marked) one.ariaSelected = null;
    const { rows, columns } = spans();
    marked = (range ? [...grid().rows].flatMap((row) => [...row.cells]) : []).filter((one) => {
      const { position = NaN, column = NaN } = table.locate(one) ?? {};
      const end = Math.min(rows[1], table.rows.count);
      const moved = position >= 0 ? records?.positions : undefined;
      const hasRow = moved?.has(position) ?? (position >= rows[0] && position < end);
      return hasRow && column >= columns[0] && column < columns[1];
    });
    for (const one of marked) one.ariaSelected = 'true';
    return cell ?? scroller;
  }

  /** Only the controls of a cell that the user has entered are tab stops. */
  function limitTabStops(): void {
    stops.remove(grid());
    if (tabStop && tabStop !== focused() && tabStop.contains(focused())) stops.restore(tabStop);
  }

  function announceRange(): void {
    const { rows, columns } = spans();
    const count = Math.min(rows[1], table.rows.count) - Math.max(rows[0], 0);
    const size = `${table.tools.t('table.rows', { count })} × ${columns[1] - columns[0]}`;
    table.announce(table.tools.t('table.selected', { number: size }));
  }

  function moveTo(spot: Spot, extend: boolean): void {
    const start = extend && anchor();
    active = clamp(spot);
    setRange(start ? [start, active] : undefined);
    if (range) announceRange();
    if (hasText()) getSelection()!.removeAllRanges();
    paint().focus({ preventScroll: true });
    // The page may have to scroll as well.
    void table
      .bringIntoView(...active)
      .then(() => tabStop?.parentElement?.scrollIntoView?.({ block: 'nearest' }));
  }

  function destinationOf({ key, ctrlKey, metaKey }: KeyboardEvent): Spot | undefined {
    const [[position, column], scroller, far] = [clamp(active), table.scroller!, ctrlKey || metaKey];
    const step = far ? Infinity : 1;
    const right = scroller.matches(':dir(rtl)') ? -step : step;
    const rowHeight = grid().querySelector<HTMLElement>('tbody > tr')?.offsetHeight || 40;
    const page = Math.max(Math.floor(Math.min(scroller.clientHeight, innerHeight) / rowHeight) - 2, 1);
    const last = table.rows.count - 1;
    const moves: Record<string, Spot | false> = {
      ArrowDown: [far ? last : position + 1, column],
      ArrowUp: [far ? 0 : position - 1, column],
      ArrowRight: [position, column + right],
      ArrowLeft: [position, column - right],
      // With Control, these two change the browser's tab.
      PageDown: !far && [position + page, column],
      PageUp: !far && [Math.max(position - page, Math.min(position, 0)), column],
      Home: [far ? 0 : position, -1],
      End: [far ? last : position, Infinity],
    };
    return moves[key] || undefined;
  }

  function copy(event: ClipboardEvent): void {
    const onCell =
      [table.scroller, tabStop].includes(focused() as HTMLElement) || (range && isSortButton(focused()));
    if (!onCell || event.defaultPrevented || hasText()) return;
    const scattered = records?.locate();
    // With no mark in sight, the active cell is copied.
    const isHidden = scattered && !scattered.positions.length && !scattered.hasMore;
    copyCells(event, table, isHidden ? spans([clamp(active), clamp(active)]) : { ...spans(), scattered });
  }

  /** Tells whether the key was used. */
  function useKey(event: KeyboardEvent): boolean {
    const { key, code, shiftKey, ctrlKey, metaKey, target } = event;
    const source = event.composedPath()[0] as Element;
    const entered = target !== tabStop && target !== table.scroller;
    if (key === 'Tab') limitTabStops();
    if (event.altKey || source.closest('[popover]')) return false;
    const destination = (!entered || source.matches(ARROWLESS)) && destinationOf(event);
    if (destination) {
      const [, column] = clamp(destination);
      // A cell that stays in view needs no scrolling, but a reader who goes sideways to it wants its neighbours.
      if (/Left|Right|Home/.test(key) && (column < 0 || table.columns[column]?.pinned))
        table.scroller!.scrollLeft = 0;
      moveTo(destination, shiftKey);
    } else if (key === 'Escape' && (entered || range)) moveTo(active, false);
    else if (entered && !(range && isSortButton(source) && (ctrlKey || metaKey))) return false;
    else if (ctrlKey || metaKey) {
      // With no text selected, a browser may send `copy` to the page and not to the cell.
      addEventListener('copy', (sent) => copy(sent), { signal: AbortSignal.timeout(500) });
      if (key !== 'a' && (code !== 'KeyA' || /^[a-z]$/i.test(key))) return false;
      setRange([[-1, 0], clamp([Infinity, Infinity])]);
      getSelection()!.removeAllRanges();
      paint();
      announceRange();
    } else if (key !== 'Enter' && key !== ' ') return false;
    else if (!tabStop) moveTo(active, false);
    else if (key === 'Enter')
      // Without a control that takes the focus, the table opens the row.
      return controlsIn(tabStop).some((control) => (control.focus(), focused() !== tabStop));
    else {
      const [position] = clamp(active);
      const cell = position < 0 ? tabStop : table.cellAt(position, -1);
      const click = new MouseEvent('click', { bubbles: true, cancelable: true, shiftKey });
      if (cell) controlsIn(cell)[0]?.dispatchEvent(click);
    }
    return true;
  }

  return {
    styles: navigationStyles,
    afterLayout(): void {
      Object.assign(grid(), { role: 'grid', ariaMultiSelectable: 'true' });
      // A focused row keeps its element when new rows move it, so the element tells where it went.
      const now = tabStop?.contains(focused()) && table.locate(tabStop);
      if (now && now.position < table.rows.count) {
        const shift = ([position, column]: Spot): Spot => [
          Math.max(position + now.position - active[0], -1),
          column,
        ];
        if (!records) range &&= [shift(range[0]), shift(range[1])];
        active = [now.position, now.column];
      }
      followRecords();
      paint();
      limitTabStops();
    },
    onGridEvent(event): void {
      const { type, target, shiftKey, button } = event as PointerEvent;
      if (event.defaultPrevented) return;
      if (type === 'copy') return copy(event as ClipboardEvent);
      if (type === 'keydown') return void (useKey(event as KeyboardEvent) && event.preventDefault());
      const address = table.locate(target);
      if (!address) return void (type === 'focusin' && paint());
      const spot: Spot = [address.position, address.column];
      const extending = shiftKey && !!address.entry && !controlsIn(address.cell).length;
      if (type === 'click') {
        if (!extending) return;
        event.preventDefault();
        return moveTo(spot, true);
      }
      if (type === 'pointerdown' ? !button && !extending : address.cell !== tabStop) {
        active = spot;
        // A heading's controls sort and filter, which the marks outlast.
        if (address.position >= 0 || !(target as Element).closest('button, [popover]')) setRange();
        paint();
      }
      if (type === 'focusin') limitTabStops();
    },
    dispose(): void {
      setRange();
      if (!table.scroller) return;
      table.scroller.tabIndex = 0;
      tabStop?.removeAttribute('tabindex');
      for (const one of marked) one.ariaSelected = null;
      stops.restore(Object.assign(grid(), { role: null, ariaMultiSelectable: null }));
    },
  };
}
