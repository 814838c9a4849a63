import { html, nothing } from 'lit';
import { ref } from 'lit/directives/ref.js';
import type { Limit } from '../../../../rows/filter/restriction.js';
import type { TableContext } from '../feature.js';
import { changeFilter, filterFor } from './change-filter.js';
import type { FilterPanel } from './filter-panel.js';

/** A server is asked only once the reader pauses. */
const TYPING_PAUSE = 250;
/** The boxes whose text has not been read yet. */
const timers = new WeakMap<Element, ReturnType<typeof setTimeout>>();

/** A box for a limit or for words. */
export interface TextBox {
  readonly member: 'min' | 'max' | 'contains';
  readonly type: string;
  /** What it holds for the filter as it is. */
  readonly text: string;
  readonly hint?: string | undefined;
  readonly unit?: string;
  read(text: string): Limit | undefined;
}

/** Draws a box that sets one member of a filter. Text that cannot be read is flagged, and leaves the filter as it was. */
export function textBox(
  { member, type, text, hint, unit, read }: TextBox,
  panel: FilterPanel,
  context: TableContext,
): unknown {
  const { field, unreadable } = panel;
  const { t } = context.tools;
  const commit = (box: HTMLInputElement): void => {
    timers.delete(box);
    const isEmpty = !box.value.trim() && !box.validity.badInput;
    const value = isEmpty ? undefined : read(box.value);
    if (!isEmpty && value === undefined) unreadable.add(member);
    else {
      unreadable.delete(member);
      if (value !== filterFor(field, context)[member])
        changeFilter(field, { [member]: value, blank: undefined }, context);
    }
    context.host.requestUpdate();
  };
  const onInput = (event: Event): void => {
    const box = event.target as HTMLInputElement;
    clearTimeout(timers.get(box));
    if ((event as InputEvent).isComposing) return;
    if (context.rows.inMemory) commit(box);
    else timers.set(box, setTimeout(commit, TYPING_PAUSE, box));
  };
  const onBlur = (event: Event): void => {
    const box = event.target as HTMLInputElement;
    clearTimeout(timers.get(box));
    // A date box fires no input event while its date is incomplete.
    if (timers.has(box) || box.validity.badInput || unreadable.has(member)) commit(box);
  };
  const isFlagged = unreadable.has(member);
  // What the reader is typing is left alone: `1.` and `1.50` would be written back as other text.
  const show = (box?: Element): void => {
    if (box && !box.matches(':focus') && !timers.has(box) && !isFlagged)
      (box as HTMLInputElement).value = text;
  };
  const input = html`<input
    type=${type}
    placeholder=${hint || nothing}
    aria-invalid=${isFlagged || nothing}
    aria-describedby=${isFlagged ? `unreadable-${member}` : nothing}
    ${ref(show)}
    @input=${onInput}
    @compositionend=${onInput}
    @blur=${onBlur}
  >`;
  const suffix = unit ? html`<bdi class="view-note">${unit}</bdi>` : nothing;
  const flag = isFlagged
    ? html`<p class="view-fault" id="unreadable-${member}">${t('filter.unreadable')}</p>`
    : nothing;
  return html`<label class="limit">${t(`filter.${member}`)}${input}${suffix}</label>${flag}`;
}
