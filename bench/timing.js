// The clocks that jobs use in the browser.

export const frame = () => new Promise(requestAnimationFrame);

/** A message posted in an animation frame arrives once that frame is painted. */
export const afterPaint = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(0);
  });

export const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Milliseconds from `act` until a frame in which `isDone` holds has been painted. */
export async function untilPainted(act, isDone) {
  await frame().then(afterPaint);
  const start = performance.now();
  act();
  do {
    await frame();
    if (performance.now() - start > 120_000) throw new Error('The expected row was never drawn.');
  } while (!isDone());
  await afterPaint();
  return performance.now() - start;
}

/** The longest time that a timer had to wait while `work` ran. */
export async function longestStall(work) {
  let [last, longest] = [performance.now(), 0];
  const beat = () => ([longest, last] = [Math.max(longest, performance.now() - last), performance.now()]);
  const timer = setInterval(beat, 4);
  await work();
  beat();
  clearInterval(timer);
  return longest;
}

/** Bytes in use after collecting garbage. Chromium counts the buffers of typed arrays in this. */
export async function heap() {
  for (let round = 0; round < 3; round++) await window.gc({ type: 'major', execution: 'async' });
  return performance.memory.usedJSHeapSize;
}
