import { makeRows } from '../data.js';
import { firstNames, GRIDS, isIdle, show } from '../stage.js';
import { longestStall, pause, untilPainted } from '../timing.js';

export async function measure(name, count, field) {
  const rows = makeRows(count);
  const firsts = firstNames(rows, field);
  const table = await show(name, rows);
  let painted;
  const start = performance.now();
  const stall = await longestStall(async () => {
    painted = await untilPainted(
      () => table.sort(field),
      () => firsts.includes(table.topName()),
    );
    while (!isIdle(table)) await pause(10);
  });
  return { painted, complete: performance.now() - start, stall };
}

export async function report({ compare, judge, toBest, rows }) {
  const time = await compare(`Sort of ${rows} rows by an ISO time (ms)`, GRIDS, rows, 'createdAt');
  const name = await compare('The same, by name', GRIDS, rows, 'name');
  const large = await compare('By name, with ten times the rows', GRIDS, rows * 10, 'name');
  judge('sort by an ISO time: to the best peer', toBest(time, 'painted'), 0.5);
  judge('sort by name: to the best peer', toBest(name, 'painted'), 0.5);
  judge('the same, with ten times the rows', toBest(large, 'painted'), 0.25);
}
