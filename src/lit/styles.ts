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
  /* A long text keeps its column from being squeezed, and shows its first lines until it is opened. */
  td:not([data-heading]) > .view-long::after,
  td > details > summary > .view-long::after {
    content: var(--_strut, '');
    display: block;
    width: min(16em, 50vw);
  }
  @media screen {
    td > .view-details > summary:has(> .view-long) {
      display: -webkit-box;
      -webkit-box-orient: vertical;
      -webkit-line-clamp: 3;
      overflow: hidden;
    }
    /* With no script nothing follows the summary, so it shows the whole text itself. */
    td > .view-details[open] > summary:has(> .view-long) {
      -webkit-line-clamp: none;
    }
    td > .view-details[open] > summary:has(> .view-long):not(:last-child) {
      -webkit-line-clamp: 1;
    }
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
    padding: 0.1em 0.6em;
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

  /* The table of an overview. Each row is one line. */
  .view-overview {
    container: view-overview / inline-size;
  }
  .view-overview > .view-table,
  .view-record {
    font-size: max(0.875em, min(1em, 14px));
  }
  .view-overview > .view-table > thead > tr > * {
    color: var(--view-muted-color, color-mix(in srgb, currentColor 75%, transparent));
    font-size: 0.92em;
  }
  .view-table > tbody > tr > [data-heading] {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .view-table td[data-heading] br {
    display: var(--_break, none);
  }
  .view-table td[data-heading] > :is(ul, ol, dl, table, pre, p, div, blockquote) {
    display: block;
    max-height: var(--_tallest, 1lh);
    margin-block: 0;
    overflow: hidden;
  }
  .view-title {
    font-weight: 600;
  }
  /* What is cut from a long ID or URL has no size, so it is still copied with the rest. */
  .view-short > span {
    font-size: 0;
  }
  .view-short > .view-cut::before {
    content: '…';
    font-size: 0.85rem;
  }

  /* Where no script measures the columns, a grid cuts the longest texts and the last columns go as it narrows. */
  @container view-overview (width >= 34em) {
    .view-flowing > table {
      display: grid;
      grid-template-columns: repeat(20, auto) minmax(2em, 1fr);
    }
    .view-flowing > table > *,
    .view-flowing > table > * > tr {
      display: grid;
      grid-area: auto / 1 / auto / -1;
      grid-template-columns: subgrid;
    }
    .view-flowing > table > * > tr {
      align-items: baseline;
      border-bottom: 1px solid var(--_line);
    }
    .view-flowing > table > * > tr > * {
      max-width: 24em;
      overflow: hidden;
      border: 0;
      text-overflow: ellipsis;
    }
    .view-flowing > table > * > tr > :is(.view-whole, .view-status) {
      overflow: visible;
    }
    .view-flowing > table > :is(thead, tfoot) > tr > :last-child {
      position: absolute;
      clip-path: inset(50%);
    }
    .view-flowing > table > caption {
      display: block;
    }
  }
  @container view-overview (width < 68em) {
    .view-flowing[data-medium='7'] > table > * > tr > :nth-child(n + 8):not(:last-child) {
      display: none !important;
    }
  }
  @container view-overview (width < 52em) {
    .view-flowing[data-narrow='5'] > table > * > tr > :nth-child(n + 6):not(:last-child),
    .view-flowing[data-narrow='6'] > table > * > tr > :nth-child(n + 7):not(:last-child) {
      display: none !important;
    }
  }
  .view-flowing > table > * > tr {
    position: relative;
  }
  .view-flowing > table > tbody > tr > :is(.view-opener, .view-note) {
    flex-basis: 100%;
    grid-column: 1 / -1;
    order: 5;
    max-width: none;
    overflow: visible;
  }
  .view-flowing > table > tbody > tr > .view-opener {
    padding: 0;
  }
  .view-opener > .view-details:has(summary) {
    display: block;
  }
  .view-opener > .view-details > summary[aria-label] {
    position: absolute;
    inset-block-start: 0;
    inset-inline-end: 0;
    width: 2.2em;
    margin: 0;
    padding-block: 0.5em;
  }
  .view-opener > details > .view-record {
    padding: 0.25em 0.75em 0.75em;
  }

  /* In a narrow box each row is a card: the title and status, and then two values to a line. */
  @container view-overview (width < 34em) {
    .view-overview > table,
    .view-overview > table > :is(caption, tfoot) {
      display: block;
    }
    .view-overview > table > tbody {
      display: contents;
    }
    .view-overview > .view-table > thead {
      position: absolute;
      display: block;
      width: 1px;
      height: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
    .view-overview > table > * > tr {
      display: flex;
      flex-wrap: wrap;
      gap: 0 1em;
      align-content: start;
      align-items: baseline;
      padding: 0.5em 0.75em;
      padding-inline-end: 2.25em;
      border-bottom: 1px solid var(--_line);
      line-height: 1.45;
    }
    .view-overview > .view-table > * > tr > * {
      padding: 0;
      border: 0;
    }
    .view-overview > table > tbody > tr::before,
    .view-overview > table > tbody > tr::after {
      content: '';
      flex-basis: 100%;
      order: 1;
    }
    .view-overview > table > tbody > tr::after {
      order: 3;
    }
    .view-overview > table.view-table > tbody > tr > :is(.view-title, .view-value) {
      flex: 1 1 0;
      min-width: 0;
      max-width: max-content;
      text-align: start;
    }
    .view-overview > table > tbody > tr > .view-status {
      margin-inline-start: auto;
      overflow: visible;
    }
    .view-overview > table > tbody > tr > .view-value {
      order: 2;
    }
    .view-overview > table > tbody > tr > .view-value ~ .view-value ~ .view-value {
      order: 4;
    }

    .view-overview > table.view-table > tbody > tr > .view-value.view-whole:not(:empty) {
      min-width: min-content;
    }
    .view-overview > table.view-table > tbody > tr > .view-value.view-headed.view-whole:not(:empty) {
      display: grid;
      flex-grow: 1.5;
      grid-template-columns: minmax(2.2em, auto) max-content;
    }
    .view-overview > table > tbody > tr > .view-headed:not(:empty)::before {
      content: attr(data-heading);
      display: inline-block;
      max-width: 8em;
      margin-inline-end: 0.4em;
      overflow: hidden;
      color: var(--view-muted-color, color-mix(in srgb, currentColor 70%, transparent));
      text-overflow: ellipsis;
      unicode-bidi: plaintext;
      vertical-align: top;
    }
    .view-overview > table > tbody > tr > .view-headed.view-whole:not(:empty)::before {
      max-width: none;
    }
    .view-overview > table.view-table > * > tr > :is(.view-value, [part='footer-cell']):empty {
      display: none;
    }
    .view-overview bdi[data-pad]::after {
      display: none;
    }
  }

  /* A record in an overview. */
  .view-record {
    --_line: var(--view-border-color, color-mix(in srgb, currentColor 16%, transparent));
    container: view-record / inline-size;
    cursor: auto;
    white-space: normal;
  }
  .view-record-head {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25em 0.75em;
    align-items: baseline;
    margin-bottom: 0.75em;
    overflow-wrap: anywhere;
  }
  .view-record-head > h2 {
    margin: 0;
    font: inherit;
    font-size: 1.3em;
    font-weight: 600;
  }
  .view-record-head > p {
    flex-basis: 100%;
    margin: 0;
    font-size: 0.9em;
  }
  .view-record dl:has(> [class^='view-as']) {
    --_padding: 0.3em 0;
    grid-template-columns: min(38%, 14em) minmax(0, 1fr);
    column-gap: 1em;
  }
  .view-record [class^='view-as'],
  .view-record [class^='view-as'] + dd {
    overflow-wrap: anywhere;
    border: 0;
  }
  .view-record :is(.view-as-text, .view-as-section, .view-as-table),
  .view-record :is(.view-as-text, .view-as-section, .view-as-table) + dd {
    grid-column: 1 / -1;
  }
  .view-record :is(.view-as-section, .view-as-table) {
    margin-top: 0.75em;
    color: inherit;
    font-weight: 600;
  }
  .view-record > dl > :is(.view-as-section, .view-as-table):is(dt) {
    border-bottom: 1px solid var(--_line);
  }
  .view-record dd .view-as-section + dd {
    padding-block: 0;
    padding-inline-start: 0.75em;
    border-inline-start: 2px solid var(--_line);
  }
  .view-record > dl + dl:has(> .view-as-pair, > .view-as-text) {
    margin-top: 0.6em;
    padding-top: 0.6em;
    border-top: 1px solid var(--_line);
  }
  .view-record dd > details > summary:not([aria-label]) {
    margin-inline-start: 0;
  }
  .view-record .view-as-text + dd {
    padding-top: 0;
  }
  @container view-record (width >= 60em) {
    .view-record dl:has(> [class^='view-as']) {
      grid-template-columns: repeat(2, 14em minmax(0, 1fr));
    }
  }
  .view-folded {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1.5em;
    padding-inline-start: 0.7em;
  }
  .view-folded > details > summary {
    padding-block: 0.3em;
    color: var(--view-muted-color, color-mix(in srgb, currentColor 75%, transparent));
    font-size: 0.9em;
  }
  .view-folded > [open] {
    width: 100%;
  }
  .view-folded > details > dl.view-definitions {
    margin: 0;
    border: 0;
  }
  button.view-copy {
    width: 24px;
    height: 24px;
    margin-block: -4px;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    vertical-align: middle;
    cursor: pointer;
  }
  .view-copy::before {
    content: '';
    display: block;
    width: 7px;
    height: 8px;
    margin: auto;
    border: 1px solid;
    border-radius: 2px;
    box-shadow: 3px -3px 0 -1px;
    forced-color-adjust: preserve-parent-color;
    opacity: 0.65;
  }
  .view-copy[aria-pressed]::before {
    width: 4px;
    border-width: 0 2px 2px 0;
    border-radius: 0;
    box-shadow: none;
    rotate: 45deg;
  }
`;
