import { css, type CSSResult } from 'lit';

export const selectionStyles: CSSResult = css`
  .gutter {
    position: relative;
    user-select: none;
  }
  .gutter input {
    width: 1.1em;
    height: 1.1em;
    margin: 0;
    vertical-align: -0.2em;
    accent-color: var(--_accent);
    cursor: pointer;
    outline-offset: 2px;
  }
  /* The whole cell takes a press, as a box alone is too small for a finger. */
  .gutter label::before {
    content: '';
    position: absolute;
    inset: 0;
    cursor: pointer;
  }
  .gutter span {
    position: absolute;
    inset: 0;
    overflow: hidden;
    clip-path: inset(50%);
  }
  .scroller > table > tbody > [part~='selected'] {
    --_pinned: color-mix(in srgb, var(--_accent) 10%, Canvas);
    background: var(--_pinned);
  }
  [part='selection'] {
    display: flex;
    gap: 0.75em;
    align-items: center;
  }
  /* The count always has its room, so that the first tick moves no row. */
  .none {
    visibility: hidden;
  }
`;
