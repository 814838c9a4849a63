import { makeRows, makeWideRows } from '../data.js';
import { contenders, OURS, paint } from '../stage.js';
import { heap, pause, untilPainted } from '../timing.js';

/** Each makes rows that grow in one way. At a `size` of 10 they hold ten times the data. */
const GROWTH = {
  rows: (size, count) => makeRows(count * size),
  columns: (size) => makeWideRows(1000, 50 * size),
  // No two rows have the same keys.
  keys: (size) => makeRows(90 * size).map(({ name, city }, at) => ({ name, [`key${at}`]: city })),
  // No two texts are the same, or the engine would come to share them and the heap would shrink.
  text: (size) =>
    makeRows(100).map(({ name, city }) => ({ name, text: name + ` ${city}`.repeat(1500 * size) })),
};

export async function measure(name, growth, size, count) {
  const made = GROWTH[growth](size, count);
  made.at(-1).name = 'Zanzibar';
  const rows = JSON.parse(JSON.stringify(made));
  const { mount } = await contenders[name]();
  await pause(200);
  made.length = 0;
  const empty = await heap();
  const { table, time } = await paint(mount, rows);
  const search = await untilPainted(
    () => table.search('zanzibar'),
    () => table.topName() === 'Zanzibar' && table.idle(),
  );
  return { paint: time, search, memory: ((await heap()) - empty) / 1000 };
}

export async function report({ compare, judge, rows }) {
  for (const growth of Object.keys(GROWTH)) {
    const usual = await compare(`The usual ${growth} (ms, kB)`, [OURS], growth, 1, rows);
    const large = await compare(`Ten times the ${growth} (ms, kB)`, [OURS], growth, 10, rows);
    for (const key of ['paint', 'search', 'memory'])
      judge(`ten times the ${growth}: ${key}, to ours`, large[OURS][key] / usual[OURS][key], 10);
  }
}
