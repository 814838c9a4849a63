import { assertOption } from '../../../../base/errors.js';
import { oneOf } from '../../../../base/spelling.js';
import { sameItems } from '../../../../base/same-items.js';
import { runInSlices, runToEnd } from '../../../../base/work.js';
import type { Entry } from '../../../../rows/row-set.js';
import { sameOptions } from '../../../../values/same-options.js';
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { TableContext, TableFeature } from '../feature.js';
import { ChosenRows, type Coverage } from './chosen-rows.js';
import { selectionStyles } from './styles.js';
import { isSameData } from '../../../../lit/table-rows/row-matching.js';

/** How long to wait before looking again whether a sort or search has ended, in milliseconds. */
const QUERY_WAIT = 30;

/** Gives a table its check boxes, and the count of selected rows. */
export function createFeature(table: TableContext): TableFeature {
  const { host } = table;
  const chosen = new ChosenRows(table);
  /** Where a Shift range starts. */
  let anchor: { row: unknown; position: number } | undefined;
  /** Stands for the change of many rows that is under way. */
  let changing: object | undefined;
  /** The last change passed over rows that are not loaded. */
  let skipped = false;
  let coverage: Coverage = { some: false, every: false, partial: false, hidden: 0, gone: 0 };
  /** What `coverage` was found for. */
  let covered: unknown[] = [];

  const isSingle = (): boolean => host.selectable === 'single';
  const query = (): unknown[] => [host.sort, host.search, host.filters];
  const hasMore = (): boolean => table.missing > 0;
  const coversAll = ({ every, partial }: Coverage): boolean => every && !partial && !hasMore();
  const loadedOnly = (applies: boolean): string => (applies ? ` (${table.tools.t('table.loadedOnly')})` : '');

  function countText({ t, locale } = table.tools): string {
    const found = covering();
    const { hidden, gone } = found;
    const counted = (key: string, count: number): string => t(key, { number: count.toLocaleString(locale) });
    const notes = [
      skipped && !coversAll(found) && t('table.loadedOnly'),
      hidden && counted('table.selectedHidden', hidden),
      gone && counted('table.selectedGone', gone),
    ].filter(Boolean);
    return counted('table.selected', chosen.size) + (notes.length ? ` (${notes.join(', ')})` : '');
  }

  /** How much is selected. For long rows that is found in slices, and the last answer stands meanwhile. */
  function covering(): Coverage {
    const { rows } = table;
    const inputs = [
      chosen.keys,
      rows,
      rows.loaded,
      rows.count,
      rows.querying,
      !rows.inMemory && rows.isComplete,
      ...query(),
    ];
    if (sameItems(inputs, covered)) return coverage;
    covered = inputs;
    if (!rows.isLong) return (coverage = runToEnd(chosen.cover()));
    void run(chosen.cover(), () => covered === inputs).then((found) => {
      if (!found && covered === inputs) covered = [];
      // The check may also have settled which of two rows has a tick.
      if (!found || covered !== inputs || (!chosen.size && sameOptions(found, coverage))) return;
      coverage = found;
      host.requestUpdate();
    });
    return coverage;
  }

  function read(): void {
    const keys = host.selection ?? [];
    assertOption(Array.isArray(keys), 'selection', 'an array of keys');
    if (chosen.assign(isSingle() && keys.length > 1 ? keys.slice(0, 1) : keys))
      [changing, skipped] = [undefined, false];
  }

  /** Works in slices once the rows are in order. It gives nothing if the work stops being wanted. */
  async function run<T>(steps: Generator<number, T>, isWanted: () => boolean): Promise<T | undefined> {
    const asked = query();
    const goesOn = (): boolean => isWanted() && host.isConnected && sameOptions(asked, query());
    while (goesOn() && table.rows.querying && !table.rows.error)
      await new Promise((resolve) => setTimeout(resolve, QUERY_WAIT));
    return goesOn() ? runInSlices(steps, goesOn) : undefined;
  }

  function commit(partial = false): void {
    [changing, skipped] = [undefined, partial && chosen.size > 0];
    host.selection = chosen.keys;
    table.announce(countText());
    table.emit('view-select', { selection: chosen.keys });
  }

  async function change(steps: Generator<number, boolean>): Promise<void> {
    const mine = (changing = {});
    // The element must get the keys in the same step, or a drawing would put its old ones back.
    const committing = function* (): Generator<number, void> {
      commit(yield* steps);
    };
    host.requestUpdate();
    await run(committing(), () => changing === mine);
    if (changing === mine) changing = undefined;
    host.requestUpdate();
  }

  function* setAll(selected: boolean): Generator<number, boolean> {
    return ((yield* chosen.setBetween(0, table.rows.count, selected)) || hasMore()) && selected;
  }

  function* setRange(start: typeof anchor & {}, end: number, selected: boolean): Generator<number, boolean> {
    const { rows } = table;
    // New rows or another sort may have moved the row that the range starts from.
    let at: number | undefined = start.position;
    if (!isSameData(rows.at(at)?.row, start.row) && (rows.at(at) || rows.inMemory))
      while ((at = table.rows.positionOf(start.row)) === undefined) yield 0;
    if (at < 0) at = end;
    return yield* chosen.setBetween(Math.min(at, end), Math.max(at, end) + 1, selected);
  }

  function press(event: MouseEvent, { row }: Entry, position: number): void {
    // Firefox does not pass a click with Shift from a label to its box, so the label handles it.
    const { control } = event.target as HTMLLabelElement;
    if (control) event.preventDefault();
    control?.focus({ preventScroll: true });
    const [start, selected] = [anchor, !chosen.has(row)];
    anchor = { row, position };
    if (isSingle()) {
      if (!selected) return;
      chosen.assign([]);
    } else if (event.shiftKey && start) {
      return void change(setRange(start, position, selected));
    }
    chosen.set(row, selected);
    commit();
  }

  function pressAll(): void {
    // The box has ticked itself, which a drawing undoes.
    if (changing) host.requestUpdate();
    else void change(setAll(!(coverage.some && coverage.every)));
  }

  function clear(): void {
    chosen.assign([]);
    table.scroller?.focus({ preventScroll: true });
    commit();
  }

  return {
    styles: selectionStyles,
    beforeRead(): void {
      if (typeof host.selectable === 'string') oneOf(host.selectable, 'selectable', ['single', 'many']);
      read();
    },
    gutterHeading(): unknown {
      const { rows, tools } = table;
      if (isSingle()) return html`<span>${tools.t('table.selectRow')}</span>`;
      const found = covering();
      const all = found.some && coversAll(found);
      const name = tools.t('table.selectAll') + loadedOnly(hasMore() || !rows.inMemory);
      return html`<label title=${name}><span>${name}</span><input
        type="checkbox"
        ?disabled=${!rows.size}
        .checked=${live(all)}
        .indeterminate=${live(found.some && !all)}
        @click=${pressAll}
      ></label>`;
    },
    // A box is named by its position, since its key may be a masked value.
    gutterCell: (entry, position) =>
      html`<label @click=${(event: MouseEvent) => press(event, entry, position)}><input
        type=${isSingle() ? 'radio' : 'checkbox'}
        name="row"
        aria-label="${table.tools.t('table.selectRow')} ${position + 1}"
        .checked=${live(chosen.has(entry.row))}
      ></label>`,
    toolbar(): unknown {
      const { t } = table.tools;
      const count = changing ? t('table.working') : countText();
      const button = html`<button part="button" @click=${clear}>${t('table.deselect')}</button>`;
      return html`<span part="selection" class=${chosen.size || changing ? nothing : 'none'}><bdi>${count}</bdi>${button}</span>`;
    },
    rowState: ({ row }) =>
      chosen.has(row) ? { parts: 'selected', attributes: { 'aria-selected': 'true' } } : undefined,
    selectedRows(): unknown[] {
      read();
      return chosen.records();
    },
    dispose(): void {
      [changing, covered] = [undefined, []];
    },
  };
}
