import { css, type CSSResult } from 'lit';

/**
 * Optional styles for `view()` output inside a shadow root; `lit-auto-view/styles.css` holds the
 * same for a page. Colours are mixed from the text's own, so they suit any theme.
 *
 * @example static styles = [viewStyles];
 */
export const viewStyles: CSSResult = css`
  .view-table,
  .view-definitions {
    --_line: var(--view-border-color, color-mix(in srgb, currentColor 16%, transparent));
    --_padding: var(--view-cell-padding, 0.5em 0.75em);
  }
  .view-table {
    border-spacing: 0;
    font: inherit;
    color: inherit;
    font-variant-numeric: tabular-nums;
  }
  .view-table > caption {
    padding: var(--_padding);
    font-weight: 600;
    text-align: start;
  }
  .view-table > * > tr > * {
    padding: var(--_padding);
    border-bottom: 1px solid var(--_line);
    text-align: start;
    vertical-align: baseline;
  }
  .view-table > :is(thead, tfoot) > tr > * {
    font-weight: 600;
    white-space: nowrap;
  }
  .view-table > tbody > tr:hover {
    background: var(--view-hover-background, color-mix(in srgb, currentColor 5%, transparent));
  }
  .view-table > * > tr > .view-end {
    text-align: end;
  }
  .view-table time {
    white-space: nowrap;
  }
  .view-table td[data-label]::before {
    content: attr(data-label) ' ';
    font-weight: 400;
  }
  .view-definitions {
    display: grid;
    grid-template-columns: fit-content(40%) minmax(0, 1fr);
    margin: 0;
  }
  .view-definitions > * {
    margin: 0;
    padding: var(--_padding);
    overflow-wrap: break-word;
  }
  .view-definitions > dd {
    overflow-x: auto;
  }
  .view-definitions > :nth-child(n + 3) {
    border-top: 1px solid var(--_line);
  }
  .view-definitions > dt,
  .view-table td[data-label]::before,
  .view-note,
  .view-pending,
  .view-limit {
    color: var(--view-muted-color, color-mix(in srgb, currentColor 75%, transparent));
  }
  .view-limit {
    font-style: italic;
  }
  .view-fault {
    color: var(--view-error-color, color-mix(in srgb, currentColor 40%, #e5322d));
  }
  /* The arrow hangs in the cell's padding, so that the text stays in line with its column. */
  .view-details > summary {
    display: block;
    margin-inline-start: -0.7em;
    padding-inline-start: 0.7em;
    cursor: pointer;
  }
  .view-details > summary::-webkit-details-marker {
    display: none;
  }
  .view-details > summary::before {
    content: '';
    display: inline-block;
    width: 0.35em;
    height: 0.5em;
    margin-inline: -0.6em 0.25em;
    vertical-align: 0.1em;
    background: color-mix(in srgb, currentColor 60%, transparent);
    clip-path: polygon(0 0, 100% 50%, 0 100%);
    forced-color-adjust: none;
  }
  .view-details > summary:dir(rtl)::before {
    rotate: 180deg;
  }
  .view-details[open] > summary::before {
    rotate: 90deg;
  }
  .view-details > summary:hover::before {
    background: currentColor;
  }
  /* After a link, the control is only its arrow. */
  .view-details:has(> [aria-label]:is(summary)) {
    display: inline;
  }
  .view-details > summary[aria-label] {
    display: inline-block;
    box-sizing: border-box;
    width: 24px;
    min-height: 24px;
    margin: -4px 0;
    padding: 2px 0;
    padding-inline-start: 1.2em;
  }
  .view-details > :is(.view-definitions, .view-table, .view-items) {
    margin-block: 0.4em;
    border: 1px solid var(--_line);
    border-radius: var(--view-radius, 0.5em);
  }
  .view-details > .view-table {
    display: block;
    max-width: max-content;
    overflow-x: auto;
  }
  .view-details > .view-table > tbody > :last-child > td {
    border-bottom: 0;
  }
  .view-list.view-items {
    display: flex;
    flex-wrap: wrap;
    gap: 0.2em 1.25em;
    max-height: 20em;
    padding: var(--_padding);
    overflow: auto;
    list-style: none;
  }
  .view-items > :has(details) {
    width: 100%;
  }
  .view-reply {
    display: flex;
    flex-wrap: wrap;
    gap: 0.2em 1.75em;
    padding: 0.4em 0.75em 0;
    color: var(--view-muted-color, color-mix(in srgb, currentColor 75%, transparent));
  }
  .view-reply > [open] {
    width: 100%;
  }
  .view-list {
    margin: 0;
    padding-inline-start: 1.25em;
  }
  .view-json {
    margin: 0;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  .view-image {
    max-width: 100%;
    vertical-align: middle;
  }
  :is(.view-table, .view-definitions) .view-image {
    max-height: var(--view-thumbnail-size, 3em);
  }
  .view-action {
    display: inline;
  }
  .view-action > button {
    font: inherit;
    cursor: pointer;
  }
  .view-end bdi[data-pad]::after {
    content: attr(data-pad);
    visibility: hidden;
  }
  .view-badge {
    --_tone: var(--view-neutral-color, #80868f);
    padding: 0.15em 0.6em;
    border: 1px solid transparent;
    border-radius: 1em;
    background: color-mix(in srgb, var(--_tone) 16%, transparent);
    font-size: 0.9em;
    white-space: nowrap;
  }
  /* Each tone has a shape too, for a reader who does not see its colour. */
  .view-badge:not(.view-neutral)::before {
    content: '';
    display: inline-block;
    width: 0.6em;
    height: 0.6em;
    margin-inline-end: 0.4em;
    background: var(--_tone);
    clip-path: var(--_shape);
    forced-color-adjust: none;
  }
  .view-positive {
    --_tone: var(--view-positive-color, #1a9a50);
    --_shape: circle(45%);
  }
  .view-warning {
    --_tone: var(--view-warning-color, #cc8000);
    --_shape: polygon(50% 0, 100% 100%, 0 100%);
  }
  .view-negative {
    --_tone: var(--view-negative-color, #e5322d);
    --_shape: polygon(50% 0, 100% 50%, 50% 100%, 0 50%);
  }
  .view-spaces {
    white-space-collapse: preserve;
  }
`;
