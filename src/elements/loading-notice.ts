import { css, html, nothing, type CSSResult } from 'lit';
import type { FormatterTools } from '../contract/formatter.js';
import { marker } from '../dispatch/markers.js';

/** Says that data is still to come. A long load has a `progress` from 0 to 1, or `NaN` if that is not known. */
export function loadingNotice(progress: number | undefined, { t }: FormatterTools): unknown {
  const bar =
    progress === undefined
      ? nothing
      : html`<progress part="progress" aria-label=${t('pending')} value=${Number.isNaN(progress) ? nothing : progress}></progress>`;
  return html`<span class="loading"><span role="status">${marker('content', 'pending', t('pending'))}</span>${bar}</span>`;
}

/** The first rows must not pass for all of them, so their count, totals and export button wait. */
export const loadingStyles: CSSResult = css`
  .loading > progress {
    margin-inline: 0.75em;
    vertical-align: top;
    accent-color: var(--_accent);
  }
  .frame:has(+ .loading) {
    height: calc(100% - 1lh);
  }
  .frame:has(+ .loading) :is([part='status'], tfoot, .toolbar > button) {
    visibility: hidden;
  }
`;
