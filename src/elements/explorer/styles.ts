import { css, type CSSResult } from 'lit';

export const explorerStyles: CSSResult = css`
  :host {
    min-width: 0;
  }
  .bar,
  .trail,
  p {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em 0.5em;
    align-items: baseline;
    margin: 0.6em 0;
  }
  .bar {
    margin-top: 0;
  }
  input {
    flex: 1 1 6em;
    width: 0;
  }
  [type='search'] {
    flex-basis: 18em;
  }
  [aria-pressed='true'] {
    border-color: var(--_accent);
    box-shadow: inset 0 0 0 1px var(--_accent);
    color: var(--_accent);
  }
  .go,
  .go:hover {
    min-width: 24px;
    min-height: 24px;
    margin-block: -2px;
    padding: 0;
    border: 0;
    border-radius: 2px;
    outline-offset: 1px;
    background: none;
    color: var(--_accent);
    text-align: start;
  }
  .go:hover {
    text-decoration: underline;
  }
  .trail,
  p,
  li,
  .value {
    overflow-wrap: anywhere;
  }
  .trail > b {
    outline-offset: 2px;
  }
  .body {
    container-type: inline-size;
  }
  .body > p:not(:first-child) {
    margin-top: 1.2em;
  }
  .body > details {
    margin-block: 0.5em;
    padding-inline-start: 0.75em;
  }
  .body > :is(dl, pre, ul, .value),
  li + li {
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
  }
  .body > :is(pre, .value),
  li {
    padding: var(--view-cell-padding, 0.5em 0.75em);
  }
  .body > :is(pre, ul) {
    max-height: var(--view-height, min(70vh, 40em));
    overflow: auto;
  }
  ul {
    margin: 0;
    padding: 0;
  }
  li {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1em;
    align-items: baseline;
  }
  li + li {
    border-width: 1px 0 0;
    border-radius: 0;
  }
  /* As a box of its own, a line is cut at its own end, whichever way the page runs. */
  .line {
    display: inline-block;
    max-width: calc(100% - 1px);
    overflow: hidden;
    vertical-align: top;
    white-space: nowrap;
    text-overflow: ellipsis;
  }
  dd x-table-for,
  .error {
    margin-block: 0.4em;
  }
  /* The rows are counted above the table. */
 x-table-for::part(status) {
 visibility: hidden;
 }
 .leads::part(row) {
    cursor: pointer;
  }
  /* On a phone, what opens gets the whole width. */
  @container (width < 34em) {
    .view-definitions > dt:has(+ dd > details > summary:not([aria-label])) {
      grid-column: 1 / -1;
      padding-bottom: 0;
    }
    .view-definitions > dd:has(> details > summary:not([aria-label])) {
      grid-column: 1 / -1;
      padding-top: 0;
      border: 0;
    }
  }
`;
