export {
  addRule,
  configure,
  defineFormatter,
  definitionListFor,
  explain,
  tableFor,
  view,
  viewText,
} from './core/default-viewer.js';
export { ViewError, type ViewErrorCode } from './core/errors.js';
export { createViewer, type Viewer } from './core/viewer.js';
export { viewStyles } from './lit/styles.js';

export type { Config } from './core/config.js';
export type { Block, Formatted, Formatter, FormatterFunction } from './core/contract.js';
export type { FormatterName, Formatters, ViewOptions } from './core/options.js';
export type { Field, ListLayout, ListOptions, TableLayout, TableOptions } from './fields/types.js';
export type { Explanation } from './guess/explain.js';
export type { ViewResult } from './lit/live.js';
