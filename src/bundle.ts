// The entry of the single file, for pages with no build step.
import './elements/index.js';

export * from './index.js';
export * from './presenters/index.js';
// Blocks need `html`, and `view()` needs `render`, from the same copy of Lit.
export { html, render } from 'lit';
