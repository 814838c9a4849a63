import { ViewError } from './errors.js';

/**
 * The place of code that a page may not have loaded yet. The main entry fills its seams at once, and an
 * element fills one when it turns out to need it.
 */
export class Seam<Code> {
  code: Code | undefined;

  /** Throws while the code is missing, so that nothing is prepared or kept without it. */
  need(): Code {
    if (!this.code) throw new MissingCode(this);
    return this.code;
  }
}

/** Stops a drawing, which the element begins again once the seam is filled. */
export class MissingCode extends ViewError {
  readonly seam: Seam<unknown>;

  constructor(seam: Seam<unknown>) {
    super('load-failed', 'Some code has not been loaded.');
    this.seam = seam;
  }
}
