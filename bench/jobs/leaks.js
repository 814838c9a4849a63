import { makeRows } from '../data.js';
import { contenders, OURS, stage } from '../stage.js';
import { afterPaint, frame, heap, pause } from '../timing.js';

export async function measure(name, count) {
  const [{ mount }, rows] = [await contenders[name](), makeRows(count)];
  const cycle = async (times) => {
    for (let round = 0; round < times; round++) {
      const table = mount(stage(), rows);
      await frame().then(afterPaint);
      table.remove();
    }
    await pause(200);
    return heap();
  };
  // Compiled code counts as heap, and the engine adds to it for about this long.
  const warm = await cycle(1000);
  return { growth: ((await cycle(100)) - warm) / 1000 };
}

export async function report({ compare, rows }) {
  await compare('Heap growth over 100 mounts and removals (kB)', [OURS], rows * 10);
}
