import { makeRows } from '../data.js';
import { contenders, GRIDS, OURS, paint } from '../stage.js';
import { heap, longestStall, untilPainted } from '../timing.js';
import { measure as search } from './search.js';

const PLAIN = 'x-table-for, no summaries';

/** For our table, the first paint and then all its summaries. For a peer, a search. */
export async function measure(name, count) {
  if (name !== OURS && name !== PLAIN) return { all: (await search(name, count, 'word')).first };
  const [{ mount }, rows] = [await contenders[OURS](), makeRows(count)];
  await heap();
  const { table, time } = await paint(mount, rows, { summaries: name === OURS });
  if (name === PLAIN) return { paint: time };
  const start = performance.now();
  const stall = await longestStall(() => untilPainted(() => {}, table.summarized));
  return { paint: time, all: performance.now() - start, stall };
}

export async function report({ compare, judge, toBest, rows }) {
  for (const count of [rows, rows * 10]) {
    const times = await compare(
      `All summaries of ${count} rows, beside the peers' search (ms)`,
      [...GRIDS, PLAIN],
      count,
    );
    judge(`summaries, ${count} rows: to the best peer's search`, toBest(times, 'all'), 1);
    judge('first paint with them, to without', times[OURS].paint / times[PLAIN]?.paint, 1.1);
    judge('their longest stall, in ms', times[OURS].stall, 50);
  }
}
