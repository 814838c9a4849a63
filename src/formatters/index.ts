// The entry `lit-auto-view/formatters`.
export * from './without-html.js';
export { table } from './table-with-footers.js';
export { html, html as htmlSafe } from './html.js';
