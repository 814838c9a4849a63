import { css, type CSSResult } from 'lit';

export const summaryStyles: CSSResult = css`
  thead > tr > th:has([part='summary']) {
    vertical-align: top;
  }
  [part='summary'] {
    display: grid;
    grid-template: 2.3em 1.4em 1.3em / minmax(0, 1fr);
    min-width: 8.5em;
    margin-top: 0.4em;
    contain: inline-size;
    color: var(--view-muted-color, color-mix(in srgb, currentColor 75%, transparent));
    font-size: 0.8em;
    font-weight: normal;
    line-height: 1.4;
    text-align: start;
  }
  [part='summary'] bdi {
    justify-self: start;
    max-width: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  [part='summary'] > svg {
    width: 100%;
    max-width: 22em;
    height: 100%;
    fill: color-mix(in srgb, var(--_accent) 65%, transparent);
  }
  .bins {
    box-shadow: 0 1px var(--_line);
  }
  .shares:dir(rtl) {
    scale: -1 1;
  }
  .ends {
    display: flex;
    gap: 0.6em;
    justify-content: space-between;
    max-width: 22em;
  }
  .rest,
  .dim {
    fill: var(--_line);
  }
  .filters > .bins {
    cursor: crosshair;
    touch-action: pan-y;
  }
  .filters > .shares > :not(.rest):hover {
    fill: var(--_accent);
    cursor: pointer;
  }
`;
