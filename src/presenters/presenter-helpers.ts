import type { RawOptions } from '../base/raw-options.js';
import { Place } from '../contract/place.js';
import { viewAt } from '../dispatch/block.js';
import { targetOf } from '../fields/link/link-target.js';
import { modelOf } from '../values/description.js';
import type { PresentationState } from './presentation-of.js';
import type { Helpers } from './types.js';

/** A class with getters, so that a function that uses no helper pays for none. */
export class PresenterHelpers implements Helpers {
  readonly #of: PresentationState;
  readonly #previous: () => unknown;

  readonly #view: Helpers['view'] | undefined;

  /** `view` comes from the place being drawn, if there is one, and so notices cycles. */
  constructor(presentation: PresentationState, previous: () => unknown, view?: Helpers['view']) {
    this.#view = view;
    this.#of = presentation;
    this.#previous = previous;
  }

  get previous(): unknown {
    return this.#previous();
  }

  get self(): RawOptions {
    return this.#of.standIn;
  }

  get t(): Helpers['t'] {
    return this.#of.request.tools.t;
  }

  get view(): Helpers['view'] {
    const { request } = this.#of;
    const view = this.#view ?? viewAt(undefined, new Place(), request.tools);
    return (value, as) => view(this.#of.related(value), as);
  }

  get urlFor(): Helpers['urlFor'] {
    const { model, request } = this.#of;
    return (value, path) => {
      // Asking for the model's own URL must not come back to the `url` that is asking.
      const target = modelOf(value) === model ? model : this.#of.related(value);
      return targetOf(target, { path }, new Place(), request.tools)?.toString();
    };
  }
}
