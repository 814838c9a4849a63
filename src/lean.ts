// Each formatter's file adds its name and options to `Formatters`.
export type {} from './formatters/index.js';
export { ViewError } from './base/errors.js';
export { createViewer } from './viewer/lean-viewer.js';
