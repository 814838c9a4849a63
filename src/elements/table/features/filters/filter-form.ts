import { intl } from '../../../../base/intl.js';
import type { Column } from '../../../../fields/column.js';
import { shorten } from '../../../../i18n/shorten.js';
import { wallClock } from '../../../../i18n/wall-clock.js';
import type { ColumnFilter } from '../../../../rows/filter/restriction.js';
import { parseIso, readMoment } from '../../../../values/moment.js';
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import type { TableContext } from '../feature.js';
import type { Choice } from '../../../../rows/filter/cell-values.js';
import { changeFilter, filterFor, isActive, setFilters, toggleChoice } from './change-filter.js';
import type { Facet } from './facet.js';
import type { Histogram } from '../../../../rows/filter/histogram.js';
import { readFilters } from './restriction.js';

/** A server is asked only once the reader pauses. */
const TYPING_PAUSE = 250;
const timers = new WeakMap<Element, ReturnType<typeof setTimeout>>();

/** The controls for one column's filter. `facet` is of the rows that pass every other filter; with `counted`, of all such rows. */
export function filterForm(column: Column, facet: Facet, counted: boolean, context: TableContext): unknown {
  const { name } = column;
  const { t, locale, timeZone } = context.tools;
  const filter = filterFor(name, context);
  const change = (changes: Omit<ColumnFilter, 'field'>): void => changeFilter(name, changes, context);
  const { format } = intl(Intl.NumberFormat, locale);

  const box = (text: string, checked: boolean, count: number | undefined, toggle: () => void): unknown =>
    html`<label class="choice"><input type="checkbox" .checked=${live(checked)} @change=${toggle}><bdi>${shorten(text, 80)}</bdi>${counted && count !== undefined ? html`<span class="view-note">${format(count)}</span>` : nothing}</label>`;
  const blankBox = (blank: boolean): unknown =>
    box(
      t(blank ? 'filter.blank' : 'filter.notBlank'),
      filter.blank === blank,
      blank ? facet.blanks : facet.rows - facet.blanks,
      () =>
        // A cell cannot be blank and also in a range.
        change({
          blank: filter.blank === blank ? undefined : blank,
          ...(blank && { min: undefined, max: undefined, contains: undefined }),
        }),
    );

  const input = (key: 'min' | 'max' | 'contains', type: string, shown: unknown, hint = ''): unknown => {
    const commit = (box: HTMLInputElement): void => {
      const value = type === 'number' ? box.valueAsNumber : box.value;
      const given = box.value && (type !== 'date' || parseIso(box.value)) ? value : undefined;
      if (given !== filterFor(name, context)[key]) change({ [key]: given, blank: undefined });
    };
    const onInput = (event: Event): void => {
      const box = event.target as HTMLInputElement;
      clearTimeout(timers.get(box));
      if ((event as InputEvent).isComposing) return;
      if (counted) commit(box);
      else timers.set(box, setTimeout(commit, TYPING_PAUSE, box));
    };
    // What the reader is typing is left alone: `1.` and `1.50` would be written back as other text.
    const show = (box?: Element): void => {
      if (box && !box.matches(':focus') && !timers.has(box))
        (box as HTMLInputElement).value = String(shown ?? '');
    };
    return html`<label class="limit">${t(`filter.${key}`)}<input type=${type} step=${type === 'number' ? 'any' : nothing} placeholder=${hint || nothing} ${ref(show)} @input=${onInput} @compositionend=${onInput} @blur=${(event: Event) => timers.delete(event.target as Element)}></label>`;
  };

  const range = ({ scale, ends }: Histogram): unknown => {
    const dayOf = (limit: number | string | undefined): string | undefined => {
      const moment = limit === undefined ? undefined : readMoment(limit, 'millisecond');
      return (
        moment &&
        new Date(moment.kind === 'instant' ? wallClock(timeZone)(moment.time) : moment.time)
          .toISOString()
          .slice(0, 10)
      );
    };
    return (['min', 'max'] as const).map((side, at) =>
      scale.isDate
        ? input(side, 'date', dayOf(filter[side]))
        : input(side, 'number', filter[side], counted ? ends[at] : ''),
    );
  };

  const checkList = (): unknown => {
    const ticked = new Set(filter.values?.map(String));
    const known = new Set(facet.counts.map(({ value }) => String(value.choice)));
    // A ticked value that no row has any more must still be there to be cleared.
    const gone = (filter.values ?? [])
      .filter((choice) => !known.has(String(choice)))
      .map((choice) => ({ value: { choice: choice as Choice, label: () => String(choice) }, count: 0 }));
    const boxes = [...facet.counts.slice(0, 200), ...gone];
    return html`<div class="choices">${repeat(
      boxes,
      ({ value }) => String(value.choice),
      ({ value, count }) =>
        box(value.label(), ticked.has(String(value.choice)), count, () =>
          toggleChoice(name, value.choice, context),
        ),
    )}</div>`;
  };

  const isList = facet.kind === 'values';
  // Some of a server's rows do not tell every value that it has, so words can be typed too.
  const takesWords =
    !facet.histogram && (!isList || !counted || facet.counts.length > 200 || filter.contains);
  const offersBlank = facet.blanks || !counted || filter.blank !== undefined;
  const clear = (): void =>
    setFilters(
      readFilters(context.host.filters).filter(({ field }) => field !== name),
      context,
    );
  return html`<div class="filter-form">${facet.histogram ? range(facet.histogram) : nothing}${takesWords ? input('contains', 'search', filter.contains) : nothing}${isList ? checkList() : nothing}${offersBlank ? [blankBox(true), isList ? nothing : blankBox(false)] : nothing}<button part="button" aria-disabled=${!isActive(filter)} @click=${clear}>${t('filter.clear')}</button></div>`;
}
