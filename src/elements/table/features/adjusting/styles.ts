import { css, type CSSResult } from 'lit';
import { popoverStyles } from '../popover.js';

export const adjustingStyles: CSSResult = css`
  ${popoverStyles}
  th[data-field] {
    -webkit-user-select: none;
    user-select: none;
  }
  [part='resize'] {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0;
    width: 9px;
    cursor: col-resize;
    touch-action: none;
  }
  [part='resize']::after {
    content: '';
    position: absolute;
    inset: 25% 0;
    border-inline-end: 1px solid var(--_line);
  }
  [part='resize']:is(:hover, :active, :focus-visible)::after {
    inset: 0;
    border-inline-end: 3px solid var(--_accent);
  }
  @media (pointer: coarse) {
    [part='resize'] {
      width: 20px;
    }
  }
  th.dragged {
    cursor: grabbing;
    color: GrayText;
  }
  th[data-drop] {
    box-shadow: inset 3px 0 var(--_accent);
  }
  th[data-drop='right'] {
    box-shadow: inset -3px 0 var(--_accent);
  }
  .chooser-line,
  .chooser-line label {
    display: flex;
    align-items: center;
  }
  .chooser-line {
    min-width: 15em;
    border-radius: var(--_radius);
  }
  .chooser-line:hover {
    background: color-mix(in srgb, currentColor 5%, transparent);
  }
  .chooser-line label {
    flex: 1;
    gap: 0.5em;
    padding: 0.3em;
    overflow-wrap: anywhere;
  }
  .chooser-line input {
    flex: none;
    margin: 0;
    accent-color: var(--_accent);
  }
  .chooser-line button {
    display: flex;
    padding: 0.5em;
    border: 0;
  }
  .chooser-line svg {
    width: 1.1em;
    height: 1.1em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.4;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .chooser-line [aria-pressed='true'] svg {
    color: var(--_accent);
    fill: currentColor;
  }
  .chooser-line [aria-disabled='true'] {
    opacity: 0.3;
    cursor: default;
  }
  .chooser-head {
    display: flex;
    gap: 1em;
    align-items: center;
    justify-content: space-between;
    margin-bottom: 0.4em;
    padding-inline-start: 0.3em;
  }
  @media print {
    [part='resize'],
    [part='columns'] {
      display: none;
    }
  }
`;
