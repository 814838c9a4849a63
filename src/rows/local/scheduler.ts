import {
  jobOf,
  nextFrame,
  nextTask,
  runSlice,
  runToEnd,
  SLICE,
  stepsOf,
  URGENT_SLICE,
  type Job,
} from '../../base/work.js';

/** What a scheduler works for. */
export interface Workload {
  /** The unfinished job that matters most. */
  next(): Job | undefined;
  /** Whether the reader is waiting for rows that are not known yet. */
  isAwaited(): boolean;
  /** Called when there is something new to draw. */
  changed(): void;
}

const REPORT_INTERVAL = 100;

/** Runs a table's long work in slices, so that the page keeps answering. */
export class JobScheduler {
  /** What a job threw. No work goes on until it is cleared. */
  error: unknown;
  readonly #work: Workload;
  #active = false;
  #running = false;
  #wake: (() => void) | undefined;

  constructor(work: Workload) {
    this.#work = work;
  }

  get job(): Job | undefined {
    return this.error ? undefined : this.#work.next();
  }

  /** Does all the work now. A mistake in it is thrown. */
  finish(): void {
    runToEnd(stepsOf(() => this.job));
  }

  /** Works for one slice now, as the rows may then be drawn in this very frame. */
  hurry(milliseconds = SLICE): void {
    try {
      const awaited = stepsOf(() => (this.#active && this.#work.isAwaited() ? this.job : undefined));
      runSlice(jobOf(awaited), milliseconds);
    } catch (error) {
      this.error = error;
    }
  }

  setActive(active: boolean): void {
    this.#active = active;
    if (!active) return;
    // Work that the reader now waits for does not sit out a pause.
    if (this.#work.isAwaited()) this.#wake?.();
    if (!this.#running && this.job) void this.#run();
  }

  /** Takes up a job that was added. */
  resume(): void {
    this.setActive(this.#active);
  }

  #frameOrWake(): Promise<void> {
    return Promise.race([nextFrame(), new Promise<void>((resolve) => (this.#wake = resolve))]);
  }

  async #run(): Promise<void> {
    const work = this.#work;
    this.#running = true;
    try {
      for (let told = performance.now(), painting = !work.isAwaited(); this.job && this.#active;) {
        // Rows that have just been drawn are painted before other work goes on.
        if (painting) await this.#frameOrWake();
        await nextTask();
        if (!this.#active) break;
        const [job, awaited] = [this.job, work.isAwaited()];
        if (awaited) this.hurry(URGENT_SLICE);
        else if (job) runSlice(job);
        painting = awaited && !work.isAwaited();
        const isNews = painting || this.error || (!awaited && job?.done) || !this.job;
        if (!isNews && performance.now() - told < REPORT_INTERVAL) continue;
        // A slice and a screen of rows would make one long task.
        if (painting) await nextTask();
        told = performance.now();
        work.changed();
      }
    } catch (error) {
      this.error = error;
      work.changed();
    }
    this.#running = false;
  }
}
