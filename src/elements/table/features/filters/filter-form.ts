import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { intl } from '../../../../base/intl.js';
import type { Column } from '../../../../fields/column.js';
import { choiceKey, type Choice } from '../../../../fields/type/cell-values.js';
import { shorten } from '../../../../i18n/shorten.js';
import type { Facet } from '../../../../rows/filter/facet.js';
import type { TableContext } from '../feature.js';
import { changeFilter, filterFor, isActive, isTicked, setFilters, toggleChoices } from './change-filter.js';
import { MOST_BOXES, type FilterPanel } from './filter-panel.js';
import { choiceText } from './filter-text.js';
import { readFilters } from './read-filters.js';
import { textBox } from './text-box.js';

/** Counts show only for rows in memory, as those of a server's sample would pass for all. */
function checkBox(
  text: string,
  checked: boolean,
  count: number,
  toggle: () => void,
  { rows, tools }: TableContext,
): unknown {
  const note = rows.inMemory
    ? html`<span class="view-note">${intl(Intl.NumberFormat, tools.locale).format(count)}</span>`
    : nothing;
  return html`<label class="choice"><input type="checkbox" .checked=${live(checked)} @change=${toggle}><bdi>${shorten(text, 80)}</bdi>${note}</label>`;
}

function blankBox(field: string, blank: boolean, facet: Facet, context: TableContext): unknown {
  const isChecked = filterFor(field, context).blank === blank;
  // A cell cannot be blank and also in a range.
  const others = blank && { min: undefined, max: undefined, contains: undefined };
  const toggle = (): void =>
    changeFilter(field, { blank: isChecked ? undefined : blank, ...others }, context);
  const text = context.tools.t(blank ? 'filter.blank' : 'filter.notBlank');
  return checkBox(text, isChecked, blank ? facet.blanks : facet.rows - facet.blanks, toggle, context);
}

function checkList(column: Column, panel: FilterPanel, context: TableContext): unknown {
  const filter = filterFor(column.name, context);
  const listed = new Set(panel.boxes.flatMap(({ choices }) => choices.map(String)));
  // A ticked value that no row has any more must still be there to be cleared.
  for (const choice of filter.values ?? [])
    if (!listed.has(choiceKey(choice))) panel.offer(choiceText(choice, column, context), choice as Choice);
  const boxes = repeat(
    panel.boxes,
    ({ label }) => label,
    ({ label, choices, count }) =>
      checkBox(
        label,
        isTicked(filter, choices),
        count,
        () => toggleChoices(column.name, choices, context),
        context,
      ),
  );
  return html`<div class="choices">${boxes}</div>`;
}

function rangeBoxes(panel: FilterPanel, { histogram }: Facet, context: TableContext): unknown {
  const { type, unit, draft, read } = panel.limitBox!;
  const hints =
    context.rows.inMemory && type === 'text' && histogram?.ends.length === 1 ? histogram.ends[0] : undefined;
  return (['min', 'max'] as const).map((member, at) => {
    const limit = filterFor(panel.field, context)[member];
    const text = limit === undefined ? '' : draft(limit);
    return textBox({ member, type, unit, read, text, hint: hints?.[at] }, panel, context);
  });
}

/** The controls for one column's filter. */
export function filterForm(
  column: Column,
  panel: FilterPanel,
  facet: Facet,
  context: TableContext,
  close: () => void,
): unknown {
  const { name } = column;
  const filter = filterFor(name, context);
  const { inMemory } = context.rows;
  const [isList, isRange] = [facet.control === 'values', facet.control === 'range'];
  // Some of a server's rows do not tell every value that it has, so words can be typed too.
  panel.hasWords ||=
    !isRange && (!isList || !inMemory || facet.counts.length > MOST_BOXES || !!filter.contains);
  panel.hasBlanks ||= !inMemory || filter.blank !== undefined;
  const words = { member: 'contains', type: 'search', text: filter.contains ?? '', read: String } as const;
  const clear = (): void => {
    panel.unreadable.clear();
    setFilters(
      readFilters(context.host.filters).filter(({ field }) => field !== name),
      context,
    );
  };
  // A search box would take Escape to mean that its words should go.
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.isComposing || (event.target as HTMLInputElement).type !== 'search')
      return;
    event.preventDefault();
    close();
  };
  const controls = [
    isRange ? rangeBoxes(panel, facet, context) : nothing,
    panel.hasWords ? textBox(words, panel, context) : nothing,
    isList ? checkList(column, panel, context) : nothing,
    panel.hasBlanks ? blankBox(name, true, facet, context) : nothing,
    panel.hasBlanks && !isList ? blankBox(name, false, facet, context) : nothing,
  ];
  const isClear = !isActive(filter) && !panel.unreadable.size;
  const button = html`<button part="button" aria-disabled=${isClear} @click=${clear}>${context.tools.t('filter.clear')}</button>`;
  return html`<div class="filter-form" @keydown=${onKey}>${controls}${button}</div>`;
}
