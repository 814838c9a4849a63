export { definePresenter } from './define-presenter.js';
export { includesOf } from './includes-of.js';
export { present, type PresentOptions } from './present.js';
export { serialize, type SerializeOptions } from './serialize.js';
export type { Helpers, Presented, Presenter } from './types.js';
