import { makeRows } from '../data.js';
import { GRIDS, isIdle, OURS, show } from '../stage.js';
import { longestStall, untilPainted } from '../timing.js';

const FILTERS = {
  value: { field: 'city', values: ['Lisbon'] },
  range: { field: 'balance', min: 40_000, max: 50_000 },
};

const passes = (row, { field, values, min, max }) =>
  values ? values.includes(row[field]) : row[field] >= min && row[field] <= max;

export async function measure(name, count, kind) {
  const [rows, filter] = [makeRows(count), FILTERS[kind]];
  const first = rows.find((row) => passes(row, filter));
  if (first === rows[0]) throw new Error('The filter would not change the top row.');
  const table = await show(name, rows, { filter: true });
  let painted;
  const stall = await longestStall(async () => {
    painted = await untilPainted(
      () => table.filter(filter, (row) => passes(row, filter)),
      () => table.topName() === first.name && isIdle(table),
    );
  });
  return { painted, stall };
}

export async function report({ compare, judge, toBest, rows }) {
  for (const count of [rows, rows * 10]) {
    for (const kind of Object.keys(FILTERS)) {
      const times = await compare(`A filter by ${kind} on ${count} rows (ms)`, GRIDS, count, kind);
      judge(`filter by ${kind}, ${count} rows: to the best peer`, toBest(times, 'painted'), 0.5);
      judge('its longest stall, in ms', times[OURS].stall, 50);
    }
  }
}
