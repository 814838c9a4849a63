import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { assertOption } from '../../../base/errors.js';
import { oneOf } from '../../../base/spelling.js';
import type { FormatterTools } from '../../../contract/formatter.js';
import type { Column } from '../../../fields/column.js';
import { isolate } from '../../../lit/bidi.js';
import type { RowSet, Sort } from '../../../rows/row-set.js';
import { readList } from '../../attributes.js';
import type { ArrangedColumn, TableFeature } from '../features/feature.js';
import type { Slot } from './slots.js';

/** A sort from its property, or from an attribute such as `city, -price`. */
export function readSort(given: unknown): Sort[] {
  return (readList(given, 'sort') ?? []).map((entry) => {
    const { field, direction = 'ascending' } =
      typeof entry === 'string'
        ? { field: entry.replace(/^-/, ''), direction: entry[0] === '-' ? 'descending' : undefined }
        : ((entry ?? {}) as Partial<Sort>);
    assertOption(typeof field === 'string', 'sort', 'a list of { field, direction }');
    return { field, direction: oneOf(direction, 'direction', ['ascending', 'descending']) };
  });
}

/** The sort after a press on a heading: ascending, descending, then off. `adding` keeps the other columns. */
function toggled(sort: readonly Sort[], field: string, adding: boolean): Sort[] {
  const current = sort.find((entry) => entry.field === field);
  const next: Sort[] =
    current?.direction === 'descending' ? [] : [{ field, direction: current ? 'descending' : 'ascending' }];
  if (!adding) return next;
  return current ? sort.flatMap((entry) => (entry === current ? next : entry)) : [...sort, ...next];
}

/** A sort in words, for a screen reader. */
export function sortText(sort: readonly Sort[], columns: readonly Column[], { t }: FormatterTools): string {
  const words = sort.map(({ field, direction }) =>
    t(`table.${direction}`, { name: columns.find(({ name }) => name === field)?.label ?? field }),
  );
  return words.join('; ') || t('table.unsorted');
}

/** What the headings show besides their labels. */
export interface HeadingsView {
  readonly features: readonly TableFeature[];
  readonly sort: readonly Sort[];
  /** Whether columns that do not say can be sorted. */
  readonly sortable: boolean;
  readonly rows: Pick<RowSet, 'inMemory'>;
  onSort(sort: Sort[]): void;
}

export function extendsHeadings(features: readonly TableFeature[]): boolean {
  return features.some((feature) => feature.besideHeading ?? feature.underHeading);
}

/** In memory, masks sort as masks. A server would sort by what is behind them. */
function maySort({ type: { concealed } }: Column, inMemory: boolean): boolean {
  return !concealed || (inMemory && concealed === 'some');
}

function headingCell(
  arranged: ArrangedColumn,
  colIndex: number | undefined,
  { features, sort, sortable, rows, onSort }: HeadingsView,
): unknown {
  const { name, label, align, setup } = arranged.column;
  const rank = sort.findIndex(({ field }) => field === name);
  const press = (event: MouseEvent | KeyboardEvent): void => onSort(toggled(sort, name, event.shiftKey));
  // Not every browser tells a click made by keyboard that Shift was down.
  const pressKey = (event: KeyboardEvent): void => {
    if (!event.shiftKey || event.key !== 'Enter') return;
    event.preventDefault();
    press(event);
  };
  const title =
    (setup.column.sortable ?? sortable) && label && maySort(arranged.column, rows.inMemory)
      ? html`<button part="sort" data-rank=${rank >= 0 && sort.length > 1 ? rank + 1 : nothing}
          @click=${press} @keydown=${pressKey}>${isolate(label)}</button>`
      : isolate(label);
  const extended = extendsHeadings(features);
  const added = (hook: 'besideHeading' | 'underHeading'): unknown[] =>
    features.map((feature) => feature[hook]?.(arranged));
  const content = extended
    ? html`<div class="heading">${title}${added('besideHeading')}</div>${added('underHeading')}`
    : title;
  const direction = sort[rank]?.direction ?? nothing;
  // With `abbr`, a screen reader names a cell by the label alone, without the controls beside it.
  return html`<th scope="col" part="heading" data-field=${name} abbr=${extended ? label : nothing}
    class=${align === 'end' ? 'view-end' : nothing} aria-colindex=${colIndex ?? nothing}
    data-sort=${direction} aria-sort=${rank ? nothing : direction}>${content}</th>`;
}

/** The heading cells. Each stays with its column, and so keeps its focus when columns move. */
export function headingCells(
  slots: readonly Slot[],
  firstIndex: number | undefined,
  view: HeadingsView,
): unknown {
  const seen = new Map<string, number>();
  const keys = slots.map((slot) => {
    if (typeof slot === 'string') return slot;
    const { name } = slot.arranged.column;
    return `${seen.set(name, (seen.get(name) ?? 0) + 1).get(name)} ${name}`;
  });
  return repeat(
    slots,
    (_, at) => keys[at],
    (slot) => {
      if (slot === 'gutter')
        return html`<th scope="col" class="gutter" part="gutter"
          aria-colindex=${firstIndex ? 1 : nothing}>${view.features.map((feature) => feature.gutterHeading?.())}</th>`;
      if (slot === 'trailer') return html`<td class="trailer"></td>`;
      if (typeof slot === 'string') return html`<td class="gap" aria-hidden="true"></td>`;
      return headingCell(slot.arranged, firstIndex && firstIndex + slot.index, view);
    },
  );
}
