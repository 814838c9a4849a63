import { css, type CSSResult } from 'lit';

/** What all the elements share, on top of `viewStyles`. */
export const elementStyles: CSSResult = css`
  :host {
    display: block;
    --_line: var(--view-border-color, color-mix(in srgb, currentColor 16%, transparent));
    --_radius: var(--view-radius, 0.5em);
    --_accent: var(--view-accent-color, LinkText);
  }
  :host([hidden]) {
    display: none;
  }
  a {
    color: var(--_accent);
    text-underline-offset: 0.15em;
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  button,
  input {
    padding: 0.35em 0.75em;
    border: 1px solid color-mix(in srgb, currentColor 35%, transparent);
    border-radius: var(--_radius);
    background: none;
    color: inherit;
    font: inherit;
  }
  button {
    cursor: pointer;
  }
  button:hover {
    background: color-mix(in srgb, currentColor 8%, transparent);
  }
  .error {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em 1em;
    align-items: center;
    justify-content: space-between;
    padding: 0.6em 0.9em;
    border: 1px solid;
    border-radius: var(--_radius);
    overflow-wrap: anywhere;
  }
`;
