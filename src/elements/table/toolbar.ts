import { html, nothing } from 'lit';
import type { FormatterTools } from '../../contract/formatter.js';

/** What the bar above a table shows. A missing handler leaves its control out. */
export interface Toolbar {
  readonly caption: string | undefined;
  readonly search: string;
  /** How many rows there are, in words. */
  status(): string;
  /** From 0 to 1, or `NaN` if that is not known. */
  readonly progress: number | undefined;
  /** What the features add. */
  readonly extras: readonly unknown[];
  readonly onSearch: ((text: string) => void) | undefined;
  readonly onExport: (() => void) | undefined;
  readonly onCancel: (() => void) | undefined;
}

/** Whether there is anything to put in a bar. The count alone does not get one. */
export function hasBar({ caption, extras, onSearch, onExport }: Toolbar): boolean {
  return !!(caption || onSearch || onExport) || extras.some((extra) => (extra ?? nothing) !== nothing);
}

export function toolbar(bar: Toolbar, { t }: FormatterTools): unknown {
  const { caption, search, status, progress, extras, onSearch, onExport, onCancel } = bar;
  const button = (key: string, press: (() => void) | undefined): unknown =>
    press ? html`<button part="button" @click=${press}>${t(key)}</button>` : nothing;
  // Text that an input method is still composing is not searched.
  const type = (event: InputEvent): void => {
    const { value } = event.target as HTMLInputElement;
    if (!event.isComposing) onSearch!(value);
  };
  const working = progress !== undefined;
  const activity = working
    ? html`<span class="working"><progress
        part="progress"
        aria-label=${t('table.working')}
        value=${Number.isNaN(progress) ? nothing : progress}
      ></progress>${button('table.cancel', onCancel)}</span>`
    : nothing;
  // With no bar to sit in, the progress floats over the table.
  if (!hasBar(bar)) return activity;
  const title = caption ? html`<b part="caption">${caption}</b>` : nothing;
  const box = onSearch
    ? html`<input
        part="search"
        type="search"
        aria-label=${t('table.search')}
        placeholder=${t('table.search')}
        .value=${search}
        @input=${type}
        @compositionend=${type}
      >`
    : nothing;
  const count = html`<span class="view-note" part="status" role="status" aria-busy=${working}><bdi>${status()}</bdi></span>`;
  return html`<div class="toolbar" part="toolbar">${title}${box}${count}${activity}${extras}${button('table.export', onExport)}</div>`;
}
