import { makeRows } from '../data.js';
import { firstNames, GRIDS, isIdle, show } from '../stage.js';
import { pause, untilPainted } from '../timing.js';

const ROUNDS = 3;

/** New rows in which one in a hundred changed. One change brings another row to the top. */
function changed(rows, round) {
  const next = rows.map((row, at) => (at % 100 === round ? { ...row, orders: row.orders + 1 } : row));
  const at = next.length - 1 - round;
  next[at] = { ...next[at], name: `Aa${'cba'[round]} Newcomer`, city: 'Lisbon' };
  return [next, next[at].name];
}

/** With `reparsed`, every row is a new object, as after a poll. Otherwise only the changed ones are. */
export async function measure(name, count, reparsed) {
  let rows = makeRows(count);
  const table = await show(name, rows, { search: true, live: true });
  const firsts = firstNames(
    rows.filter(({ city }) => city === 'Lisbon'),
    'name',
  );
  await untilPainted(
    () => (table.search('lisbon'), table.sort('name')),
    () => firsts.includes(table.topName()) && isIdle(table),
  );
  const times = [];
  for (let round = 0; round < ROUNDS; round++) {
    const [next, top] = changed(rows, round);
    rows = reparsed ? JSON.parse(JSON.stringify(next)) : next;
    await pause(300);
    times.push(
      await untilPainted(
        () => table.replace(rows),
        () => table.topName() === top,
      ),
    );
  }
  return { update: times.sort((a, b) => a - b)[ROUNDS >> 1] };
}

export async function report({ compare, judge, toBest, rows }) {
  const kept = await compare(`1% of ${rows} rows change, under a sort and a search (ms)`, GRIDS, rows, false);
  const reparsed = await compare('The same, when every row is a new object', GRIDS, rows, true);
  judge('live data: to the best peer', toBest(kept, 'update'), 0.5);
  judge('the same, when every row is a new object', toBest(reparsed, 'update'), 0.5);
}
