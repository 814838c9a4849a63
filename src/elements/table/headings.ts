import { html, nothing } from 'lit';
import { assertOption } from '../../base/errors.js';
import { oneOf } from '../../base/spelling.js';
import type { Column } from '../../fields/column.js';
import { isolate } from '../../lit/bidi.js';
import type { Sort } from '../../rows/row-set.js';
import { readList } from '../attributes.js';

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

/** The heading cells. With `onSort` they are buttons. */
export function headingCells(
  columns: readonly Column[],
  sort: readonly Sort[],
  onSort?: (sort: Sort[]) => void,
): unknown[] {
  return columns.map(({ name, label, align, setup }) => {
    const rank = sort.findIndex(({ field }) => field === name);
    const press = (event: MouseEvent | KeyboardEvent): void => onSort!(toggled(sort, name, event.shiftKey));
    // Not every browser tells a click made by keyboard that Shift was down.
    const pressKey = (event: KeyboardEvent): void => {
      if (!event.shiftKey || event.key !== 'Enter') return;
      event.preventDefault();
      press(event);
    };
    const content =
      onSort && label && setup.spec.as !== 'masked'
        ? html`<button part="sort" data-rank=${rank >= 0 && sort.length > 1 ? rank + 1 : nothing} @click=${press} @keydown=${pressKey}>${isolate(label)}</button>`
        : isolate(label);
    return html`<th scope="col" part="heading" data-field=${name} class=${align === 'end' ? 'view-end' : nothing} aria-sort=${sort[rank]?.direction ?? nothing}>${content}</th>`;
  });
}
