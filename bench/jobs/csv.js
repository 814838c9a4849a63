import { makeRows } from '../data.js';
import { GRIDS, OURS, show } from '../stage.js';
import { longestStall } from '../timing.js';

export async function measure(name, count) {
  const rows = makeRows(count);
  const table = await show(name, rows, { csv: true });
  let text, time;
  const stall = await longestStall(async () => {
    const start = performance.now();
    text = await table.csv();
    time = performance.now() - start;
  });
  const lines = text.trimEnd().split('\n');
  if (lines.length !== count + 1 || !lines.at(-1).includes(rows.at(-1).email))
    throw new Error(`${name} wrote the wrong rows.`);
  return { time, stall };
}

export async function report({ compare, judge, toBest, rows }) {
  const times = await compare(`Raw CSV of ${rows} rows (ms)`, GRIDS, rows);
  // Observable's table has no export. Its figure is for d3-dsv, which guards against no formula or secret.
  const { Observable: floor, ...grids } = times;
  judge('raw CSV: to the best grid that exports', toBest(grids, 'time'), 0.35);
  judge('the same: to the floor, d3-dsv', times[OURS].time / floor?.time);
}
