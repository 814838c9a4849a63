// Puts a contender on the page. Every contender's `mount` gives the same handle: see contenders/ours.js.
import { heap, pause, untilPainted } from './timing.js';

export const OURS = 'x-table-for';
export const GRIDS = [OURS, 'Observable', 'AG Grid', 'Tabulator'];

export const contenders = {
  [OURS]: () => import('./contenders/ours.js'),
  Observable: () => import('./contenders/observable.js'),
  'AG Grid': () => import('./contenders/ag-grid.js'),
  Tabulator: () => import('./contenders/tabulator.js'),
  'regular-table': () => import('./contenders/regular-table.js'),
};

export const stage = () => document.querySelector('#stage');

/** Mounts rows and times their first paint. `needs` names the features that a peer must switch on. */
export async function paint(mount, rows, needs = {}) {
  let table;
  const time = await untilPainted(
    () => (table = mount(stage(), rows, needs)),
    () => table.topName() === rows[0].name,
  );
  return { table, time };
}

/** A table that is painted and at rest. */
export async function show(name, rows, needs) {
  const { mount } = await contenders[name]();
  await heap();
  const { table } = await paint(mount, rows, needs);
  await pause(500);
  return table;
}

/** Whether a table has no work left. Only ours works in the background. */
export const isIdle = (table) => table.idle?.() ?? true;

/** The names that may be on top after a sort. Some peers sort by code unit and some by locale. */
export function firstNames(rows, field) {
  const { compare } = new Intl.Collator('en-US');
  return [
    rows.reduce((a, b) => (compare(a[field], b[field]) <= 0 ? a : b)).name,
    rows.reduce((a, b) => (a[field] <= b[field] ? a : b)).name,
  ];
}
