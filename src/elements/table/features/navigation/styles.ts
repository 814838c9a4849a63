import { css, type CSSResult } from 'lit';

export const navigationStyles: CSSResult = css`
  /* A shadow tints a cell whatever its background is. */
  td[aria-selected],
  th[aria-selected] {
    box-shadow: inset 0 0 0 100vmax color-mix(in srgb, var(--_accent) 16%, transparent);
  }
  @media (forced-colors: active) {
    :is(td, th)[aria-selected]:not(:focus) {
      outline: 1px dashed;
      outline-offset: -2px;
    }
  }
  .scroller:not(.windowed) > table > tbody > tr {
    scroll-margin-block: 3em;
  }
`;
