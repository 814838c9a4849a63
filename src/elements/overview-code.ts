import { loadFailure } from '../base/errors.js';
import { overviewSeam } from '../fields/overview-seam.js';

/** Loads the code of `overview` for an element that draws through the functions, unless the page has it. */
export class OverviewCode {
  loading: Promise<void> | undefined;
  #error: Error | undefined;

  /** Whether it is here. If not, `redraw` is called once it has come or failed. A failure is thrown once, and then tried again. */
  isReady(redraw: () => void): boolean {
    const error = this.#error;
    this.#error = undefined;
    if (overviewSeam.formatters) return true;
    if (error) throw error;
    this.loading ??= import('../overview/provide.js')
      .then(({ provideOverview }) => provideOverview())
      .catch((cause: unknown) => void (this.#error = loadFailure(cause)))
      .then(() => {
        this.loading = undefined;
        redraw();
      });
    return false;
  }
}
