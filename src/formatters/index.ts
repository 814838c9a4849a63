// The entry `lit-auto-view/formatters`.
export * from './without-html.js';
export { html, html as htmlSafe } from './html.js';
