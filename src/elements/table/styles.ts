import { css, type CSSResult } from 'lit';

export const tableStyles: CSSResult = css`
  :host {
    min-width: 0;
    min-height: 0;
  }
  .frame {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: 0.6em;
    height: 100%;
    max-height: inherit;
  }
  /* The first rows of a long load must not pass for all of them, so their count, totals and export button wait. */
  .frame:has(+ .loading) {
    height: calc(100% - 1lh);
  }
  .frame:has(+ .loading) :is([part='status'], tfoot, .toolbar > button) {
    visibility: hidden;
  }
  .toolbar,
  .working,
  dialog > form {
    display: flex;
    gap: 0.4em 0.75em;
    align-items: center;
  }
  .toolbar {
    flex: none;
    flex-wrap: wrap;
    min-height: 2.3em;
  }
  .toolbar > input {
    flex: 1 1 6em;
    width: 6em;
    max-width: 14em;
    min-width: 0;
  }
  [part='status'],
  dialog b {
    margin-inline-end: auto;
  }
  /* Work that is over in a moment should not flash a progress bar. */
  .working {
    animation: wait 0.2s;
  }
  .frame > .working {
    position: absolute;
    inset: auto 1.5em 1.5em auto;
    z-index: 3;
    padding: 0.4em 0.75em;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: Canvas;
  }
  @keyframes wait {
    from,
    to {
      visibility: hidden;
    }
  }
  progress {
    width: 6em;
    accent-color: var(--_accent);
  }
  .frame > .view-reply {
    flex: none;
    max-height: 50%;
    padding-block: 0;
    overflow: auto;
  }
  .scroller {
    flex: 0 1 auto;
    min-height: 0;
    overflow: auto;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
  }
  .scroller > table {
    min-width: 100%;
  }
  /* On paper there is no scrolling, so there the cells wrap as much as they must. */
  @media screen {
    .scroller > table {
      --_strut: none;
      width: max-content;
    }
    .scroller:not(.windowed) td > details > summary:has(> .view-long) {
      white-space: normal;
    }
    /* A table inside an opened value scrolls too, and does not squeeze its rows tall. */
    details dd > table {
      width: max-content;
    }
    details td {
      max-width: var(--view-max-column-width, 22em);
      overflow-wrap: break-word;
    }
    td > details > summary {
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
  }
  .scroller > table > tbody > tr > td {
    max-width: var(--view-max-column-width, 22em);
    overflow-wrap: break-word;
  }
  .scroller > table > tbody > tr > td:has(> details[open]) {
    max-width: max(var(--view-max-column-width, 22em), min(44em, 80vw));
  }
  .scroller > table > :is(thead, tfoot) {
    position: sticky;
    inset-block: 0;
    z-index: 2;
    --_pinned: var(--view-header-background, color-mix(in srgb, currentColor 5%, Canvas));
    background: var(--_pinned);
  }
  /* A pinned cell hides what scrolls under it. */
  .scroller > table > tbody {
    --_pinned: Canvas;
  }
  .scroller > table > thead > tr > * {
    position: relative;
    box-sizing: border-box;
  }
  .heading {
    display: flex;
    gap: 0.3em;
    align-items: center;
  }
  /* The footer keeps its height when the columns in view have no totals. */
  .windowed tfoot td:last-child::after {
    content: '\\200b' / '';
  }
  .gutter {
    width: 1px;
  }
  .announcer {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  .scroller:not(.windowed) > table > :last-child > :last-child > td {
    border-bottom-color: transparent;
  }
  .scroller > table > tfoot > tr > td {
    border-block: 1px solid var(--_line);
    border-bottom: 0;
  }
  /* What gets focus must not end up under the header or footer. */
  tbody :focus {
    scroll-margin-block: 3em;
  }
  [aria-busy='true'] > tbody > tr:hover {
    cursor: progress;
  }
  [part='sort'],
  [part='sort']:hover {
    display: inline-flex;
    gap: 0.3em;
    align-items: baseline;
    padding: 0;
    border: 0;
    background: none;
  }
  [part='sort']:focus-visible {
    outline-offset: 2px;
  }
  .view-end [part='sort'],
  .view-end > .heading {
    flex-direction: row-reverse;
  }
  /* The arrow always has its room, so that sorting moves nothing. It is no glyph, which could need another font. */
  [part='sort']::after {
    content: '';
    width: 0.6em;
    height: 0.5em;
    background: var(--_accent);
    clip-path: polygon(50% 0, 100% 100%, 0 100%);
    forced-color-adjust: none;
    opacity: 0;
  }
  [data-sort='descending'] [part='sort']::after {
    rotate: 180deg;
  }
  [part='sort'][data-rank]::before {
    content: attr(data-rank) / '';
    order: 1;
    width: 0;
    color: var(--_accent);
    font-size: 0.7em;
  }
  [part='sort']:is(:hover, :focus-visible)::after {
    opacity: 0.5;
  }
  th[data-sort] [part='sort']::after {
    opacity: 1;
  }
  .windowed {
    overflow-anchor: none;
    flex-grow: 1;
    height: var(--view-height, min(70vh, 40em));
  }
  /* A few rows of many columns need no more height than they have. */
  .windowed.short {
    flex-grow: 0;
    height: auto;
    max-height: var(--view-height, min(70vh, 40em));
  }
  .windowed > table > * > tr > .gap {
    padding: 0;
  }
  :not(.measuring) > tbody > .sizer {
    display: none;
  }
  .windowed > table {
    table-layout: fixed;
  }
  .probe {
    position: fixed;
    top: 0;
  }
  .windowed > .measuring {
    width: max-content;
    min-width: 0;
    table-layout: auto;
  }
  .windowed > table > tbody::before,
  .windowed > table > tbody::after {
    content: '';
    display: table-row;
    height: var(--_above, 0);
  }
  .windowed > table > tbody::after {
    height: var(--_below, 0);
  }
  /* Neither the height nor the gaps reach the cells, which would all be styled again on each change. */
  .windowed > table > tbody > tr {
    --_above: 0;
    --_below: 0;
    height: inherit;
  }
  /* With "hidden" in place of "clip", each cell would be a box that can scroll, which is slow to lay out and paint. */
  .windowed > table > * > tr > * {
    box-sizing: border-box;
    overflow: clip;
    text-overflow: ellipsis;
    vertical-align: middle;
    white-space: nowrap;
  }

  /* Only Chromium is known to tell how wide a clipped cell's content is, by which a cut cell is found. */
  @supports (-moz-appearance: none) or (font: -apple-system-body) {
    .windowed > table > * > tr > * {
      overflow: hidden;
    }
  }
  .windowed td > :is(ul, ol, dl, table, pre, p, div, blockquote),
  .windowed td > details > summary {
    display: block;
    max-height: var(--_tallest, 3em);
    margin-block: 0;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .windowed br {
    display: var(--_break, none);
  }
  /* In a box of its own, text that runs against the page is cut at its end and not its beginning. */
  :is(.windowed td, td[data-heading], td > details > summary):dir(rtl)
    > :is(a, bdi:dir(ltr):not(.view-badge)):only-child,
  :is(.windowed td, td[data-heading], td > details > summary):dir(ltr) > bdi:dir(rtl):only-child {
    display: inline-block;
    max-width: calc(100% - 1px);
    overflow: hidden;
    text-overflow: ellipsis;
    vertical-align: top;
  }
  :is(.windowed td, td[data-heading]):dir(rtl) > a,
  :is(.windowed td:not(.view-end), td[data-heading]:not(.view-end), td > details > summary):dir(rtl):not(
      :has(*)
    ) {
    unicode-bidi: plaintext;
    text-align: right;
  }
  td > details > summary:dir(rtl):not([aria-label], :has(*))::before {
    float: right;
    margin-top: calc(0.5lh - 0.25em);
  }
  /* Before printing, the table is measured at its narrowest. */
  .scroller.printing > table {
    width: min-content;
    min-width: 0;
  }
  .printing > table > * > tr > :is(th, td) {
    padding: 0.3em 0.4em;
    white-space: normal;
  }
  @media print {
    :host {
      height: auto !important;
      max-height: none !important;
    }
    .frame {
      display: block;
    }
    .scroller {
      overflow: visible;
    }
    .scroller.printing > table {
      width: 100%;
      zoom: var(--_zoom);
    }
    .scroller > table > :is(thead, tfoot) {
      position: static;
    }
    tr {
      break-inside: avoid;
    }
  }
  .cut {
    cursor: zoom-in;
  }
  dialog {
    box-sizing: border-box;
    width: min(42em, 92vw);
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    box-shadow: 0 0.5em 2em #0004;
  }
  dialog > div {
    margin-top: 0.75em;
    overflow: auto;
    overflow-wrap: break-word;
  }
  dialog > div > details > summary {
    display: none;
  }
`;
