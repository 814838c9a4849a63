import { loadFailure } from '../base/errors.js';
import { Seam } from '../base/seam.js';
import { footerSeam } from '../fields/footer/footer-seam.js';
import { querySeam } from '../rows/query-seam.js';
import { htmlSeam, localesSeam } from '../viewer/shared-engine.js';

// Only the elements call `import()`, so that an app of the functions alone still builds as one file.
const importers = new Map<Seam<unknown>, () => Promise<unknown>>([
  [localesSeam, () => import('../i18n/locales.js')],
  [htmlSeam, () => import('../formatters/html.js')],
  [footerSeam, () => import('../fields/footer/footers.js')],
  [querySeam, () => import('../rows/queries.js')],
]);

/** A seam for a module that an element loads when it first needs it. */
export function seamFor<Code>(importer: () => Promise<Code>): Seam<Code> {
  const seam = new Seam<Code>();
  importers.set(seam, importer);
  return seam;
}

/** Loads a seam's code, unless it is here. */
export async function fill(seam: Seam<unknown>): Promise<void> {
  try {
    seam.code ??= await importers.get(seam)!();
  } catch (cause) {
    throw loadFailure(cause);
  }
}

/** Loads code that is likely to be needed, once the next frame is painted. Whoever needs it reports a failure. */
export function fillAfterPaint(seam: Seam<unknown>): void {
  if (!seam.code) globalThis.requestAnimationFrame?.(() => setTimeout(() => fill(seam).catch(() => {})));
}

/** Loads the code that one element is waiting for. */
export class LateCode {
  readonly #redraw: () => void;
  readonly #loads = new Map<Seam<unknown>, Promise<void>>();
  readonly #failures = new Map<Seam<unknown>, Error>();

  constructor(redraw: () => void) {
    this.#redraw = redraw;
  }

  /** Resolves when some code that is on its way has come or failed. */
  get loading(): Promise<void> | undefined {
    return [...this.#loads.values()][0];
  }

  /** Starts to fill a seam, and draws the element again at the end. If that has failed, it gives the reason. */
  load(seam: Seam<unknown>): Error | undefined {
    const failure = this.#failures.get(seam);
    if (!seam.code && !failure && !this.#loads.has(seam)) this.#loads.set(seam, this.#fill(seam));
    return failure;
  }

  retry(): void {
    this.#failures.clear();
  }

  async #fill(seam: Seam<unknown>): Promise<void> {
    await fill(seam).catch((failure: Error) => this.#failures.set(seam, failure));
    this.#loads.delete(seam);
    this.#redraw();
  }
}
