import { css, type CSSResult } from 'lit';
import { popoverStyles } from '../popover.js';

export const filterStyles: CSSResult = css`
  ${popoverStyles}
  [part~='filter'] {
    flex: none;
    align-self: center;
    width: 24px;
    height: 24px;
    margin-block: -4px;
    padding: 6px;
    border: 0;
    opacity: 0.55;
  }
  [part~='filter'] > svg {
    display: block;
    fill: none;
    stroke: currentColor;
    stroke-linejoin: round;
  }
  [part~='filter']:is(:hover, :focus-visible, [aria-expanded='true'], [part~='active']) {
    opacity: 1;
  }
  [part~='active'] > svg {
    fill: var(--_accent);
    stroke: var(--_accent);
  }
  .filter-form {
    display: grid;
    gap: 0.4em;
    min-width: 13em;
  }
  .filter-form > button {
    justify-self: end;
  }
  .filter-form > [aria-disabled='true'] {
    opacity: 0.5;
    cursor: default;
  }
  .choices {
    max-height: 16em;
    overflow: auto;
  }
  .choice,
  .limit {
    display: flex;
    gap: 0.6em;
    align-items: center;
    min-height: 1.9em;
  }
  .choice {
    cursor: pointer;
    overflow-wrap: anywhere;
  }
  .choice > input {
    margin: 0.2em;
    accent-color: var(--_accent);
  }
  .choice > .view-note,
  .limit > input {
    margin-inline-start: auto;
  }
  .limit > input {
    box-sizing: border-box;
    width: 11em;
  }
  .limit > [aria-invalid] {
    border-color: var(--view-error-color, #e5322d);
  }
  .filter-form > p {
    margin: 0;
    font-size: 0.9em;
    text-align: end;
  }
  .chips {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 0.4em;
  }
  [part='chip'] {
    max-width: 100%;
    padding-block: 0.25em;
    border-color: transparent;
    border-radius: 1em;
    background: color-mix(in srgb, var(--_accent) 14%, transparent);
    font-size: 0.9em;
    text-align: start;
  }
  [part='chip']::after {
    content: '×' / '';
    margin-inline-start: 0.5em;
  }
`;
