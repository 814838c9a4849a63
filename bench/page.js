// Runs in the browser. Each function is one measurement on a fresh page.
import { render } from 'lit';
import { makeRows } from './data.js';

const CONTENDERS = {
  'x-table-for': () => import('./contenders/ours.js'),
  Observable: () => import('./contenders/observable.js'),
  'AG Grid': () => import('./contenders/ag-grid.js'),
  Tabulator: () => import('./contenders/tabulator.js'),
};
const container = document.querySelector('#stage');

const frame = () => new Promise(requestAnimationFrame);
/** A message posted in an animation frame arrives once that frame is painted. */
const afterPaint = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(0);
  });
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Milliseconds from `act` until a frame in which `isDone` holds has been painted. */
async function untilPainted(act, isDone) {
  await frame().then(afterPaint);
  const start = performance.now();
  act();
  do {
    await frame();
    if (performance.now() - start > 120_000) throw new Error('The expected row was never drawn.');
  } while (!isDone());
  await afterPaint();
  return performance.now() - start;
}

/** The longest time that a timer had to wait while `work` ran. */
async function longestStall(work) {
  let [last, longest] = [performance.now(), 0];
  const beat = () => ([longest, last] = [Math.max(longest, performance.now() - last), performance.now()]);
  const timer = setInterval(beat, 4);
  await work();
  beat();
  clearInterval(timer);
  return longest;
}

async function heap() {
  for (let round = 0; round < 3; round++) await window.gc({ type: 'major', execution: 'async' });
  return performance.memory.usedJSHeapSize;
}

async function prepare(name, count) {
  const [{ mount }, rows] = [await CONTENDERS[name](), makeRows(count)];
  const { compare } = new Intl.Collator('en-US');
  const names = rows.map((row) => row.name);
  // Some peers sort by code unit and some by locale, so either first name proves a sort.
  const firsts = [
    names.reduce((a, b) => (compare(a, b) <= 0 ? a : b)),
    names.reduce((a, b) => (a <= b ? a : b)),
  ];
  await heap();
  await pause(200);
  return { mount, rows, firsts };
}

export async function grid(name, count) {
  const { mount, rows, firsts } = await prepare(name, count);
  let table;
  const paint = await untilPainted(
    () => (table = mount(container, rows)),
    () => table.topName() === rows[0].name,
  );
  await pause(1000);
  let sort;
  const stall = await longestStall(async () => {
    sort = await untilPainted(table.sort, () => firsts.includes(table.topName()));
    while (table.idle && !table.idle()) await pause(20);
  });
  return { paint, sort, stall };
}

/** The first paint when the rows are there before the script, so that it has no idle time. */
export async function cold(name, count) {
  const rows = makeRows(count);
  await heap();
  window.requestIdleCallback = () => {};
  const { mount } = await CONTENDERS[name]();
  let table;
  return {
    paint: await untilPainted(
      () => (table = mount(container, rows)),
      () => table.topName() === rows[0].name,
    ),
  };
}

export async function whole(name) {
  const { tables } = await import('./contenders/whole-tables.js');
  const rows = makeRows(1000);
  let table;
  const times = [];
  for (let round = 0; round < 22; round++) {
    const target = container.appendChild(document.createElement('div'));
    const start = performance.now();
    render((table ??= tables[name]())(rows), target);
    times.push(performance.now() - start);
    const drawn = target.querySelectorAll('tbody > tr');
    if (drawn.length !== 1000 || drawn[999].cells[1].textContent !== rows[999].name)
      throw new Error(`${name} drew the wrong rows.`);
    target.remove();
    await pause(50);
  }
  return { first: times[0], again: times.slice(1).sort((a, b) => a - b)[10] };
}

export async function longWork(name, count) {
  const { mount, rows, firsts } = await prepare(name, count);
  const empty = await heap();
  const table = mount(container, rows);
  await pause(1000);
  const sort = await untilPainted(table.sort, () => firsts.includes(table.topName()) && table.idle());
  const bytes = ((await heap()) - empty) / count;
  const search = await untilPainted(() => table.search('lisbon rush'), table.idle);
  table.remove();

  const cycle = async (times) => {
    for (let round = 0; round < times; round++) {
      const again = mount(container, rows);
      await frame().then(afterPaint);
      again.remove();
    }
    await pause(200);
    return heap();
  };
  // Compiled code counts as heap, and the engine adds to it for about this long.
  const warm = await cycle(1000);
  return { sort, bytes, search, growth: ((await cycle(100)) - warm) / 1000 };
}

window.bench = { grid, cold, whole, longWork };
