export { ViewError } from './base/errors.js';
export { createViewer } from './viewer/lean-viewer.js';
