/** Long work, in steps of about a millisecond. Cancelling it is no longer calling `step`. */
export interface Job {
  readonly done: boolean;
  /** From 0 to 1. */
  readonly progress: number;
  step(): void;
}

/** A job with a result, once it is done. */
export interface Task<T> extends Job {
  readonly result: T | undefined;
}

/** A job from a generator that yields its progress. */
export function jobOf<T>(steps: Iterator<number, T>): Task<T> {
  const job = {
    done: false,
    progress: 0,
    result: undefined as T | undefined,
    step(): void {
      const next = steps.next();
      if (!next.done) job.progress = next.value;
      else if (!job.done) Object.assign(job, { done: true, progress: 1, result: next.value });
    },
  };
  return job;
}

/** Visits `0` to `count - 1`, pausing every `chunk` with the progress. */
export function* inChunks(
  count: number,
  chunk: number,
  visit: (index: number) => void,
): Generator<number, void> {
  for (let from = 0; from < count; from += chunk) {
    if (from) yield from / count;
    for (let index = from, to = Math.min(from + chunk, count); index < to; index++) visit(index);
  }
}

/** Half a frame, which leaves the other half for input and paint. */
export const SLICE = 8;

/** While the reader waits for rows, there is nothing to paint. A timer can wait for two slices and a frame. */
export const URGENT_SLICE = 14;

/** The steps of whichever job `next` gives, until it gives none or one that is done. */
export function* stepsOf(next: () => Job | undefined): Generator<number, void> {
  for (let job = next(); job && !job.done; job = next()) {
    job.step();
    yield job.progress;
  }
}

/** Takes all the steps at once. */
export function runToEnd<T>(steps: Iterator<number, T>): T {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
  }
}

/**
 * Takes the steps in slices of time, between which the page has a turn. The result comes at once if the first
 * slice reaches it, and otherwise as a promise. After each pause, work that is not wanted ends with `undefined`.
 */
export function runInSlices<T>(
  steps: Iterator<number, T>,
  isWanted: () => boolean,
  afterLaterSlice?: () => void,
): T | Promise<T | undefined> {
  const job = jobOf(steps);
  const goOn = async (): Promise<T | undefined> => {
    while (!job.done) {
      await nextTask();
      if (!isWanted()) break;
      runSlice(job);
      afterLaterSlice?.();
    }
    return job.result;
  };
  runSlice(job);
  return job.done ? (job.result as T) : goOn();
}

/** One slice, for a caller that decides itself when the next is due. */
export function runSlice(job: Job, milliseconds = SLICE): void {
  for (const end = performance.now() + milliseconds; !job.done && performance.now() < end;) job.step();
}

/** A hidden tab has no frames to wait for. */
const LONGEST_FRAME = 80;

/** Waits until the page is about to be painted. */
export function nextFrame(): Promise<void> {
  return new Promise((resolve) => {
    globalThis.requestAnimationFrame?.(() => resolve());
    setTimeout(resolve, LONGEST_FRAME);
  });
}

/** Lets the page breathe. Unlike a timer, a message is neither clamped to 4 ms nor slowed in a hidden tab. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    // jsdom has no channels.
    if (!globalThis.MessageChannel) return void setTimeout(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });
}
