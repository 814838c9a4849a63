import { css, type CSSResult } from 'lit';

/** What the element adds to the overview's rules in `viewStyles`. */
export const overviewStyles: CSSResult = css`
  .split {
    display: flex;
    gap: 0.75em;
    min-height: 0;
  }
  .split:has(> .list > .windowed:not(.short)) {
    flex-grow: 1;
  }
  .list {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
  /* The table takes its width from the element, so a parent that shrinks to fit is given one to aim for. */
  .list::after,
  .record::after {
    content: '';
    display: grid;
    grid-template-columns: minmax(0, 75em);
  }
  .record {
    overflow: auto;
  }
  .scroller.view-overview > table {
    width: 100%;
    table-layout: fixed;
  }
  .scroller.view-overview > table.natural {
    width: max-content;
    min-width: 0;
    table-layout: auto;
  }
  @container view-overview (width >= 34em) {
    .scroller.view-overview > table > tbody > tr > .view-title {
      max-width: 32em;
    }
  }
  .natural > tbody > tr > .view-note,
  .natural .heading > span {
    display: none;
  }
  .view-overview > table.view-table > thead > tr > th {
    vertical-align: top;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .view-overview .gutter {
    box-sizing: border-box;
    width: 2.6em;
  }
  .ranked [part~='row'] {
    position: relative;
    cursor: pointer;
  }
  .scroller > table > * > tr > .trailer {
    width: 36px;
    min-width: 36px;
    padding: 0;
  }
  .scroller.view-overview > table:not(.natural) > * > tr > .trailer {
    width: auto;
  }
  [part='open'] {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0;
    display: grid;
    place-content: center;
    width: 36px;
    padding: 0;
    border: 0;
  }
  [part='open']::before {
    content: '';
    width: 0.4em;
    height: 0.4em;
    border: solid;
    border-width: 1.5px 1.5px 0 0;
    rotate: 45deg;
    opacity: 0.6;
  }
  [part='open']:dir(rtl)::before {
    rotate: 225deg;
  }
  .scroller > table > tbody > [part~='current'] {
    background: color-mix(in srgb, var(--_accent) 10%, transparent);
  }

  [part~='current'] [part='open']::before {
    border-width: 3px 3px 0 0;
    color: var(--_accent);
    opacity: 1;
  }

  [part~='fields'][aria-pressed='true'],
  .chooser-head > [aria-pressed='true'] {
    border-color: var(--_accent);
    background: color-mix(in srgb, var(--_accent) 14%, transparent);
  }

  /* The note lies along the foot of its row. All rows make room, to stay of one height. */
  [part='match'] {
    position: absolute;
    inset: auto 0.85em 0.45em;
    margin-inline-end: 2em;
    overflow: hidden;
    color: var(--view-muted-color, color-mix(in srgb, currentColor 75%, transparent));
    font-size: 0.875em;
    line-height: 1.35;
    text-overflow: ellipsis;
    white-space: nowrap;
    pointer-events: none;
  }
  .selectable [part='match'] {
    margin-inline-start: 3em;
  }
  [part='match'] > span + span {
    margin-inline-start: 1em;
  }
  .noted .scroller > table > tbody > tr > td {
    padding-bottom: 1.75em;
  }

  [part='panel'][open] {
    display: flex;
    flex-direction: column;
    max-width: none;
    padding: 0;
    color: inherit;
    outline: 0;
  }
  [part='panel']:not(:modal) {
    position: sticky;
    inset: 0.5em auto auto;
    flex: none;
    width: var(--view-panel-width, min(38%, 30em));
    height: auto;
    max-height: calc(100dvh - 1em);
    margin: 0;
    background: none;
    box-shadow: none;
  }
  .list:has(> .windowed:not(.short)) + [part='panel']:not(:modal) {
    contain: size;
  }
  [part='panel']:modal {
    inset: 0;
    width: min(100%, 34em);
    height: 100%;
    max-height: none;
    margin: 0;
    margin-inline-start: auto;
    border-block: 0;
    border-radius: 0;
    background: Canvas;
    color: CanvasText;
  }
  [part='panel'] > .panel-bar {
    display: flex;
    flex: none;
    gap: 0.15em;
    align-items: center;
    margin: 0;
    padding: 0.3em;
    border-bottom: 1px solid var(--_line);
  }
  .panel-bar > span {
    flex: 1;
    padding-inline: 0.7em;
  }
  .panel-bar > button {
    display: flex;
    padding: 0.45em;
    border-color: transparent;
  }
  @media (pointer: coarse) {
    .panel-bar > button {
      padding: 0.8em;
    }
  }
  .panel-bar > [aria-disabled] {
    opacity: 0.35;
    cursor: default;
  }
  .panel-bar svg {
    width: 1.1em;
    height: 1.1em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  [part='panel'] > p {
    margin: 0;
    padding: 0.5em 1em;
    border-bottom: 1px solid var(--_line);
  }
  [part='panel'] > .panel-body {
    flex: 1 1 auto;
    margin: 0;
    padding: 0.75em 1em 1em;
    overscroll-behavior: contain;
  }

  @container view-overview (width < 34em) {
    .scroller.view-overview > table > tbody > tr {
      box-sizing: border-box;
    }
    .noted .view-overview > table > tbody > tr {
      padding-bottom: 1.75em;
    }
    .list .scroller.view-overview > table > tbody > tr > td {
      padding: 0;
    }
    .windowed > table > tbody::before,
    .windowed > table > tbody::after {
      display: block;
    }
    .lone-first > table > tbody > tr > .view-value ~ .view-value {
      order: 4;
    }
    .scroller.view-overview > table > tbody > tr > td.view-headed {
      unicode-bidi: isolate;
    }
    /* A blank value keeps its room where all rows are of one height. */
    .windowed.view-overview > table > tbody > tr > .view-value:empty {
      display: block;
      visibility: hidden;
    }
    .selectable .view-overview > table > tbody > tr {
      padding-inline-start: 2.6em;
    }
    .list .scroller.view-overview > table > tbody > tr > .gutter {
      position: absolute;
      inset-block: 0;
      inset-inline-start: 0;
      padding: 0.5em 0.75em;
    }
    /* The headings stay only as a bar of their controls. */
    .scroller.view-overview > table > thead:has(button, input, [part='summary']) {
      position: sticky;
      width: auto;
      height: auto;
      max-height: 9em;
      overflow-y: auto;
      clip-path: none;
    }
    .scroller.view-overview > table > thead > tr {
      gap: 0.3em;
      align-items: stretch;
      padding-inline-end: 0.75em;
    }
    .scroller.view-overview > table > thead > tr > [part] {
      width: auto;
      min-width: 0;
      max-width: 100%;
      padding: 0.25em 0.2em;
    }
    .scroller.view-overview > table > thead > tr > [data-field] {
      padding-inline-start: 0.6em;
      border: 1px solid var(--_line);
      border-radius: var(--_radius);
    }
    .view-end > .heading,
    .view-end [part='sort'] {
      flex-direction: row;
    }
    th:not([data-sort]) [part='sort']::after {
      opacity: 0.25;
    }
    .selectable .view-overview [part='match'] {
      margin-inline-start: 2.1em;
    }
    .scroller.view-overview > table > * > tr > .trailer {
      display: contents;
    }
    .scroller.view-overview > table > tbody > tr > [part~='cell'] {
      width: auto;
    }
    [part='resize'] {
      display: none;
    }
  }
  @media print {
    [part='open'],
    [part='panel'][open] {
      display: none;
    }
    .split,
    .list {
      display: block;
    }
  }
`;
