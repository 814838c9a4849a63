export {
  addRule,
  configure,
  createViewer,
  defineFormatter,
  definitionListFor,
  explain,
  tableFor,
  view,
  viewField,
  viewText,
} from './viewer/default-viewer.js';
export { ViewError, type ViewErrorCode } from './base/errors.js';
export type { Viewer } from './viewer/full-viewer.js';
export { viewStyles } from './lit/styles.js';

export type { Config } from './contract/settings.js';
export type { Block, Formatted, Formatter, FormatterFunction } from './contract/formatter.js';
export type { ListLayout, TableLayout } from './contract/layouts.js';
export type { FormatterName, Formatters, ViewOptions } from './contract/options.js';
export type { Field, ListOptions, TableOptions } from './fields/types.js';
export type { Explanation } from './viewer/explain-field.js';
export type { ViewResult } from './lit/live.js';
