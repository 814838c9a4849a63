import { makeRows } from '../data.js';
import { contenders, firstNames, OURS, paint } from '../stage.js';
import { frame, heap, pause, untilPainted } from '../timing.js';

/** The most memory in use while a table works. Garbage is collected before each reading. */
async function peakUntil(isDone) {
  let peak = 0;
  do {
    await frame();
    window.gc();
    peak = Math.max(peak, performance.memory.usedJSHeapSize);
    await pause(50);
  } while (!isDone());
  return Math.max(peak, await heap());
}

export async function measure(name, count) {
  const [{ mount }, rows] = [await contenders[name](), makeRows(count)];
  const matches = rows.filter(({ city, tags }) => city === 'Lisbon' && tags.includes('rush'));
  const [firsts, firstMatches] = [firstNames(rows, 'name'), firstNames(matches, 'name')];
  // A small table goes first, so that compiled code and Intl's data are not counted as the rows'.
  const { table: small } = await paint(mount, rows.slice(0, 1000));
  await untilPainted(() => (small.sort('name'), small.search('lisbon')), small.idle);
  small.remove();

  const empty = await heap();
  const perRow = (bytes) => (bytes - empty) / count;
  const { table } = await paint(mount, rows);
  await pause(1000);
  const unasked = perRow(await heap());
  table.sort('name');
  const sorting = perRow(await peakUntil(() => firsts.includes(table.topName()) && table.idle()));
  table.search('lisbon rush');
  const searching = perRow(await peakUntil(() => firstMatches.includes(table.topName()) && table.idle()));
  return { unasked, sorting, searching };
}

export async function report({ compare, judge, rows }) {
  const { [OURS]: bytes } = await compare(`Memory beyond ${rows * 10} rows (bytes a row)`, [OURS], rows * 10);
  judge('bytes a row at the peak of a sort and search', Math.max(bytes.sorting, bytes.searching), 64);
  judge('bytes a row before the reader asks', bytes.unasked, 1);
}
