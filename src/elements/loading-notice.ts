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

export const loadingStyles: CSSResult = css`
  .loading > progress {
    margin-inline: 0.75em;
    vertical-align: top;
    accent-color: var(--_accent);
  }
`;
