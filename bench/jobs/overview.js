import { makeBroadRows, makeRows } from '../data.js';
import { contenders, OURS, paint } from '../stage.js';
import { heap, pause } from '../timing.js';

const [PLAIN, OVERVIEW] = ['plain table', 'overview'];

/** With `waits`, a table is in the page before the rows, as it is while `src` loads, so the feature's code has come. */
export async function measure(name, count, isBroad, waits) {
  const rows = (isBroad ? makeBroadRows : makeRows)(count);
  await heap();
  const { mount } = await contenders[OURS]();
  const overview = name === OVERVIEW;
  const early = document.body.appendChild(
    Object.assign(document.createElement('x-table-for'), {
      overview: overview && waits,
      rows: new Promise(() => {}),
    }),
  );
  await early.updateComplete;
  early.remove();
  await pause(200);
  return { paint: (await paint(mount, rows, { overview })).time };
}

export async function report({ compare, judge, rows }) {
  const narrow = await compare(
    `First paint of ${rows} rows of 10 fields (ms)`,
    [PLAIN, OVERVIEW],
    rows,
    false,
    true,
  );
  const broad = await compare('The same, with 50 fields', [PLAIN, OVERVIEW], rows, true, true);
  const late = await compare(
    'With 10 fields, and rows that are there before the feature’s code',
    [PLAIN, OVERVIEW],
    rows,
    false,
    false,
  );
  judge('overview, 10 fields: to the plain table', narrow[OVERVIEW].paint / narrow[PLAIN].paint, 1.1);
  judge('the same, with the loading of its code', late[OVERVIEW].paint / late[PLAIN].paint);
  judge('overview, 50 fields: to the plain table', broad[OVERVIEW].paint / broad[PLAIN].paint, 1);
}
