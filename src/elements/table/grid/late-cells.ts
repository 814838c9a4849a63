import { nextFrame, nextTask } from '../../../base/work.js';

/** A drawing may bring this many new cells, and leave none for later. */
const AT_ONCE = 300;
/** The cells that each later drawing adds. */
const IN_STEP = 40;

/** Spreads the cells beyond the end of the view over the next frames, as a screen of wide rows would stall the page. */
export class LateCells {
  /** The last drawing left some cells for later. */
  areLeft = false;
  readonly #redraw: () => void;
  /** How many more this drawing may add, and how many the next one is to. */
  #allowance = 0;
  #due = 0;
  #isScheduled = false;

  constructor(redraw: () => void) {
    this.#redraw = redraw;
  }

  /** Starts a drawing that lacks so many cells. */
  begin(missing: number): void {
    const mustWait = this.areLeft || missing > AT_ONCE;
    // A drawing for another reason, such as a report of progress, adds none of those that wait.
    this.#allowance = mustWait ? this.#due : Infinity;
    [this.areLeft, this.#due] = [false, 0];
  }

  /** Whether a row's last cells are to be drawn now. */
  admit(count: number): boolean {
    const isAdmitted = this.#allowance > 0;
    this.#allowance -= count;
    this.areLeft ||= !isAdmitted;
    return isAdmitted;
  }

  /** Asks for a drawing that adds so many of those that are left. Tells whether it did. */
  add(count: number): boolean {
    if (!this.areLeft || this.#due >= count) return false;
    this.#due = count;
    this.#redraw();
    return true;
  }

  /** Has the table drawn again if a cell that was left may now be in view. */
  viewChanged(): void {
    if (this.areLeft) this.#redraw();
  }

  /** Adds some once the page has been painted. */
  async addAfterPaint(): Promise<void> {
    if (!this.areLeft || this.#isScheduled) return;
    this.#isScheduled = true;
    await nextFrame();
    await nextTask();
    this.#isScheduled = false;
    this.add(IN_STEP);
  }
}
