import { Changes, type Listener } from '../base/changes.js';

/** Those who wait for each second, and those for whom twice a minute is enough. */
let soon: Changes | undefined;
let later: Changes | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let lastSlowTick = 0;

const SLOW = 30_000;

function schedule(): void {
  clearTimeout(timer);
  timer = soon || later ? setTimeout(tick, soon ? 1000 : lastSlowTick + SLOW - Date.now()) : undefined;
}

function tick(): void {
  const slow = !soon || Date.now() - lastSlowTick >= SLOW;
  const due = [soon, slow ? later : undefined];
  soon = undefined;
  if (slow) later = undefined;
  for (const waiting of due) waiting?.notify();
  schedule();
}

/** Calls `listener` once, at the next tick of the one shared timer. With nobody waiting, it stops. */
export function onNextTick(listener: Listener, everySecond: boolean): void {
  const known = everySecond ? soon : later;
  if (!everySecond && !later) lastSlowTick = Date.now();
  (everySecond ? (soon ??= new Changes()) : (later ??= new Changes())).add(listener);
  if (!known) schedule();
}
