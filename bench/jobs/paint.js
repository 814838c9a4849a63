import { makeRows } from '../data.js';
import { contenders, GRIDS, OURS, paint } from '../stage.js';
import { heap, pause } from '../timing.js';

const FLOOR = 'regular-table';

/** With no idle time, the rows are there before the script, which has no chance to warm up. */
export async function measure(name, count, idleTime) {
  const rows = makeRows(count);
  await heap();
  if (!idleTime) window.requestIdleCallback = () => {};
  const { mount } = await contenders[name]();
  if (idleTime) await pause(idleTime);
  return { paint: (await paint(mount, rows)).time };
}

export async function report({ compare, judge, toBest, rows }) {
  const names = [...GRIDS, FLOOR];
  const cold = await compare(`First paint of ${rows} rows, with no idle time (ms)`, names, rows, 0);
  const warm = await compare('The same, after 200 ms of idle time', names, rows, 200);
  const large = await compare('The same, with ten times the rows', names, rows * 10, 200);
  judge('first paint, no idle time: to the best peer', toBest(cold, 'paint'), 1);
  judge('the same: to the floor, regular-table', cold[OURS].paint / cold[FLOOR]?.paint);
  judge('first paint after idle time: to the best peer', toBest(warm, 'paint'), 0.67);
  judge('first paint, ten times the rows: to ours', large[OURS].paint / warm[OURS].paint, 1.25);
}
