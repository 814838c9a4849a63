import { makeRows } from '../data.js';
import { stage } from '../stage.js';
import { pause } from '../timing.js';

export async function measure(name) {
  const { tables } = await import('../contenders/whole-tables.js');
  const { render } = await import('lit');
  const rows = makeRows(1000);
  let table;
  const times = [];
  for (let round = 0; round < 22; round++) {
    const target = stage().appendChild(document.createElement('div'));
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

export async function report({ compare, judge }) {
  const byHand = 'Lit by hand, cached Intl';
  const names = ['tableFor', byHand, 'Lit by hand, toLocaleString', 'inline fields', 'presented'];
  const times = await compare('1,000 whole rows, script time (ms)', names);
  for (const key of ['first', 'again']) {
    judge(`tableFor to Lit by hand, ${key}`, times.tableFor[key] / times[byHand][key], 1.2);
    judge(`presented to inline fields, ${key}`, times.presented[key] / times['inline fields'][key], 1.3);
  }
}
